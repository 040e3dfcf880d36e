#include "io/mv-bundle.h"

#include "io/mv-formats.h"
#include "io/source/mv-archive.h"
#include "io/source/mv-input-error.h"
#include "io/source/mv-sniff.h"
#include "io/tables/dialects/mv-side-files.h"
#include "model/util/mv-each.h"
#include "model/util/mv-parse.h"

#include <glib/gi18n.h>
#include <glib/gstdio.h>

#define N_SNIFFED 4096

/* So many more documents than other files settle it, and the rest need no look. */
#define CLEAR_LEAD 50

/* A published archive may have so many more notes than networks. */
#define N_NOTES 2

#define N_NAMED 5

typedef enum {
  NETWORK,
  DOCUMENT,
  OTHER, /* a note about the files, a program, a mere list of numbers, or no text */
  N_CLASSES
} Class;

static gboolean
is_hidden (const char *name)
{
  return *name == '.' || g_str_has_suffix (name, "~") || g_str_has_prefix (name, "~$") ||
         g_str_equal (name, "__MACOSX");
}

/* Links to folders could run in circles, so they are not followed. */
static void
list_files (MvBundle *self, const char *folder)
{
  g_autofree char *path = g_build_filename (self->folder, folder, NULL);
  g_autoptr (GError) error = NULL;
  g_autoptr (GDir) dir = g_dir_open (path, 0, &error);

  if (dir == NULL) {
    mv_input_warning (self->warnings, NULL, 0, "%s", error->message);
    return;
  }
  for (const char *name; (name = g_dir_read_name (dir)) != NULL;) {
    g_autofree char *inner = g_build_filename (folder, name, NULL),
                    *full = g_build_filename (path, name, NULL);

    if (is_hidden (name))
      continue;
    if (g_file_test (full, G_FILE_TEST_IS_DIR) && !g_file_test (full, G_FILE_TEST_IS_SYMLINK))
      list_files (self, inner);
    else
      g_ptr_array_add (self->paths, g_steal_pointer (&inner));
  }
}

static int
compare_paths (const void *a, const void *b)
{
  return strcmp (*(char *const *) a, *(char *const *) b);
}

static MvBundle *
bundle_new (char *name)
{
  MvBundle *self = g_new0 (MvBundle, 1);

  self->name = name;
  self->paths = g_ptr_array_new_with_free_func (g_free);
  self->warnings = g_ptr_array_new_with_free_func (g_free);
  return self;
}

MvBundle *
mv_bundle_new_for_folder (const char *path)
{
  MvBundle *self = bundle_new (g_filename_display_basename (path));

  self->folder = g_strdup (path);
  list_files (self, "");
  g_ptr_array_sort (self->paths, compare_paths);
  return self;
}

/* As when an archive is unpacked, the last entry of a path counts. */
MvBundle *
mv_bundle_new_for_archive (const MvSource *archive, MvProgress *progress, GError **error)
{
  g_autoptr (GPtrArray) files = mv_archive_unpack (archive, NULL, progress, error);

  if (files == NULL)
    return NULL;

  MvBundle *self = bundle_new (g_strdup (archive->name));

  self->unpacked =
      g_hash_table_new_full (g_str_hash, g_str_equal, g_free, (GDestroyNotify) mv_source_free);
  g_ptr_array_set_free_func (files, NULL);
  for (MV_EACH_POINTER (MvSource, file, files)) {
    char *path = file->name;
    g_auto (GStrv) parts = g_strsplit (path, "/", -1);
    gboolean hidden = FALSE;

    for (char **part = parts; *part != NULL; part++)
      hidden |= is_hidden (*part) && !g_str_equal (*part, ".");
    file->name = g_path_get_basename (path);
    if (!hidden && !g_hash_table_contains (self->unpacked, path))
      g_ptr_array_add (self->paths, g_strdup (path));
    g_hash_table_insert (self->unpacked, path, file);
  }
  g_ptr_array_sort (self->paths, compare_paths);
  return self;
}

