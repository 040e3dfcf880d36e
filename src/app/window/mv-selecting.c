#include "app/window/mv-selecting.h"

#include "app/sheet/mv-form.h"
#include "model/data/mv-attribute.h"
#include "model/edit/mv-edit.h"
#include "model/filter/mv-reach.h"
#include "model/util/mv-error.h"
#include "model/util/mv-text.h"

#include <glib/gi18n.h>

/* A category with more levels than this is not offered for comparing. */
#define MAX_LEVELS 60

void
mv_selecting_find_path (MvWorkspace *workspace)
{
  MvSession *session = mv_workspace_get_session (workspace);
  const MvGraph *graph = mv_session_get_snapshot (session)->graph;
  guint a = mv_bitset_next (mv_session_get_selection (session), 0);
  guint b = mv_bitset_next (mv_session_get_selection (session), a + 1);
  g_autoptr (MvBitset) forth = mv_reach_path (graph, a, b, TRUE),
                       back = mv_reach_path (graph, b, a, TRUE);
  g_autoptr (MvBitset) any = mv_reach_path (graph, a, b, FALSE);
  gboolean reversed =
      back != NULL && (forth == NULL || mv_bitset_count (back) < mv_bitset_count (forth));
  const MvBitset *path = reversed ? back : forth ? forth : any;

  if (path == NULL) {
    mv_workspace_notify_user (workspace, _ ("No path joins these two nodes"));
    return;
  }

  guint n = mv_bitset_count (path) - 1;
  g_autofree char *from = mv_style_dup_name (mv_workspace_get_style (workspace), reversed ? b : a);
  g_autofree char *to = mv_style_dup_name (mv_workspace_get_style (workspace), reversed ? a : b);
  g_autofree char *message =
      mv_text_phrase (path == any ? ngettext ("%u step between %s and %s, ignoring direction",
                                              "%u steps between %s and %s, ignoring direction", n)
                                  : ngettext ("%u step from %s to %s", "%u steps from %s to %s", n),
                      n, from, to);

  mv_session_select (session, path, MV_ORIGIN_STRUCTURE, NULL);
  mv_workspace_notify_user (workspace, message);
}

static char *
run_save (MvForm *form, gboolean accepted, GError **error)
{
  MvSession *session = mv_form_get_session (form);
  const MvBitset *selection = mv_session_get_selection (session);
  g_autofree char *name = mv_form_dup_text (form, 0);

  if (!mv_edit_check_name (session, FALSE, name, error) || !accepted)
    return NULL;

  double *values = g_new0 (double, (gsize) selection->size + 1);

  MV_BITSET_FOREACH (node, selection)
    values[node] = 1;

  g_autoptr (MvColumn) column =
      mv_column_new_numeric (name, MV_KIND_BINARY, MV_ROLE_ATTRIBUTE, selection->size, values);

  mv_session_begin (session, _ ("Save selection"), FALSE);
  /* Saving a selection must not change the similarities and the clusters. */
  mv_workspace_set_active (mv_form_get_workspace (form), column, FALSE);
  mv_session_put_column (session, column);
  if (mv_options_get_choice (mv_session_get_group (session, MV_SELECTION), "origin") ==
      MV_ORIGIN_STRUCTURE)
    mv_session_set (session, MV_SELECTION, "origin", "column", "origin-column", name, NULL);
  mv_session_end (session);
  return mv_text_phrase (_ ("Added the column “%s”"), name);
}

void
mv_selecting_ask_to_save (GtkWidget *parent, MvWorkspace *workspace)
{
  MvForm *form =
      mv_form_new (parent, workspace, _ ("Save Selection as a Column"),
                   _ ("Search for its name to select these nodes again."), _ ("_Save"), run_save);
  g_autofree char *name = mv_table_unique_name (
      mv_session_get_snapshot (mv_form_get_session (form))->network->nodes, _ ("selection"));

  mv_form_add_entry (form, _ ("Name"), name);
  mv_form_present (form);
}

/* The yes-or-no columns, latest first, and then the levels of categories. */
static GArray *
list_groups (const MvTable *nodes)
{
  GArray *groups = g_array_new (FALSE, FALSE, sizeof (MvAttribute));

  for (guint c = nodes->n_columns; c-- > 0;)
    if (nodes->columns[c]->kind == MV_KIND_BINARY)
      g_array_append_vals (groups, &(MvAttribute){ nodes->columns[c], MV_NONE }, 1);
  for (MV_EACH_COLUMN (column, nodes))
    for (guint level = 0; column->kind == MV_KIND_CATEGORY && column->n_levels <= MAX_LEVELS &&
                          level < column->n_levels;
         level++)
      g_array_append_vals (groups, &(MvAttribute){ column, level }, 1);
  return groups;
}

static char *
run_compare (MvForm *form, gboolean accepted, GError **error)
{
  MvSession *session = mv_form_get_session (form);
  g_autoptr (GArray) groups = list_groups (mv_form_get_subject (form));
  MvAttribute own = g_array_index (groups, MvAttribute, mv_form_get_choice (form, 0));
  g_autoptr (MvBitset) first = mv_attribute_select (own), both = mv_bitset_copy (first);
  g_autoptr (MvBitset) second =
      mv_attribute_select (g_array_index (groups, MvAttribute, mv_form_get_choice (form, 1)));
  g_autofree char *name = mv_form_dup_text (form, 1);

  mv_bitset_intersect (both, second);
  mv_bitset_subtract (first, both);
  mv_bitset_subtract (second, both);
  if (mv_bitset_is_empty (first) || mv_bitset_is_empty (second)) {
    mv_usage_error (error, _ ("Each group needs a node that is not in the other"));
    return NULL;
  }
  if (!accepted)
    return g_strdup_printf (_ ("Nodes: %u against %u. In both, and so left out: %u."),
                            mv_bitset_count (first), mv_bitset_count (second),
                            mv_bitset_count (both));
  mv_session_begin (session, _ ("Compare groups"), FALSE);
  mv_workspace_pick_by (mv_form_get_workspace (form), first, 0, own.column);
  mv_session_set (session, MV_SELECTION, "against", second, "against-name", name, NULL);
  mv_session_set (session, MV_PANELS, "tab", "table", NULL);
  mv_session_end (session);
  return NULL;
}

void
mv_selecting_ask_to_compare (GtkWidget *parent, MvWorkspace *workspace)
{
  const MvTable *nodes =
      mv_session_get_snapshot (mv_workspace_get_session (workspace))->network->nodes;
  g_autoptr (GArray) groups = list_groups (nodes);
  g_auto (GStrv) labels = g_new0 (char *, groups->len + 1);

  if (groups->len < 2) {
    mv_workspace_notify_user (workspace, _ ("Save two selections as columns first"));
    return;
  }

  MvForm *form = mv_form_new (parent, workspace, _ ("Compare Two Groups"),
                              _ ("The significance table then sets the first against the second, "
                                 "rather than against all other nodes."),
                              _ ("C_ompare"), run_compare);
  gboolean saved = g_array_index (groups, MvAttribute, 1).level == MV_NONE;

  for (guint i = 0; i < groups->len; i++)
    labels[i] = mv_attribute_dup_label (g_array_index (groups, MvAttribute, i));
  mv_form_set_subject (form, mv_table_ref (nodes), (GDestroyNotify) mv_table_unref);
  mv_form_add_choice (form, _ ("First group"), (const char *const *) labels, saved);
  mv_form_add_choice (form, _ ("Second group"), (const char *const *) labels, !saved);
  mv_form_present (form);
}
