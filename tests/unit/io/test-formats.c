/* Holds the lists that cannot be generated to the registry of formats. */
#include "io/mv-formats.h"

static char *
read_file (const char *path)
{
  char *text = NULL;

  g_assert_true (
      g_file_get_contents (g_test_get_filename (G_TEST_DIST, "..", path, NULL), &text, NULL, NULL));
  return text;
}

/* Every MIME type in the file is the registry's, and the other way round. */
static void
check_mime_types (const char *path, const char *pattern)
{
  g_autofree char *text = read_file (path);
  g_autoptr (GRegex) regex = g_regex_new (pattern, 0, 0, NULL);
  g_autoptr (GHashTable) listed = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  g_autoptr (GMatchInfo) match = NULL;

  for (g_regex_match (regex, text, 0, &match); g_match_info_matches (match);
       g_match_info_next (match, NULL))
    g_hash_table_add (listed, g_match_info_fetch (match, 1));
  for (guint i = 0; i < mv_n_formats; i++)
    if (mv_formats[i].mime_type != NULL && !g_hash_table_remove (listed, mv_formats[i].mime_type))
      g_error ("%s lacks %s", path, mv_formats[i].mime_type);
  g_assert_cmpuint (g_hash_table_size (listed), ==, 0);
}

static void
test_mime_types (void)
{
  check_mime_types ("org.example.MvNet.desktop", "([a-z]+/[^;\\s]+);");
  check_mime_types ("data/org.example.MvNet.metainfo.xml", "<mediatype>([^<]+)");
  check_mime_types ("data/org.example.MvNet.mime.xml", "<mime-type type=\"([^\"]+)");
}

static void
test_manual (void)
{
  g_autofree char *text = read_file ("docs/files.md");

  for (guint i = 0; i < mv_n_formats; i++)
    if (mv_formats[i].name != NULL && strstr (text, mv_formats[i].name) == NULL)
      g_error ("docs/files.md lacks %s", mv_formats[i].name);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/formats/mime-types", test_mime_types);
  g_test_add_func ("/formats/manual", test_manual);
  return g_test_run ();
}