void
mv_bundle_free (MvBundle *self)
{
  g_free (self->name);
  g_free (self->folder);
  g_ptr_array_unref (self->paths);
  g_ptr_array_unref (self->warnings);
  g_clear_pointer (&self->unpacked, g_hash_table_unref);
  g_free (self);
}

MvSource *
mv_bundle_load (MvBundle *self, const char *path, GError **error)
{
  g_autofree char *full = self->folder ? g_build_filename (self->folder, path, NULL) : NULL,
                  *shown = g_filename_display_name (path);
  g_autofree gpointer key = NULL;
  gpointer source = NULL;

  if (full != NULL && g_file_test (full, G_FILE_TEST_IS_REGULAR))
    return mv_source_load (full, error);
  if (full != NULL || !g_hash_table_steal_extended (self->unpacked, path, &key, &source))
    mv_input_error (error, shown, 0, _ ("This is not a text file"));
  return source;
}

/* The start of a file as text, or NULL. */
static MvSource *
load_start (const MvBundle *self, const char *path)
{
  g_autoptr (MvSource) start = g_new0 (MvSource, 1);
  g_autofree char *full = self->folder ? g_build_filename (self->folder, path, NULL) : NULL;

  if (full != NULL && !g_file_test (full, G_FILE_TEST_IS_REGULAR))
    return NULL;

  g_autoptr (MvSource) packed =
      full && g_str_has_suffix (path, ".gz") ? mv_source_load (full, NULL) : NULL;
  const MvSource *whole = full ? packed : g_hash_table_lookup (self->unpacked, path);
  FILE *file = whole ? NULL : g_fopen (full, "rbe");

  start->name = g_filename_display_basename (path);
  start->text = g_malloc0 (N_SNIFFED + 1);
  if (whole != NULL) {
    start->length = MIN (whole->length, N_SNIFFED);
    memcpy (start->text, whole->text, start->length);
  } else if (file != NULL) {
    start->length = fread (start->text, 1, N_SNIFFED, file);
    fclose (file);
  }
  return mv_source_decode (start, NULL, NULL, NULL) ? g_steal_pointer (&start) : NULL;
}

/* Rows of numbers, or of values with tabs, commas or semicolons and no space between them. */
static gboolean
looks_like_table (const char *text)
{
  static const char pattern[] = "(?:[-+.\\deE]++(?:[ \\t,;]++[-+.\\deE]++)++[ \\t]*+(?:\\R|$)|"
                                "(?:\\S[^\\t\\r\\n]*+)?\\t[^\\r\\n]*+(?:\\R|$)|"
                                "[^,;\\r\\n]*+(?:[,;](?! )[^,;\\r\\n]*+)++(?<![,;])(?:\\R|$)){2}";
  const char *start = mv_sniff_skip_comments (text);

  return g_regex_match_simple (pattern, start, G_REGEX_ANCHORED | G_REGEX_RAW, 0);
}

static Class
classify_content (const MvSource *start)
{
  const MvFormat *format = mv_formats_recognise (start, MV_STORAGE_TEXT);

  if (format->read_graph == mv_node_link_read)
    return g_regex_match_simple ("\"(nodes|vertices|links|edges|elements|graphs?|network)\"\\s*:"
                                 "\\s*[\\[{]|\"target\"\\s*:",
                                 start->text, G_REGEX_RAW, 0)
               ? NETWORK
               : DOCUMENT;
  if (format->read_graph != NULL || format->read_tables != NULL)
    return format->name != NULL ? NETWORK : DOCUMENT;
  if (looks_like_table (start->text))
    return NETWORK;
  return start->text[strspn (start->text, "0123456789+-.eE \t\r\n")] == '\0' ? OTHER : DOCUMENT;
}

static char *
dup_plain_name (const char *path)
{
  char *name = g_path_get_basename (path);

  if (g_str_has_suffix (name, ".gz"))
    name[strlen (name) - 3] = '\0';
  return name;
}

