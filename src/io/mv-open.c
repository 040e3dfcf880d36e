#include "io/mv-open.h"

#include "io/mv-folder.h"
#include "io/mv-formats.h"
#include "io/project/mv-project.h"
#include "io/project/mv-zip.h"
#include "io/source/mv-input-error.h"
#include "io/source/mv-limits.h"
#include "io/tables/mv-dialects.h"
#include "io/tables/mv-lists.h"
#include "io/tables/mv-names.h"
#include "io/tables/mv-preview.h"
#include "io/tables/mv-tables.h"
#include "model/util/mv-each.h"

#include <glib/gi18n.h>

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

  const MvFormat *format = source->is_grid ? NULL : mv_formats_recognise (source, MV_STORAGE_TEXT);

  if (format != NULL && format->read_tables != NULL)
    return format->read_tables (source, raw_tables, pending->warnings, progress, error);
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
               const MvFormat *format, MvProgress *progress, GError **error)
{
  g_autoptr (GPtrArray) grids = format->read_sheets (source, pending->warnings, progress, error);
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

/* What the files of one import are read into. */
typedef struct {
  MvPendingNetwork *pending;
  GPtrArray *raw_tables;
  GPtrArray *exports; /* MvSource: tables of papers, which wait to see what else there is */
  gboolean several_folders;
  MvProgress *progress;
} Import;

static gboolean read_bundle (Import *self, MvBundle *bundle, GError **error);

/* Takes over the source, which is loaded and not decoded. */
static gboolean
read_source (Import *self, MvSource *loaded, gboolean in_bundle, GError **error)
{
  g_autoptr (MvSource) source = loaded;
  MvPendingNetwork *pending = self->pending;
  const MvFormat *format = mv_formats_recognise (source, MV_STORAGE_ARCHIVE);
  const char *name = source->name;

  if (format != NULL && format->read_sheets != NULL)
    return read_workbook (pending, self->raw_tables, source, format, self->progress, error);
  if (format != NULL && !in_bundle) {
    g_autoptr (MvBundle) bundle = mv_bundle_new_for_archive (source, self->progress, error);

    return bundle != NULL && read_bundle (self, bundle, error);
  }

  gboolean decoded = mv_source_decode (source, pending->import_options, pending->warnings, error);

  if (decoded ||
      mv_import_options_peek (pending->import_options, MV_ASK_ENCODING, name, NULL) != NULL)
    mv_preview_add_text (pending->import_options, name, decoded ? source : NULL);
  if (!decoded)
    return FALSE;
  format = mv_formats_recognise (source, MV_STORAGE_TEXT);
  if (format->is_table_too) {
    g_ptr_array_add (self->exports, g_steal_pointer (&source));
    return TRUE;
  }
  if (format->read_graph != NULL)
    return format->read_graph (pending, source, self->progress, error);
  return read_table (pending, self->raw_tables, source, self->progress, error);
}

/* Its files are named as if they had been opened one by one. Where two have one name, the second
 * has its folder's in front. */
static gboolean
read_bundle (Import *self, MvBundle *bundle, GError **error)
{
  g_autoptr (GPtrArray) paths = mv_bundle_find_network (bundle, self->pending->warnings);
  g_autoptr (MvDictionary) names = mv_dictionary_new ();

  if (paths == NULL)
    return mv_folder_add (self->pending, bundle, self->several_folders, self->progress, error);
  if (!mv_limit_check (MV_LIMIT_FILES, paths->len, bundle->name, 0, error))
    return FALSE;
  for (MV_EACH_POINTER (const char, path, paths)) {
    MvSource *source = mv_bundle_load (bundle, path, error);

    if (source == NULL)
      return FALSE;
    if (mv_dictionary_find (names, source->name) != MV_NONE) {
      g_free (source->name);
      source->name = g_strdelimit (g_filename_display_name (path), "/", '_');
    }
    mv_dictionary_add (names, source->name);
    if (!read_source (self, source, TRUE, error))
      return FALSE;
  }
  return TRUE;
}

static gboolean
read_path (Import *self, const char *path, GError **error)
{
  g_autofree char *name = g_filename_display_basename (path);

  if (g_file_test (path, G_FILE_TEST_IS_DIR)) {
    g_autoptr (MvBundle) bundle = mv_bundle_new_for_folder (path);

    return read_bundle (self, bundle, error);
  }
  if (holds_project (path))
    return mv_input_error (error, name, 0,
                           _ ("This is a project, which must be opened on its own"));

  MvSource *source = mv_source_load (path, error);

  return source != NULL && read_source (self, source, FALSE, error);
}

/* A table of papers is read as any table is if edges may refer to one of its columns, or if the
 * user has chosen how. */
static gboolean
read_exports (Import *self, GError **error)
{
  static const MvQuestion questions[] = { MV_ASK_TABLE, MV_ASK_HEADER, MV_ASK_ID, MV_ASK_SOURCE,
                                          MV_ASK_TARGET };
  MvPendingNetwork *pending = self->pending;
  gboolean beside_others = self->raw_tables->len > 0 || pending->edges->len > 0;

  for (MV_EACH_POINTER (const MvSource, source, self->exports)) {
    gboolean as_table = beside_others;

    for (guint i = 0; i < G_N_ELEMENTS (questions); i++)
      as_table |= mv_import_options_peek (pending->import_options, questions[i], source->name,
                                          NULL) != NULL;
    if (as_table ? !read_table (pending, self->raw_tables, source, self->progress, error)
                 : !mv_formats_recognise (source, MV_STORAGE_TEXT)
                        ->read_graph (pending, source, self->progress, error))
      return FALSE;
  }
  return TRUE;
}

static gboolean
read_paths (MvPendingNetwork *pending, GPtrArray *raw_tables, const char *const *paths,
            MvProgress *progress, GError **error)
{
  g_autoptr (GPtrArray) exports = g_ptr_array_new_with_free_func ((GDestroyNotify) mv_source_free);
  guint n_folders = 0;

  for (guint i = 0; paths[i] != NULL; i++)
    n_folders += g_file_test (paths[i], G_FILE_TEST_IS_DIR) || g_str_has_suffix (paths[i], ".zip");

  Import self = { pending, raw_tables, exports, n_folders > 1, progress };

  for (; *paths != NULL; paths++)
    if (!read_path (&self, *paths, error))
      return FALSE;
  return read_exports (&self, error);
}

MvNetwork *
mv_import_with (const char *const *paths, MvImportOptions *import_options, MvProgress *progress,
                GError **error)
{
  g_autoptr (MvPendingNetwork) pending = mv_pending_network_new (import_options);
  g_autoptr (GPtrArray) raw_tables =
      g_ptr_array_new_with_free_func ((GDestroyNotify) mv_raw_table_free);

  if (!read_paths (pending, raw_tables, paths, progress, error))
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
