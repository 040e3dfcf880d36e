#include "io/source/mv-archive.h"

#include "io/source/mv-input-error.h"
#include "io/source/mv-limits.h"
#include "io/source/mv-source-private.h"

#include <archive.h>
#include <archive_entry.h>
#include <glib/gi18n.h>

#define BLOCK (1 << 16)
#define TAR_MAGIC_OFFSET 257

typedef struct archive Archive;
typedef struct archive_entry Entry;

G_DEFINE_AUTOPTR_CLEANUP_FUNC (Archive, archive_free)

gboolean
mv_archive_is_zip (const MvSource *source)
{
  return mv_source_starts_with (source, "PK\3\4", 4) || mv_source_starts_with (source, "PK\5\6", 4);
}

gboolean
mv_archive_is_tar (const MvSource *source)
{
  const char *magic = source->text + MIN (source->length, TAR_MAGIC_OFFSET);

  return source->length >= 512 &&
         (memcmp (magic, "ustar\0", 6) == 0 || memcmp (magic, "ustar  \0", 8) == 0);
}

static Archive *
open_archive (const MvSource *source)
{
  g_autoptr (Archive) archive = archive_read_new ();

  if (mv_archive_is_zip (source))
    archive_read_support_format_zip_seekable (archive);
  else
    archive_read_support_format_tar (archive);
  return archive_read_open_memory (archive, source->text, source->length) == ARCHIVE_OK
             ? g_steal_pointer (&archive)
             : NULL;
}

/* NULL after the last entry, and at damage, which clears `whole`. */
static Entry *
next_entry (Archive *archive, gboolean *whole)
{
  Entry *entry = NULL;
  int result = archive ? archive_read_next_header (archive, &entry) : ARCHIVE_FATAL;

  *whole = result == ARCHIVE_OK || result == ARCHIVE_WARN || result == ARCHIVE_EOF;
  return *whole && result != ARCHIVE_EOF ? entry : NULL;
}

/* libarchive gives no path where the locale cannot spell it. */
static const char *
get_path (Entry *entry)
{
  const char *path = archive_entry_pathname_utf8 (entry);

  path = path ? path : archive_entry_pathname (entry);
  return path ? path : "?";
}

gboolean
mv_archive_has (const MvSource *archive, const char *prefix)
{
  g_autoptr (Archive) zip = mv_archive_is_zip (archive) ? open_archive (archive) : NULL;
  gboolean whole;

  for (Entry *entry; (entry = next_entry (zip, &whole)) != NULL;)
    if (g_str_has_prefix (get_path (entry), prefix))
      return TRUE;
  return FALSE;
}

/* What the entries say that they unpack to, which may be a lie. */
static guint64
add_stated_sizes (const MvSource *source)
{
  g_autoptr (Archive) archive = open_archive (source);
  guint64 total = 0;
  gboolean whole;

  for (Entry *entry; (entry = next_entry (archive, &whole)) != NULL;)
    total += CLAMP (archive_entry_size (entry), 0, G_MAXUINT);
  return total;
}

static MvSource *
unpack_entry (const MvSource *source, Archive *archive, Entry *entry, guint64 *total,
              const MvProgress *progress, GError **error)
{
  g_autoptr (MvSource) file = g_new0 (MvSource, 1);
  g_autoptr (GString) text = g_string_new (NULL);
  g_autofree char *block = g_malloc (BLOCK);
  la_ssize_t n;

  file->name = g_utf8_make_valid (get_path (entry), -1);
  while ((n = archive_read_data (archive, block, BLOCK)) > 0) {
    if (!mv_source_check_size (source, *total + text->len + n, error) ||
        (mv_progress_is_cancelled (progress) && !mv_cancelled_error (error)))
      return NULL;
    g_string_append_len (text, block, n);
  }
  if (n < 0) {
    mv_input_error (error, source->name, 0,
                    archive_entry_is_encrypted (entry) ? _ ("The archive has a password")
                                                       : _ ("The archive is damaged or cut short"));
    return NULL;
  }
  file->length = text->len;
  file->text = g_string_free (g_steal_pointer (&text), FALSE);
  if (!mv_source_gunzip (file, error))
    return NULL;
  *total += file->length + (mv_archive_is_zip (file) ? add_stated_sizes (file) : 0);
  return mv_source_check_size (source, *total, error) ? g_steal_pointer (&file) : NULL;
}

GPtrArray *
mv_archive_unpack (const MvSource *archive, const char *only, MvProgress *progress, GError **error)
{
  g_autoptr (GPtrArray) files = g_ptr_array_new_with_free_func ((GDestroyNotify) mv_source_free);
  g_autoptr (Archive) reader = open_archive (archive);
  guint64 total = 0;
  gboolean whole;

  if (!mv_source_check_size (archive, add_stated_sizes (archive), error))
    return NULL;
  for (Entry *entry; (entry = next_entry (reader, &whole)) != NULL;) {
    if (archive_entry_filetype (entry) != AE_IFREG ||
        (only && !g_str_equal (get_path (entry), only)))
      continue;

    MvSource *file = unpack_entry (archive, reader, entry, &total, progress, error);

    if (file == NULL)
      return NULL;
    g_ptr_array_add (files, file);
  }
  if (whole)
    return g_steal_pointer (&files);
  mv_input_error (error, archive->name, 0, _ ("The archive is damaged or cut short"));
  return NULL;
}