static Class
classify (const MvBundle *self, const char *path)
{
  g_autofree char *name = dup_plain_name (path);
  const char *dot = strrchr (name, '.'), *ending = dot ? dot + 1 : "";
  const MvFormat *format = mv_formats_find_by_ending (name);

  if (mv_parse_is_one_of (ending, "py r rmd m ipynb sh js css mvnet zip tar tgz") ||
      mv_sniff_starts_like (name, "(read_?me|licen[cs]e|copying|citation|changelog)(\\b|_)"))
    return OTHER;
  if (format != NULL && !mv_parse_is_one_of (ending, "txt dat xml json jsonl"))
    return NETWORK;

  g_autoptr (MvSource) start = load_start (self, path);

  if (start == NULL)
    return OTHER;
  if ((self->unpacked != NULL && self->paths->len == 1) ||
      mv_sniff_starts_like (name, "(.*[-_.])?(nodes|edges|edge_?list)\\.(txt|dat)$"))
    return NETWORK;

  MvSideFile side_file = mv_side_file_recognise (start);

  if (side_file != MV_SIDE_NONE)
    return side_file == MV_SIDE_NOTES ? OTHER : NETWORK;
  return classify_content (start);
}

/* Collections offer one network in several formats, whose edges must not be added up. */
static gboolean
repeats_network (const char *path, GHashTable *stems)
{
  g_autofree char *name = dup_plain_name (path), *folder = g_path_get_dirname (path);
  const MvFormat *format = mv_formats_find_by_ending (name);
  char *dot = strrchr (name, '.');

  if (format == NULL || format->read_graph == NULL || mv_parse_is_one_of (dot + 1, "clu vec"))
    return FALSE;
  *dot = '\0';
  return !g_hash_table_add (stems, g_build_filename (folder, name, NULL));
}

static void
warn_of_left_out (const MvBundle *self, const GPtrArray *paths, GPtrArray *warnings)
{
  g_autoptr (GString) names = g_string_new (NULL);

  for (guint i = 0; i < MIN (paths->len, N_NAMED); i++) {
    g_autofree char *shown = g_filename_display_name (paths->pdata[i]);

    g_string_append_printf (names, i > 0 ? ", %s" : "%s", shown);
  }
  if (paths->len > 0)
    mv_input_warning (warnings, self->name, 0,
                      _ ("These files were left out, since they seem to hold no network or table: "
                         "%s%s"),
                      names->str, paths->len > N_NAMED ? ", …" : "");
}

GPtrArray *
mv_bundle_find_network (const MvBundle *self, GPtrArray *warnings)
{
  g_autoptr (GPtrArray) found = g_ptr_array_new (), left_out = g_ptr_array_new ();
  g_autoptr (GHashTable) stems = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  guint counts[N_CLASSES] = { 0 };

  for (MV_EACH_POINTER (char, path, self->paths)) {
    Class class = classify (self, path);

    counts[class]++;
    g_ptr_array_add (class == NETWORK ? found : left_out, path);
    if (counts[DOCUMENT] > counts[NETWORK] + CLEAR_LEAD)
      break;
  }
  if (counts[NETWORK] == 0 ||
      counts[DOCUMENT] > counts[NETWORK] + (self->unpacked != NULL ? N_NOTES : 0))
    return NULL;

  GPtrArray *chosen = g_ptr_array_new ();

  g_ptr_array_extend (warnings, self->warnings, (GCopyFunc) (GCallback) g_strdup, NULL);
  warn_of_left_out (self, left_out, warnings);
  for (MV_EACH_POINTER (char, path, found)) {
    g_autofree char *shown = g_filename_display_name (path);

    if (repeats_network (path, stems))
      mv_input_warning (warnings, shown, 0,
                        _ ("Left out, because a network of the same name was read in another "
                           "format"));
    else
      g_ptr_array_add (chosen, path);
  }
  return chosen;
}
