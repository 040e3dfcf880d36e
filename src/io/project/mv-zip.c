#include "io/project/mv-zip.h"

#include "io/source/mv-input-error.h"

#include <archive.h>
#include <archive_entry.h>
#include <glib/gi18n.h>
#include <glib/gstdio.h>

#define BLOCK (1 << 16)
#define LOCAL_HEADER 30
#define MAX_UNPACKED ((guint64) 4 << 30)

/* Deflate cannot do better than 1032 to 1. */
#define MAX_RATIO 1100

typedef struct archive Archive;
typedef struct archive_entry Entry;

G_DEFINE_AUTOPTR_CLEANUP_FUNC (Archive, archive_free)
G_DEFINE_AUTOPTR_CLEANUP_FUNC (Entry, archive_entry_free)
G_DEFINE_AUTOPTR_CLEANUP_FUNC (FILE, fclose)

gboolean
mv_zip_is_project (const char *path)
{
  g_autoptr (FILE) file = g_file_test (path, G_FILE_TEST_IS_REGULAR) ? g_fopen (path, "rbe") : NULL;
  char head[256];
  gsize n = file ? fread (head, 1, sizeof head, file) : 0, length = strlen (MV_PROJECT_MIME_TYPE);

  if (n < 4 || memcmp (head, "PK\3\4", 4) != 0)
    return FALSE;
  for (gsize i = 0; i + length <= n; i++)
    if (memcmp (head + i, MV_PROJECT_MIME_TYPE, length) == 0)
      return TRUE;
  return FALSE;
}

static la_ssize_t
collect (Archive *archive, void *out, const void *data, size_t length)
{
  g_string_append_len (out, data, length);
  return length;
}

static const char *
get_cause (Archive *archive)
{
  const char *cause = archive_error_string (archive);

  return cause && g_utf8_validate (cause, -1, NULL) ? cause : _ ("unknown cause");
}

struct _MvZip {
  Archive *archive;
  GString *out;
  guint64 total;
  gboolean ok;
};

MvZip *
mv_zip_new (void)
{
  MvZip *self = g_new0 (MvZip, 1);
  Archive *archive = self->archive = archive_write_new ();

  self->out = g_string_new (NULL);
  archive_write_set_format_zip (archive);
  archive_write_set_bytes_in_last_block (archive, 1);
  archive_write_set_format_option (archive, "zip", "compression-level", "2");
  self->ok = archive_write_zip_set_compression_store (archive) == ARCHIVE_OK &&
             archive_write_open (archive, self->out, NULL, collect, NULL) == ARCHIVE_OK;
  mv_zip_add (self, "mimetype", MV_PROJECT_MIME_TYPE);
  self->ok = self->ok && archive_write_finish_entry (archive) == ARCHIVE_OK &&
             archive_write_zip_set_compression_deflate (archive) == ARCHIVE_OK;
  return self;
}

void
mv_zip_begin (MvZip *self, const char *name, gsize length)
{
  g_autoptr (Entry) entry = archive_entry_new ();

  archive_entry_set_pathname (entry, name);
  archive_entry_set_mode (entry, AE_IFREG | 0644);
  archive_entry_set_size (entry, length);
  self->total += length;
  self->ok = self->ok && self->total <= MAX_UNPACKED &&
             archive_write_header (self->archive, entry) == ARCHIVE_OK;
}

void
mv_zip_append (MvZip *self, const char *data, gsize length)
{
  for (gsize done = 0; self->ok && done < length; done += BLOCK) {
    la_ssize_t n = MIN (BLOCK, length - done);

    self->ok = archive_write_data (self->archive, data + done, n) == n;
  }
}

void
mv_zip_add (MvZip *self, const char *name, const char *text)
{
  mv_zip_begin (self, name, strlen (text));
  mv_zip_append (self, text, strlen (text));
}

GBytes *
mv_zip_finish (MvZip *self, GError **error)
{
  gboolean ok = self->ok && archive_write_close (self->archive) == ARCHIVE_OK;

  if (self->total > MAX_UNPACKED)
    mv_input_error (error, NULL, 0, _ ("A project cannot hold more than 4 GB"));
  else if (!ok)
    mv_input_error (error, NULL, 0, _ ("Cannot be written: %s"), get_cause (self->archive));
  archive_free (self->archive);

  g_autoptr (GBytes) bytes = g_string_free_to_bytes (self->out);

  g_free (self);
  return ok ? g_steal_pointer (&bytes) : NULL;
}

