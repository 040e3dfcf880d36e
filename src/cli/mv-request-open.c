/* Turns a request into a session. */
#include "analysis/clusters/mv-clusters.h"
#include "analysis/measures/mv-measures.h"
#include "cli/mv-request.h"
#include "io/mv-open.h"
#include "io/project/mv-project.h"
#include "layout/mv-layouts.h"
#include "model/data/mv-attribute.h"
#include "model/expr/mv-expr.h"
#include "model/filter/mv-edge-comparison.h"
#include "model/util/mv-error.h"
#include "model/util/mv-parallel.h"
#include "model/util/mv-suggest.h"
#include "render/paint/mv-picture.h"
#include "render/scene/mv-scene-layer.h"

#include <glib/gi18n.h>

G_GNUC_PRINTF (1, 2)
static void
warn (const char *format, ...)
{
  va_list args;

  va_start (args, format);
  g_autofree char *message = g_strdup_vprintf (format, args);
  va_end (args);
  g_printerr (_ ("mvnet-cli: warning: %s\n"), message);
}

static gboolean
set (MvSession *session, const char *key, const char *text, GError **error)
{
  return text == NULL || mv_session_set_from_text (session, key, text, error);
}

static gboolean
set_method (MvSession *session, const char *method, GError **error)
{
  if (set (session, MV_APPEARANCE ".layout", method, NULL))
    return method == NULL || mv_layout_suits (mv_layouts_get_shown (session)) ||
           mv_usage_error (error, _ ("These files lack what the layout “%s” shows: %s"), method,
                           _ (MV_LAYOUT_GET_CLASS (mv_layouts_get_shown (session))->help));

  g_auto (GStrv) names = g_strsplit (mv_layout_names + 1, " ", -1);
  g_autofree char *known = g_strjoinv (", ", names);

  return mv_suggest_error (error, mv_suggest_name (method, (const char *const *) names),
                           _ ("There is no layout “%s”. The layouts are: %s"), method, known);
}

/* Those that wait for a measure go into `later`: it needs the others, and the final edges. */
static gboolean
apply_settings (const MvRequest *self, MvSession *session, GPtrArray *later, GError **error)
{
  for (char *const *settings = self->settings; settings != NULL && *settings != NULL; settings++) {
    g_auto (GStrv) parts = g_strsplit (*settings, "=", 2);

    if (parts[0] == NULL || parts[1] == NULL)
      return mv_usage_error (error, _ ("--set takes KEY=VALUE, not “%s”"), *settings);
    if (g_str_has_prefix (parts[0], MV_DERIVE_PREFIX)) {
      if (self->derive == NULL)
        return mv_usage_error (error, _ ("“%s” needs --derive"), parts[0]);
    } else if (mv_request_lacks_measure (session, parts[1])) {
      if (!set (session, parts[0], parts[1], NULL))
        g_ptr_array_add (later, g_steal_pointer (&parts));
    } else if (!set (session, parts[0], parts[1], error)) {
      if (mv_suggest_column (parts[1], mv_session_get_snapshot (session)->network->nodes) == NULL)
        mv_suggest_in_error (error, mv_suggest_name (parts[1], mv_measure_names));
      return FALSE;
    }
  }
  return TRUE;
}

static gboolean
apply_later (MvSession *session, const GPtrArray *later, GError **error)
{
  for (guint i = 0; i < later->len; i++) {
    char *const *parts = later->pdata[i];

    if (!mv_request_supply_measures (session, parts[1], error) ||
        !set (session, parts[0], parts[1], error))
      return FALSE;
  }
  return TRUE;
}

static gboolean
set_attributes (MvSession *session, const char *list, GError **error)
{
  const MvTable *nodes = mv_session_get_snapshot (session)->network->nodes;
  /* A name may hold a comma. */
  g_auto (GStrv) names = g_strsplit (list, ",", mv_table_find (nodes, list) ? 1 : -1);

  if (*names == NULL)
    return mv_usage_error (error, _ ("--attributes needs at least one column"));
  for (char **name = names; *name != NULL; name++) {
    const MvColumn *column = mv_table_find (nodes, *name);

    if (column == NULL && (column = mv_table_find (nodes, g_strstrip (*name))) == NULL)
      return mv_suggest_error (error, mv_suggest_column (*name, nodes),
                               _ ("The nodes have no attribute “%s”. “mvnet-cli info” lists them"),
                               *name);
    if (!mv_attribute_can_activate (column))
      return mv_usage_error (
          error, _ ("“%s” is text or a result, so it cannot be an active attribute"), *name);
  }
  mv_session_set (session, MV_DATA, "attributes", names, NULL);
  return TRUE;
}

