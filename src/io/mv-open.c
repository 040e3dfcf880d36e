#include "io/mv-open.h"

#include "io/graphs/mv-graph-readers.h"
#include "io/mv-folder.h"
#include "io/project/mv-project.h"
#include "io/project/mv-zip.h"
#include "io/source/mv-input-error.h"
#include "io/source/mv-xml.h"
#include "io/tables/mv-arff.h"
#include "io/tables/mv-dialects.h"
#include "io/tables/mv-lists.h"
#include "io/tables/mv-names.h"
#include "io/tables/mv-preview.h"
#include "io/tables/mv-tables.h"
#include "io/tables/mv-workbook.h"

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
    { "DOT", "(strict\\s+)?(di)?graph(\\s+[\\w\"]+)?\\s*\\{" },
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

gboolean
mv_open_is_project (const char *const *paths)
{
  return paths[0] != NULL && paths[1] == NULL && holds_project (paths[0]);
}

static MvGraphReader *
find_graph_reader (const MvSource *source)
{
  if (is_xml (source->text))
    return mv_xml_has_root (source, "gexf") ? mv_gexf_read : mv_graphml_read;
  if (starts_like (source->text, "\\*(vertices|network|partition|vector)\\s"))
    return mv_pajek_read;
  if (mv_gml_recognise (source) ||
      starts_like (source->text, "(creator\\s+\"[^\"]*(\"\\s+(version|graph)\\b|$)|"
                                 "(version\\s+\\S+\\s+)?graph\\s*\\[)"))
    return mv_gml_read;
  return starts_like (source->text, "(\\{\\s*[\"}]|\\[\\s*[\\[{])") ? mv_node_link_read : NULL;
}

/* Adds no raw table if the user has left the table out. */
static gboolean
read_table (MvPendingNetwork *pending, GPtrArray *raw_tables, const MvSource *source,
            MvProgress *progress, GError **error)
{
  MvImportOptions *import_options = pending->import_options;
  const char *shape = mv_import_options_use (import_options, MV_ASK_TABLE, source->name, NULL);
  const char *header = mv_import_options_peek (import_options, MV_ASK_HEADER, source->name, NULL);

  mv_import_options_note (import_options, MV_ASK_TABLE, source->name, shape ? shape : "", NULL);
  if (g_strcmp0 (shape, "skip") == 0)
    return TRUE;
  if (!source->is_grid && starts_like (source->text, "@(relation|attribute)\\s"))
    return mv_arff_read (source, raw_tables, pending->warnings, progress, error);
  mv_import_options_note (import_options, MV_ASK_HEADER, source->name, "", NULL);

  gboolean lists = shape ? g_str_equal (shape, "lists")
                         : (header == NULL || g_str_equal (header, "no")) &&
                               mv_lists_recognise (source, import_options, pending->warnings);
  MvRawTable *raw =
      lists ? mv_lists_read (source, import_options, progress, error)
            : mv_raw_table_read (source, import_options, pending->warnings, progress, error);

  if (raw != NULL)
    g_ptr_array_add (raw_tables, raw);
  return raw != NULL;
}

static gboolean
names_sheet (const MvSource *grid, MvDomain domain)
{
  return mv_name_is (strchr (grid->name, '/') + 1,
                     domain == MV_DOMAIN_NODES ? "nodes node vertices nodelist nodetable actors"
                                               : "edges edge links ties arcs edgelist edgetable");
}

/* Beside a worksheet that is named for the edges, one with no known heading holds notes or sums. */
static gboolean
read_workbook (MvPendingNetwork *pending, GPtrArray *raw_tables, const MvSource *source,
               MvProgress *progress, GError **error)
{
  g_autoptr (GPtrArray) grids = mv_workbook_read (source, pending->warnings, progress, error);
  gboolean has_edges = FALSE;

  for (guint i = 0; grids != NULL && i < grids->len; i++)
    has_edges |= names_sheet (grids->pdata[i], MV_DOMAIN_EDGES);
  for (guint i = 0; grids != NULL && i < grids->len; i++) {
    const MvSource *grid = grids->pdata[i];
    gboolean chosen =
        mv_import_options_peek (pending->import_options, MV_ASK_TABLE, grid->name, NULL) != NULL;
    guint n_warnings = pending->warnings->len;

    mv_preview_add_text (pending->import_options, grid->name, grid);
    if (!read_table (pending, raw_tables, grid, progress, error))
      return FALSE;
    if (chosen)
      continue;

    MvRawTable *raw = raw_tables->pdata[raw_tables->len - 1];

    raw->is_node_table = names_sheet (grid, MV_DOMAIN_NODES);
    raw->is_optional =
        grids->len > 1 && !raw->is_node_table && !names_sheet (grid, MV_DOMAIN_EDGES);
    if (raw->is_optional && has_edges && *raw->header[0] != '\0' &&
        !mv_names_are_header ((const char *const *) raw->header, raw->n_columns) &&
        mv_raw_table_find_chosen (raw, MV_ASK_ID, FALSE) == MV_NONE) {
      g_ptr_array_remove_index (raw_tables, raw_tables->len - 1);
      g_ptr_array_set_size (pending->warnings, (int) n_warnings);
      mv_tables_leave_out (pending, grid->name);
    }
  }
  return grids != NULL;
}