static gboolean
read_entry (Archive *archive, const char *name, GString *part, guint64 *allowance,
            const MvProgress *progress, GError **error)
{
  g_autofree char *block = g_malloc (BLOCK);
  la_ssize_t n;

  if (part->len > 0)
    return mv_input_error (error, NULL, 0, _ ("“%s” stands twice"), name);
  while ((n = archive_read_data (archive, block, BLOCK)) > 0) {
    if (mv_progress_is_cancelled (progress))
      return mv_cancelled_error (error);
    if ((guint64) n > *allowance)
      return mv_input_error (error, NULL, 0, _ ("“%s” is too large when unpacked"), name);
    *allowance -= n;
    g_string_append_len (part, block, n);
  }
  return n == 0 || mv_input_error (error, NULL, 0, _ ("“%s” cannot be unpacked (%s)"), name,
                                   get_cause (archive));
}

static Archive *
open_zip (const char *path, int (*support) (Archive *archive))
{
  g_autoptr (Archive) archive = archive_read_new ();

  support (archive);
  return archive_read_open_filename (archive, path, BLOCK) == ARCHIVE_OK
             ? g_steal_pointer (&archive)
             : NULL;
}

static guint64
get_allowance (const char *path)
{
  GStatBuf status;

  return g_stat (path, &status) == 0 ? MIN ((guint64) status.st_size * MAX_RATIO, MAX_UNPACKED) : 0;
}

/* libarchive drops the block in which it meets a fault, so the blocks are small. */
static la_ssize_t
read_little (Archive *archive, void *file, const void **data)
{
  static _Thread_local char block[128];

  *data = block;
  return (la_ssize_t) fread (block, 1, sizeof block, file);
}

/* A damaged entry cannot be read past, so the next is found by its signature and its name. */
static gboolean
seek_entry (FILE *file, const char *name)
{
  char head[LOCAL_HEADER + 64] = "";
  gsize length = LOCAL_HEADER + strlen (name);

  for (int byte; length <= sizeof head && (byte = getc (file)) != EOF;) {
    memmove (head, head + 1, length - 1);
    head[length - 1] = (char) byte;
    if (memcmp (head, "PK\3\4", 4) == 0 &&
        memcmp (head + LOCAL_HEADER, name, length - LOCAL_HEADER) == 0)
      return fseek (file, -(long) length, SEEK_CUR) == 0;
  }
  return FALSE;
}

void
mv_zip_scrape (const char *path, const char *name, GString *part, const MvProgress *progress)
{
  g_autoptr (FILE) file = g_fopen (path, "rbe");
  g_autoptr (Archive) archive = archive_read_new ();
  guint64 allowance = get_allowance (path);
  const void *block;
  size_t size;
  la_int64_t offset;
  Entry *entry;

  g_string_truncate (part, 0);
  archive_read_support_format_zip_streamable (archive);
  archive_read_set_format_option (archive, "zip", "ignorecrc32", "1");
  if (file == NULL || !seek_entry (file, name) ||
      archive_read_open (archive, file, NULL, read_little, NULL) != ARCHIVE_OK ||
      archive_read_next_header (archive, &entry) < ARCHIVE_WARN)
    return;
  while (archive_read_data_block (archive, &block, &size, &offset) == ARCHIVE_OK &&
         part->len + size <= allowance && !mv_progress_is_cancelled (progress))
    g_string_append_len (part, block, (gssize) size);
}

gboolean
mv_zip_read (const char *path, const char *const *names, GString *const *parts, gboolean *whole,
             const MvProgress *progress, GError **error)
{
  g_autoptr (Archive) archive = open_zip (path, archive_read_support_format_zip_seekable);
  guint64 allowance = get_allowance (path);
  gboolean ok = TRUE;
  Entry *entry;
  int result;

  /* Without the list at its end, a zip can still be read from its start. */
  if (archive == NULL) {
    ok = mv_input_error (error, NULL, 0, _ ("it is cut short, or is no zip file"));
    if ((archive = open_zip (path, archive_read_support_format_zip_streamable)) == NULL)
      return FALSE;
  }
  while ((result = archive_read_next_header (archive, &entry)) == ARCHIVE_OK ||
         result == ARCHIVE_WARN)
    for (guint i = 0; names[i] != NULL; i++)
      if (g_strcmp0 (archive_entry_pathname (entry), names[i]) == 0)
        ok &= whole[i] =
            read_entry (archive, names[i], parts[i], &allowance, progress, ok ? error : NULL);
  return ok &&
         (result == ARCHIVE_EOF || mv_input_error (error, NULL, 0, "%s", get_cause (archive)));
}
