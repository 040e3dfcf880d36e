/* The part of mv-edit.h that changes whole columns. */
#include "model/edit/mv-edit.h"
#include "model/expr/mv-expr.h"
#include "model/util/mv-error.h"
#include "model/util/mv-text.h"

#include <glib/gi18n.h>

static const MvTable *
table_of (const MvNetwork *network, gboolean of_edges)
{
  return of_edges ? network->edges->table : network->nodes;
}

const MvColumn *
mv_edit_find_column (MvSession *session, gboolean of_edges, const char *name)
{
  return mv_table_find (table_of (mv_session_get_whole (session), of_edges), name);
}

gboolean
mv_edit_check_name (MvSession *session, gboolean of_edges, const char *name, GError **error)
{
  const MvNetwork *shown = mv_session_get_snapshot (session)->network;
  gboolean is_key = of_edges ? g_str_equal (name, "source") || g_str_equal (name, "target")
                             : g_str_equal (name, "id");

  if (*name == '\0')
    mv_usage_error (error, _ ("The column needs a name"));
  else if (is_key || mv_table_find (table_of (shown, of_edges), name) != NULL)
    mv_usage_error (error, _ ("There is a column “%s” already"), name);
  else
    return TRUE;
  return FALSE;
}

static MvNetwork *
with_table (const MvNetwork *network, gboolean of_edges, const MvTable *table)
{
  const MvEdges *old = network->edges;
  gsize size = old->n_edges * sizeof (guint32);

  if (!of_edges)
    return mv_network_with_nodes (network, table);

  g_autoptr (MvEdges) edges = mv_edges_new (g_memdup2 (old->source, size),
                                            g_memdup2 (old->target, size), old->directed, table);

  return mv_network_with_parts (network, network->ids, network->nodes, edges);
}

void
mv_edit_put_columns (MvSession *session, gboolean of_edges, const MvTable *columns)
{
  const MvNetwork *whole = mv_session_get_whole (session);
  g_autoptr (MvTable) table = mv_table_copy (table_of (whole, of_edges));

  for (MV_EACH_COLUMN (column, columns))
    mv_table_put (table, column);

  g_autoptr (MvNetwork) network = with_table (whole, of_edges, table);

  mv_session_begin (session, _ ("Add columns"), FALSE);
  mv_session_set (session, MV_DATA, "network", network, NULL);
  mv_session_end (session);
}

void
mv_edit_put_column (MvSession *session, gboolean of_edges, const MvColumn *column)
{
  g_autoptr (MvTable) columns = mv_table_new (column->n_rows);

  mv_table_put (columns, column);
  mv_session_begin (session, _ ("Add column"), FALSE);
  mv_edit_put_columns (session, of_edges, columns);
  mv_session_end (session);
}

/* A column's new name, which is NULL if it goes. */
typedef struct {
  gboolean of_edges;
  const char *from, *to;
} Renaming;

/* As the ring's list spells a name: see mv-ring-plan.h. */
static char *
escape (const char *name)
{
  GString *out = g_string_new (NULL);

  mv_text_append_escaped (out, name);
  return g_string_free (out, FALSE);
}

/* What follows `name` in an attribute's label, as mv_attribute_dup_label() gives it; or NULL if the
 * label is of another column. */
static const char *
skip_name (const char *label, const char *name)
{
  const char *rest = label && g_str_has_prefix (label, name) ? label + strlen (name) : NULL;

  return rest && (*rest == '\0' || g_str_has_prefix (rest, " = ")) ? rest : NULL;
}

static void
follow_label (const Renaming *renaming, MvOptions *group, const char *option)
{
  const char *rest = skip_name (mv_options_get_string (group, option), renaming->from);
  g_autofree char *label = rest && renaming->to ? g_strconcat (renaming->to, rest, NULL) : NULL;

  if (rest != NULL)
    g_object_set (group, option, label, NULL);
}

/* The ring's entries may start with "-", and the brushed spans start with their two limits. */
static gsize
measure_prefix (const char *option, const char *entry)
{
  const char *p = entry;

  for (guint i = 0; i < 2 && g_str_equal (option, "spans") && strchr (p, ' ') != NULL; i++)
    p = strchr (p, ' ') + 1;
  return p - entry + (g_str_equal (option, "blocks") && *entry == '-');
}

static void
follow_list (const Renaming *renaming, MvOptions *group, const char *option)
{
  const char *const *entries = mv_options_get_names (group, option);

  if (entries == NULL)
    return;

  gboolean of_ring = g_str_equal (option, "blocks");
  g_autofree char *from = of_ring ? escape (renaming->from) : g_strdup (renaming->from);
  g_autofree char *to = of_ring ? escape (renaming->to) : g_strdup (renaming->to);
  g_autoptr (GStrvBuilder) builder = g_strv_builder_new ();

  for (; *entries != NULL; entries++) {
    g_autofree char *prefix = g_strndup (*entries, measure_prefix (option, *entries));
    const char *name = *entries + strlen (prefix), *rest = skip_name (name, from);

    if (of_ring && g_str_has_prefix (name, from) && strchr ("=@#", name[strlen (from)]))
      rest = name + strlen (from);

    g_autofree char *renamed = rest ? g_strconcat (prefix, to, rest, NULL) : NULL;

    g_strv_builder_add (builder, renamed ? renamed : *entries);
  }

  g_auto (GStrv) followed = g_strv_builder_end (builder);

  g_object_set (group, option, followed, NULL);
}