static gboolean
set_relations (MvSession *session, char *const *names, GError **error)
{
  MvOptions *data = mv_session_get_group (session, MV_DATA);
  const MvColumn *column = mv_table_find (mv_session_get_whole (session)->edges->table,
                                          mv_options_get_string (data, "relation-column"));

  if (column == NULL || column->kind != MV_KIND_CATEGORY)
    return mv_usage_error (error,
                           _ ("The edges have no relation “%s”, nor any other. Choose a column for "
                              "them with --set relation-column=NAME"),
                           *names);
  for (char *const *name = names; *name != NULL; name++) {
    if (mv_column_find_level (column, *name) == MV_NONE) {
      g_autofree char *known = g_strjoinv (", ", column->levels);

      return mv_suggest_error (error, mv_suggest_name (*name, (const char *const *) column->levels),
                               _ ("There is no relation “%s”. The relations are: %s"), *name,
                               known);
    }
  }
  g_object_set (data, "relations", names, NULL);
  return TRUE;
}

static gboolean
add_filters (MvSession *session, char *const *texts, GError **error)
{
  for (; *texts != NULL; texts++) {
    if (!mv_request_supply_measures (session, *texts, error))
      return FALSE;

    g_autoptr (MvFilter) filter =
        mv_filter_parse (*texts, mv_session_get_whole_snapshot (session), error);

    if (filter == NULL) {
      g_prefix_error (error, "--filter: ");
      return FALSE;
    }
    mv_session_put_filter (session, MV_NONE, filter);
  }
  return TRUE;
}

static gboolean
parse_count (const char *option, const char *text, guint64 *count, GError **error)
{
  return g_ascii_string_to_unsigned (text, 10, 1, G_MAXINT, count, NULL) ||
         mv_usage_error (error, _ ("%s takes a whole number above 0, not “%s”"), option, text);
}

static gboolean
set_k (MvSession *session, const char *text, GError **error)
{
  guint n_nodes = mv_session_get_data (session)->n_nodes;
  guint64 k;

  if (!parse_count ("-k", text, &k, error))
    return FALSE;
  if (k > n_nodes)
    return mv_usage_error (error, _ ("-k is %s, which is more than the number of nodes, %u"), text,
                           n_nodes);
  if (!set (session, MV_KMEANS ".k", text, error))
    return FALSE;
  mv_clusters_settle (session, NULL);
  return TRUE;
}

static gboolean
select_nodes (MvSession *session, const char *expression, GError **error)
{
  const MvColumn *column;

  /* The options may have put a project's clusters out of date. */
  if (mv_session_get_clustering (session) != NULL && mv_session_get_clustering (session)->k > 0)
    mv_clusters_settle (session, NULL);

  /* An expression that can be read as it stands has no need of a measure. */
  g_autoptr (MvBitset) trial =
      mv_expr_select (mv_session_get_snapshot (session)->network, expression, NULL, NULL);

  if (trial == NULL && !mv_request_supply_measures (session, expression, error))
    return FALSE;

  g_autoptr (MvSnapshot) snapshot = mv_snapshot_ref (mv_session_get_snapshot (session));
  g_autoptr (MvBitset) nodes = mv_expr_select (snapshot->network, expression, &column, error);

  if (nodes == NULL) {
    g_prefix_error (error, "--select: ");
    return FALSE;
  }
  if (column != NULL && column->role == MV_ROLE_CLUSTER)
    mv_session_select (session, nodes, MV_ORIGIN_FEATURES, NULL);
  else
    mv_session_select (session, nodes, column ? MV_ORIGIN_COLUMN : MV_ORIGIN_STRUCTURE,
                       column ? column->name : NULL);
  return TRUE;
}

static gboolean
check_sides (MvSession *session, GError **error)
{
  return mv_edge_comparison_check (mv_session_get_group (session, MV_COMPARE),
                                   mv_session_get_data (session), error);
}

static void
warn_of_broken_filters (MvSession *session)
{
  const char *const *stack = mv_session_get_filters (session);
  gboolean filtering =
      mv_options_get_bool (mv_session_get_group (session, MV_FILTERS), "filtering");

  for (guint i = 0; filtering && stack[i] != NULL; i++) {
    g_autoptr (MvFilter) filter = mv_filter_read (stack[i]);
    g_autoptr (GError) fault = NULL;

    if (!filter->off && !mv_filter_check (filter, mv_session_get_whole_snapshot (session), &fault))
      warn (_ ("Filter %u is skipped. %s"), i + 1, fault->message);
  }
}

/* Whether `--set` gives this key, which is GROUP.NAME, with its group or without. */
static gboolean
sets (const MvRequest *self, const char *key)
{
  g_autofree char *start = g_strconcat (key, "=", NULL);

  for (char *const *text = self->settings; text != NULL && *text != NULL; text++)
    if (g_str_has_prefix (*text, start) || g_str_has_prefix (*text, strchr (start, '.') + 1))
      return TRUE;
  return FALSE;
}

