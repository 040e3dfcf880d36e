#include "io/mv-open.h"

#include "io/mv-arff.h"
#include "io/mv-folder.h"
#include "io/mv-graphml.h"
#include "io/mv-project.h"
#include "io/mv-report.h"
#include "io/mv-tables.h"
#include "io/mv-zip.h"

#include <glib/gi18n.h>

/* Whether the text matches `pattern` after any comments. */
static gboolean
starts_like (const char *text, const char *pattern)
{
  for (text += strspn (text, " \t\r\n"); *text == '%' || *text == '#';
       text += strspn (text, " \t\r\n"))
    text += strcspn (text, "\r\n");

  g_autofree char *start = g_strndup (text, 200);

  return g_regex_match_simple (pattern, start, G_REGEX_CASELESS | G_REGEX_ANCHORED | G_REGEX_RAW,
                               0);
}

/* Formats that would otherwise be misread as tables. */
static const char *
find_foreign_format (const char *text)
{
  static const char *const formats[][2] = {
    { "Pajek", "\\*(vertices|network)\\s" },
    { "GML", "(creator\\s+\"|graph\\s*\\[)" },
    { "DOT", "(strict\\s+)?(di)?graph(\\s+[\\w\"]+)?\\s*\\{" },
    { "JSON", "(\\{\\s*\"|\\[\\s*[\\[{])" },
    { "UCINET DL", "dl[\\s,]+n\\w*\\s*=" },
    { "GDF", "nodedef>" },
  };

  if (g_ascii_strncasecmp (text, "%%MatrixMarket", 14) == 0)
    return "Matrix Market";
  for (guint i = 0; i < G_N_ELEMENTS (formats); i++)
    if (starts_like (text, formats[i][1]))
      return formats[i][0];
  return NULL;
}

/* An edge list may start with <http://…>, which is no tag. */
static gboolean
is_xml (const char *text)
{
  g_autofree char *start = g_strndup (text + strspn (text, " \t\r\n"), 200);

  return g_regex_match_simple ("<([?!]|[\\w:]+(\\s|/?>\\s*(<|$)))", start,
                               G_REGEX_ANCHORED | G_REGEX_RAW, 0);
}

/* By its name too, so that a project whose start is damaged is reported as such. */
static gboolean
holds_project (const char *path)
{
  return mv_zip_is_project (path) ||
         (g_str_has_suffix (path, ".mvnet") && g_file_test (path, G_FILE_TEST_IS_REGULAR));
}

static gboolean
read_file (MvDraft *draft, GPtrArray *sheets, const char *path, MvProgress *progress,
           GError **error)
{
  g_autofree char *name = g_filename_display_basename (path);

  if (holds_project (path))
    return mv_report_error (error, name, 0,
                            _ ("This is a project, which must be opened on its own"));

  g_autoptr (MvSource) source = mv_source_read (path, draft->warnings, error);

  if (source == NULL)
    return FALSE;
  if (is_xml (source->text))
    return mv_graphml_read (draft, source, progress, error);
  if (starts_like (source->text, "@(relation|attribute)\\s"))
    return mv_arff_read (source, sheets, draft->warnings, progress, error);

  const char *format = find_foreign_format (source->text);

  if (format != NULL)
    return mv_report_error (
        error, source->name, 0,
        _ ("This is %s, which MvNet does not read. Export it as CSV or GraphML"), format);

  MvSheet *sheet = mv_sheet_read (source, draft->warnings, progress, error);

  if (sheet != NULL)
    g_ptr_array_add (sheets, sheet);
  return sheet != NULL;
}

MvNetwork *
mv_import (const char *const *paths, MvProgress *progress, GError **error)
{
  g_autoptr (MvDraft) draft = mv_draft_new ();
  g_autoptr (GPtrArray) sheets = g_ptr_array_new_with_free_func ((GDestroyNotify) mv_sheet_free);
  guint n_folders = 0;

  for (guint i = 0; paths[i] != NULL; i++)
    n_folders += g_file_test (paths[i], G_FILE_TEST_IS_DIR);
  for (; *paths != NULL; paths++)
    if (g_file_test (*paths, G_FILE_TEST_IS_DIR)
            ? !mv_folder_add (draft, *paths, n_folders > 1, progress, error)
            : !read_file (draft, sheets, *paths, progress, error))
      return NULL;
  return mv_tables_add (draft, sheets, error) ? mv_draft_finish (draft) : NULL;
}

gboolean
mv_open (MvSession *session, const char *const *paths, gboolean *is_project, MvProgress *progress,
         GError **error)
{
  gboolean project = paths[0] != NULL && paths[1] == NULL && holds_project (paths[0]);

  if (is_project != NULL)
    *is_project = project;
  if (project)
    return mv_project_read (session, paths[0], error);

  g_autoptr (MvNetwork) network = mv_import (paths, progress, error);

  if (network != NULL)
    mv_session_start (session, network);
  return network != NULL;
}
