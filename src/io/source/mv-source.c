#include "io/source/mv-source.h"

#include "io/source/mv-input-error.h"
#include "io/source/mv-limits.h"
#include "io/source/mv-source-private.h"

#include <errno.h>
#include <gio/gio.h>
#include <glib/gi18n.h>
#include <glib/gstdio.h>

#define CHUNK (1 << 16)

/* Text seldom packs better than this. */
#define USUAL_RATIO 50

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FILE, fclose)

void
mv_source_free (MvSource *self)
{
  g_free (self->name);
  g_free (self->text);
  g_free (self);
}

void
mv_source_replace_text (MvSource *self, char *text, gsize length)
{
  g_free (self->text);
  self->text = text;
  self->length = length;
}

gboolean
mv_source_starts_with (const MvSource *self, const char *bytes, gsize length)
{
  return self->length >= length && memcmp (self->text, bytes, length) == 0;
}

gboolean
mv_source_check_size (const MvSource *self, guint64 size, GError **error)
{
  return mv_limit_check (MV_LIMIT_BYTES, size, self->name, 0, error);
}

static gboolean
load (MvSource *self, const char *path, GError **error)
{
  g_autofree char *shown = g_filename_display_name (path);
  GStatBuf status;

  if (g_stat (path, &status) != 0)
    return mv_input_error (error, shown, 0, "%s", g_strerror (errno));
  if (!mv_source_check_size (self, status.st_size, error))
    return FALSE;
  if (S_ISCHR (status.st_mode) || S_ISBLK (status.st_mode))
    return mv_input_error (error, shown, 0, _ ("This is a device, not a file"));

  g_autoptr (FILE) file = g_fopen (path, "rbe");

  /* A pipe has no size, and may have no end. */
  for (gsize room = status.st_size + CHUNK; file != NULL && !feof (file) && !ferror (file);
       room = MIN (2 * room, mv_limit_get (MV_LIMIT_BYTES) + 1)) {
    self->text = g_realloc (self->text, room + 1);
    self->length += fread (self->text + self->length, 1, room - self->length, file);
    self->text[self->length] = '\0';
    if (!mv_source_check_size (self, self->length, error))
      return FALSE;
  }
  return (file != NULL && !ferror (file)) ||
         mv_input_error (error, shown, 0, "%s", g_strerror (errno));
}

/* Keeps little more than `room` bytes of the text, but counts them all in `size`. */
static gboolean
inflate_all (const MvSource *self, GString *out, gsize room, gsize *size, GError **error)
{
  g_autoptr (GZlibDecompressor) zlib = g_zlib_decompressor_new (G_ZLIB_COMPRESSOR_FORMAT_GZIP);
  g_autofree char *chunk = g_malloc (CHUNK);
  GConverterResult result = G_CONVERTER_CONVERTED;
  gsize used = 0, read, written;

  for (*size = 0; result != G_CONVERTER_FINISHED || used < self->length; used += read) {
    /* A gzip file may be several, one after another. */
    if (result == G_CONVERTER_FINISHED)
      g_converter_reset (G_CONVERTER (zlib));
    result = g_converter_convert (G_CONVERTER (zlib), self->text + used, self->length - used, chunk,
                                  CHUNK, G_CONVERTER_INPUT_AT_END, &read, &written, NULL);
    if (result == G_CONVERTER_ERROR)
      return mv_input_error (error, self->name, 0, _ ("The gzip file is damaged or cut short"));
    *size += written;
    if (!mv_source_check_size (self, *size, error))
      return FALSE;
    if (out->len < room)
      g_string_append_len (out, chunk, written);
  }
  return TRUE;
}

/* What packs unusually well is measured before it is given memory. */
gboolean
mv_source_gunzip (MvSource *self, GError **error)
{
  if (!mv_source_starts_with (self, "\x1f\x8b", 2))
    return TRUE;

  g_autoptr (GString) out = g_string_new (NULL);
  gsize size;

  if (!inflate_all (self, out, USUAL_RATIO * self->length, &size, error) ||
      (out->len < size && !inflate_all (self, g_string_truncate (out, 0), size, &size, error)))
    return FALSE;
  mv_source_replace_text (self, g_string_free (g_steal_pointer (&out), FALSE), size);
  return TRUE;
}

MvSource *
mv_source_load (const char *path, GError **error)
{
  g_autoptr (MvSource) self = g_new0 (MvSource, 1);

  self->name = g_filename_display_basename (path);
  self->text = g_strdup ("");
  if (!load (self, path, error) || !mv_source_gunzip (self, error))
    return NULL;
  return g_steal_pointer (&self);
}

MvSource *
mv_source_read (const char *path, GPtrArray *warnings, GError **error)
{
  g_autoptr (MvSource) self = mv_source_load (path, error);

  return self && mv_source_decode (self, NULL, warnings, error) ? g_steal_pointer (&self) : NULL;
}

gboolean
mv_source_advance (const MvSource *self, const char *place, MvProgress *progress, GError **error)
{
  return mv_progress_update (progress, (double) (place - self->text) / self->length) ||
         mv_cancelled_error (error);
}