static gboolean
read_file (MvPendingNetwork *pending, GPtrArray *raw_tables, const char *path, MvProgress *progress,
           GError **error)
{
  g_autofree char *name = g_filename_display_basename (path);

  if (holds_project (path))
    return mv_input_error (error, name, 0,
                           _ ("This is a project, which must be opened on its own"));

  g_autoptr (MvSource) source = mv_source_load (path, error);

  if (source == NULL)
    return FALSE;
  if (g_str_has_prefix (source->text, "PK\3\4"))
    return read_workbook (pending, raw_tables, source, progress, error);

  gboolean decoded = mv_source_decode (source, pending->import_options, pending->warnings, error);

  if (decoded ||
      mv_import_options_peek (pending->import_options, MV_ASK_ENCODING, name, NULL) != NULL)
    mv_preview_add_text (pending->import_options, name, decoded ? source : NULL);
  if (!decoded)
    return FALSE;

  MvGraphReader *read_graph = find_graph_reader (source);
  const char *format = find_foreign_format (source->text);

  if (read_graph != NULL)
    return read_graph (pending, source, progress, error);
  if (format != NULL)
    return mv_input_error (error, source->name, 0,
                           _ ("This is %s, which MvNet does not read. Export it as CSV or GraphML"),
                           format);
  return read_table (pending, raw_tables, source, progress, error);
}

MvNetwork *
mv_import_with (const char *const *paths, MvImportOptions *import_options, MvProgress *progress,
                GError **error)
{
  g_autoptr (MvPendingNetwork) pending = mv_pending_network_new (import_options);
  g_autoptr (GPtrArray) raw_tables =
      g_ptr_array_new_with_free_func ((GDestroyNotify) mv_raw_table_free);
  guint n_folders = 0;

  for (guint i = 0; paths[i] != NULL; i++)
    n_folders += g_file_test (paths[i], G_FILE_TEST_IS_DIR);
  for (; *paths != NULL; paths++)
    if (g_file_test (*paths, G_FILE_TEST_IS_DIR)
            ? !mv_folder_add (pending, *paths, n_folders > 1, progress, error)
            : !read_file (pending, raw_tables, *paths, progress, error))
      return NULL;
  for (guint i = 0; i < raw_tables->len; i++)
    ((MvRawTable *) raw_tables->pdata[i])->import_options = import_options;
  mv_dialects_apply (raw_tables, pending);
  if (!mv_tables_add (pending, raw_tables, error))
    return NULL;

  g_autoptr (MvNetwork) network = mv_pending_network_finish (pending, error);

  if (network == NULL)
    return NULL;
  mv_previews_finish (import_options, network);
  if (import_options->misfit == NULL)
    return g_steal_pointer (&network);
  g_propagate_error (error, g_steal_pointer (&import_options->misfit));
  return NULL;
}

MvNetwork *
mv_import (const char *const *paths, MvProgress *progress, GError **error)
{
  g_autoptr (MvImportOptions) import_options = mv_import_options_new (NULL, FALSE);

  return mv_import_with (paths, import_options, progress, error);
}

gboolean
mv_open_with (MvSession *session, const char *const *paths, MvImportOptions *import_options,
              gboolean *is_project, MvProgress *progress, GError **error)
{
  gboolean project = mv_open_is_project (paths);

  if (is_project != NULL)
    *is_project = project;
  if (project)
    return mv_project_read (session, paths[0], progress, error);

  g_autoptr (MvNetwork) network = mv_import_with (paths, import_options, progress, error);

  if (network != NULL)
    mv_session_start (session, network);
  return network != NULL;
}

gboolean
mv_open (MvSession *session, const char *const *paths, gboolean *is_project, MvProgress *progress,
         GError **error)
{
  g_autoptr (MvImportOptions) import_options = mv_import_options_new (NULL, FALSE);

  return mv_open_with (session, paths, import_options, is_project, progress, error);
}