static void
warn_of_idle_options (const MvRequest *self, MvSession *session)
{
  static const char *const side_keys[] = { MV_COMPARE ".compare-by", MV_COMPARE ".first",
                                           MV_COMPARE ".second" };
  const char *const page[][2] = { { "--view", self->view },
                                  { "--size", self->size },
                                  { "--dpi", self->dpi },
                                  { "--background", self->background } };
  const MvNetwork *network = mv_session_get_data (session);
  MvOptions *compare = mv_session_get_group (session, MV_COMPARE);
  g_auto (MvEdgeComparison) comparison = mv_edge_comparison_read (compare, network);
  MvEdgeRules rules = mv_snapshot_get_rules (mv_session_get_group (session, MV_DATA), network);
  const char *option = self->relations                     ? "--relation"
                       : sets (self, MV_DATA ".relations") ? "--set relations"
                                                           : NULL;

  if (option != NULL && rules.relations != NULL && rules.relation_column == NULL)
    warn (_ ("%s has no effect, since the edges have no relations"), option);
  else if (option != NULL && rules.relations != NULL && rules.relation_column == comparison.column)
    warn (_ ("%s has no effect while relations are compared. Add --set compare=off"), option);
  for (guint i = 0; i < G_N_ELEMENTS (page); i++)
    if (page[i][1] != NULL && !mv_picture_check_path (self->output, NULL))
      warn (_ ("%s has no effect, since the output is no picture"), page[i][0]);
  for (guint i = 0; i < G_N_ELEMENTS (side_keys); i++)
    if (sets (self, side_keys[i]) && mv_options_get_choice (compare, "compare") == MV_COMPARE_OFF)
      warn (_ ("“%s” has no effect without --set compare=side or overlay"),
            strchr (side_keys[i], '.') + 1);
}

static gboolean
apply (const MvRequest *self, MvSession *session, GError **error)
{
  /* The window saves a comparison that lacks its column, and that is no fault of the options. */
  g_autoptr (GError) saved_fault = NULL;
  gboolean was_sound = check_sides (session, &saved_fault);
  g_autoptr (GPtrArray) later = g_ptr_array_new_with_free_func ((GDestroyNotify) g_strfreev);

  if (!was_sound)
    warn ("%s", saved_fault->message);
  return set_method (session, self->method, error) &&
         set (session, MV_DATA ".scale", self->scale, error) &&
         set (session, MV_DATA ".seed", self->seed, error) &&
         set (session, MV_DATA ".undirected", self->undirected ? "true" : NULL, error) &&
         set (session, MV_DATA ".mutual", self->mutual ? "true" : NULL, error) &&
         apply_settings (self, session, later, error) &&
         (self->relations == NULL || set_relations (session, self->relations, error)) &&
         (self->filters == NULL || add_filters (session, self->filters, error)) &&
         apply_later (session, later, error) && (!was_sound || check_sides (session, error)) &&
         mv_request_supply_measures (session, self->attributes, error) &&
         (self->attributes == NULL || set_attributes (session, self->attributes, error)) &&
         (self->k == NULL || set_k (session, self->k, error)) &&
         (self->select == NULL || select_nodes (session, self->select, error));
}

static gboolean
open_files (const MvRequest *self, MvSession *session, GError **error)
{
  const char *const *paths = (const char *const *) self->files;
  g_autoptr (MvImportOptions) import_options = mv_import_options_new (NULL, FALSE);

  for (MvQuestion question = 0; question < MV_N_QUESTIONS; question++)
    for (char *const *text = self->answers[question]; text != NULL && *text != NULL; text++)
      if (!mv_import_options_parse (import_options, question, *text, paths, error))
        return FALSE;
  return mv_open_with (session, paths, import_options, NULL, NULL, error) &&
         mv_import_options_check_used (import_options, error);
}

/* Takes over `failure`. */
static gboolean
salvage (const MvRequest *self, MvSession *session, GError *failure, GError **error)
{
  g_autoptr (GError) cause = failure;

  if (!g_error_matches (cause, MV_ERROR, MV_ERROR_DAMAGED)) {
    g_propagate_error (error, g_steal_pointer (&cause));
    return FALSE;
  }
  if (!self->salvage) {
    /* Translators: %s is a message that ends in "The rest is intact" */
    g_set_error (error, MV_ERROR, MV_ERROR_DAMAGED, _ ("%s, and --salvage opens it"),
                 cause->message);
    return FALSE;
  }
  warn ("%s", cause->message);
  return mv_project_salvage (session, self->files[0], NULL, error);
}

MvSession *
mv_request_open (MvRequest *self, GError **error)
{
  g_autoptr (MvSession) session = mv_layouts_new_session ();
  guint64 n_threads = 0;
  GError *failure = NULL;

  if (self->threads != NULL && !parse_count ("--threads", self->threads, &n_threads, error))
    return NULL;
  mv_parallel_set_threads (n_threads);
  if (!open_files (self, session, &failure) && !salvage (self, session, failure, error))
    return NULL;
  for (char **warning = mv_session_get_data (session)->warnings; *warning != NULL; warning++)
    warn ("%s", *warning);
  if (self->derive != NULL) {
    warn_of_broken_filters (session);

    g_autoptr (MvNetwork) derived = mv_request_derive (self, mv_session_get_data (session), error);

    if (derived == NULL)
      return NULL;
    g_object_unref (session);
    session = mv_layouts_new_session ();
    mv_session_start (session, derived);
  }

  g_autoptr (GError) fault = NULL;

  if (!mv_scene_layers_check (session, &fault))
    self->saved_fault = g_strdup (fault->message);
  if (!apply (self, session, error))
    return NULL;
  warn_of_broken_filters (session);
  warn_of_idle_options (self, session);
  return g_steal_pointer (&session);
}
