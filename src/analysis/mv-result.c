#include "analysis/mv-result.h"

#include "model/filter/mv-edge-comparison.h"
#include "model/util/mv-text.h"

#include <glib/gi18n.h>

MvOptions *
mv_result_input_get_group (const MvResultInput *self, const char *name)
{
  for (guint i = 0; i < self->groups->len; i++)
    if (g_str_equal (mv_options_get_name (self->groups->pdata[i]), name))
      return self->groups->pdata[i];
  return NULL;
}

MvChange
mv_result_get_inputs (const MvResultKind *kind, MvSession *session)
{
  return kind->inputs | (kind->get_more_inputs ? kind->get_more_inputs (session) : 0);
}

void
mv_result_foreach_option (const MvResultKind *kind, MvSession *session,
                          void (*func) (MvOptions *group, const MvOptionSpec *spec, gpointer data),
                          gpointer data)
{
  const MvOptionName own = { kind->options ? kind->options->names[0] : NULL };

  for (guint r = 0; r <= G_N_ELEMENTS (kind->reads); r++) {
    MvOptionName read = r == 0 ? own : kind->reads[r - 1];
    MvOptions *group = mv_session_get_group (session, read.group);

    for (guint i = 0; group != NULL && i < mv_options_count (group); i++)
      if (read.name == NULL || g_str_equal (read.name, mv_options_get_spec (group, i)->name))
        func (group, mv_options_get_spec (group, i), data);
  }
}

/* Takes over `fact`. */
static void
add_fact (GString *line, char *fact)
{
  g_string_append_printf (line, line->len > 0 ? " · %s" : "%s", fact);
  g_free (fact);
}

/* An option at zero, off or unset is left out. */
static void
add_option (MvOptions *group, const MvOptionSpec *spec, gpointer line)
{
  const GValue *value = mv_options_peek (group, spec->name);
  g_autofree char *text = NULL;

  if (G_VALUE_HOLDS_BOOLEAN (value) && g_value_get_boolean (value))
    add_fact (line, g_strdup (_ (spec->label)));
  else if (G_VALUE_HOLDS_INT (value) && g_value_get_int (value) != 0)
    text = g_strdup_printf ("%d", g_value_get_int (value));
  else if (G_VALUE_HOLDS_DOUBLE (value) && g_value_get_double (value) != 0)
    text = g_strdup_printf ("%g", g_value_get_double (value));
  else if (spec->type == MV_OPTION_CHOICE)
    text = g_strdup (_ (spec->choices[mv_options_get_choice (group, spec->name)].label));
  else if (G_VALUE_HOLDS_STRING (value))
    text = g_value_dup_string (value);
  else if (spec->type == MV_OPTION_NAMES && g_value_get_boxed (value) != NULL)
    text = g_strjoinv (", ", g_value_get_boxed (value));
  if (text != NULL)
    add_fact (line, mv_text_phrase (C_ ("step", "%s: %s"), _ (spec->label), text));
}

/* Side by side, results are of the first side alone. A comparison of relations overrules the choice
 * of relations. */
static void
add_edges (GString *line, MvSession *session)
{
  MvOptions *data = mv_session_get_group (session, MV_DATA);
  const MvNetwork *network = mv_session_get_data (session);
  g_auto (MvEdgeComparison) compared =
      mv_edge_comparison_read (mv_session_get_group (session, MV_COMPARE), network);
  guint n_links = mv_session_get_snapshot (session)->graph->n_links;

  mv_text_add_plural (line, "%s linked pair", "%s linked pairs", n_links);
  if (compared.mode != MV_COMPARE_OFF)
    add_fact (line, mv_edge_comparison_dup_label (&compared, 0));
  if (compared.mode == MV_COMPARE_OVERLAY)
    add_fact (line, mv_edge_comparison_dup_label (&compared, 1));
  if (compared.mode == MV_COMPARE_OFF ||
      compared.column != mv_snapshot_get_rules (data, network).relation_column)
    add_option (data, mv_options_find_spec (data, "relations"), line);
}

char *
mv_result_describe (const MvResultKind *kind, MvSession *session)
{
  static const struct {
    MvChange input;
    const char *name;
  } data_options[] = {
    { MV_CHANGE_GRAPH, "least-weight" }, { MV_CHANGE_GRAPH, "mutual" },
    { MV_CHANGE_GRAPH, "undirected" },   { MV_CHANGE_FEATURES, "scale" },
    { MV_CHANGE_SEED, "seed" },
  };
  MvOptions *data = mv_session_get_group (session, MV_DATA);
  const MvSnapshot *snapshot = mv_session_get_snapshot (session);
  guint n_nodes = snapshot->graph->n_nodes, n_active = snapshot->active->n_columns;
  guint n_selected = mv_bitset_count (mv_session_get_selection (session));
  GString *line = g_string_new (NULL);
  MvChange inputs = 0;

  for (const MvResultKind *step = kind; step != NULL; step = step->needs)
    inputs |= mv_result_get_inputs (step, session);
  mv_text_add_plural (line, "%s node", "%s nodes", n_nodes);
  if (inputs & MV_CHANGE_SELECTION)
    mv_text_add_plural (line, "%s selected", "%s selected", n_selected);
  if (inputs & MV_CHANGE_GRAPH)
    add_edges (line, session);
  if (inputs & MV_CHANGE_FEATURES)
    mv_text_add_plural (line, "%s attribute", "%s attributes", n_active);
  for (const MvResultKind *step = kind; step != NULL; step = step->needs)
    mv_result_foreach_option (step, session, add_option, line);
  for (guint i = 0; i < G_N_ELEMENTS (data_options); i++)
    if (inputs & data_options[i].input)
      add_option (data, mv_options_find_spec (data, data_options[i].name), line);
  return g_string_free (line, FALSE);
}