static gboolean
names_a_column (const Renaming *renaming, MvOptions *group, const MvOptionSpec *spec)
{
  if (g_str_equal (spec->name, "sort-by"))
    return g_str_equal (mv_options_get_name (group),
                        renaming->of_edges ? MV_EDGE_SHEET : MV_NODE_SHEET);
  /* An edge column wins over a node column of its name: see mv-edge-comparison.h. */
  if (g_str_equal (spec->name, "compare-by"))
    return renaming->of_edges ||
           !mv_edit_find_column (mv_options_get_session (group), TRUE, renaming->from);
  if (renaming->of_edges)
    return spec->type == MV_OPTION_EDGE_COLUMN;
  return spec->type == MV_OPTION_NODE_COLUMN || g_str_equal (spec->name, "origin-column");
}

static gboolean
lists_attributes (const MvOptionSpec *spec)
{
  static const char *const others[] = { "stack",          "relations",       "hidden",
                                        "surface-styles", "surface-colours", NULL };

  return spec->type == MV_OPTION_NAMES && !g_strv_contains (others, spec->name);
}

/* Lists may keep the name of a column that has gone: they skip what they cannot find. */
static void
follow_options (const Renaming *renaming, MvSession *session)
{
  const GPtrArray *groups = mv_session_get_groups (session);

  for (guint g = 0; g < groups->len; g++)
    for (guint i = 0; i < mv_options_count (groups->pdata[g]); i++) {
      MvOptions *group = groups->pdata[g];
      const MvOptionSpec *spec = mv_options_get_spec (group, i);

      if (names_a_column (renaming, group, spec) &&
          g_strcmp0 (mv_options_get_string (group, spec->name), renaming->from) == 0)
        g_object_set (group, spec->name, renaming->to, NULL);
      else if (lists_attributes (spec) && !renaming->of_edges && renaming->to != NULL)
        follow_list (renaming, group, spec->name);
      else if (!renaming->of_edges &&
               (g_str_equal (spec->name, "plane") || g_str_equal (spec->name, "focus")))
        follow_label (renaming, group, spec->name);
    }
}

static char **
follow_filters (const Renaming *renaming, MvSession *session)
{
  g_autoptr (GStrvBuilder) builder = g_strv_builder_new ();

  for (const char *const *stack = mv_session_get_filters (session); *stack != NULL; stack++) {
    g_autoptr (MvFilter) filter = mv_filter_read (*stack);
    gboolean on_table = filter->of_edges == renaming->of_edges;
    gboolean on_column = on_table && filter->kind < MV_FILTER_EXPRESSION &&
                         g_str_equal (filter->text, renaming->from);

    if (on_column && renaming->to == NULL)
      continue;
    if (on_column || (on_table && filter->kind == MV_FILTER_EXPRESSION && renaming->to != NULL)) {
      g_autofree char *old = filter->text;
      g_autoptr (MvTable) table =
          mv_network_dup_table (mv_session_get_whole_snapshot (session)->network, filter->of_edges);

      filter->text = on_column ? g_strdup (renaming->to)
                               : mv_expr_rename (table, old, renaming->from, renaming->to);
    }

    g_autofree char *text = mv_filter_dup_text (filter);

    g_strv_builder_add (builder, text);
  }
  return g_strv_builder_end (builder);
}

static void
rename_column (MvSession *session, const Renaming *renaming, const char *label)
{
  /* This reference keeps the old name alive. */
  g_autoptr (MvNetwork) whole = mv_network_ref (mv_session_get_whole (session));
  const MvTable *old = table_of (whole, renaming->of_edges);
  g_autoptr (MvTable) table = mv_table_new (old->n_rows);

  for (MV_EACH_COLUMN (column, old)) {
    if (!g_str_equal (column->name, renaming->from)) {
      mv_table_put (table, column);
    } else if (renaming->to != NULL) {
      g_autoptr (MvColumn) copy = mv_column_copy_as (column, renaming->to, column->role);

      mv_table_put (table, copy);
    }
  }

  g_autoptr (MvNetwork) network = with_table (whole, renaming->of_edges, table);
  g_auto (GStrv) stack = follow_filters (renaming, session);

  mv_session_begin (session, label, FALSE);
  mv_session_set_whole (session, network, (const char *const *) stack);
  follow_options (renaming, session);
  mv_session_end (session);
}

gboolean
mv_edit_rename_column (MvSession *session, gboolean of_edges, const char *name,
                       const char *new_name, GError **error)
{
  const MvColumn *column = mv_edit_find_column (session, of_edges, name);

  if (column == NULL)
    return mv_usage_error (error, _ ("“%s” cannot be edited"), name);
  if (g_str_equal (name, new_name))
    return TRUE;
  if (!mv_edit_check_name (session, of_edges, new_name, error))
    return FALSE;
  rename_column (session, &(Renaming){ of_edges, column->name, new_name }, _ ("Rename column"));
  return TRUE;
}

void
mv_edit_delete_column (MvSession *session, gboolean of_edges, const char *name)
{
  const MvColumn *column = mv_edit_find_column (session, of_edges, name);

  if (column != NULL)
    rename_column (session, &(Renaming){ of_edges, column->name }, _ ("Delete column"));
}
