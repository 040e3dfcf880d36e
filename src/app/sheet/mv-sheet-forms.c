#include "app/sheet/mv-sheet-forms.h"

#include "app/sheet/mv-form.h"
#include "model/edit/mv-bins.h"
#include "model/edit/mv-edit.h"
#include "model/expr/mv-formula.h"
#include "model/util/mv-text.h"
#include "render/text/mv-wording.h"

#include <glib/gi18n.h>

#define MAX_PREVIEWED 12

static MvForm *
create_form (MvSheetView *view, const char *heading, const char *help, const char *verb,
             MvFormFunc func)
{
  MvForm *form = mv_form_new (GTK_WIDGET (view), mv_canvas_get_workspace (MV_CANVAS (view)),
                              heading, help, verb, func);

  mv_form_set_subject (form, g_object_ref (view), g_object_unref);
  return form;
}

static gboolean
is_of_edges (MvForm *form)
{
  return mv_sheet_view_get_rows (mv_form_get_subject (form))->of_edges;
}

static char *
run_node (MvForm *form, gboolean accepted, GError **error)
{
  MvSession *session = mv_form_get_session (form);
  g_autofree char *id = mv_form_dup_text (form, 0);

  if (!mv_edit_check_id (session, id, error) || !accepted)
    return NULL;
  mv_session_begin (session, _ ("Add node"), FALSE);
  mv_edit_add_node (session, id, NULL);

  const MvNetwork *shown = mv_session_get_data (session);
  guint node = mv_column_find_level (shown->ids, id);
  g_autoptr (MvBitset) nodes = mv_bitset_new (shown->n_nodes);

  if (node != MV_NONE) {
    mv_bitset_add (nodes, node);
    mv_session_select (session, nodes, MV_ORIGIN_STRUCTURE, NULL);
  }
  mv_session_end (session);
  return node == MV_NONE ? mv_text_phrase (_ ("Added “%s”, which the filters hide"), id) : NULL;
}

void
mv_sheet_ask_node (MvSheetView *view)
{
  MvForm *form = create_form (view, _ ("Add Node"), NULL, _ ("_Add"), run_node);

  mv_form_add_entry (form, _ ("Id"), "");
  mv_form_present (form);
}

static char *
run_edge (MvForm *form, gboolean accepted, GError **error)
{
  MvSession *session = mv_form_get_session (form);
  g_autofree char *from = mv_form_dup_text (form, 0), *to = mv_form_dup_text (form, 1);
  const char *source = mv_edit_find_node (session, from, error);
  const char *target = source ? mv_edit_find_node (session, to, error) : NULL;
  guint last = mv_session_get_whole (session)->edges->n_edges;

  if (target == NULL || !accepted ||
      !mv_edit_add_edge (session, source, target, mv_form_get_choice (form, 2) == 0, error))
    return NULL;

  const MvSubnetwork *subnetwork = mv_session_get_subnetwork (session);
  const MvBitset *shown = mv_session_get_snapshot (session)->graph->edges;

  if ((subnetwork != NULL && !mv_bitset_has (subnetwork->edges, last)) ||
      !mv_bitset_has (shown, shown->size - 1))
    return g_strdup (_ ("Added the edge, which the filters or the settings for edges hide"));
  if (is_of_edges (form))
    mv_sheet_view_show_row (mv_form_get_subject (form), shown->size - 1);
  return NULL;
}

void
mv_sheet_ask_edge (MvSheetView *view)
{
  MvForm *form =
      create_form (view, _ ("Add Edge"), _ ("Give each node’s id or label."), _ ("_Add"), run_edge);
  MvSession *session = mv_form_get_session (form);
  const MvEdges *edges = mv_session_get_whole (session)->edges;
  guint node = mv_bitset_next (mv_session_get_selection (session), 0);

  for (guint end = 0; end < 2; end++) {
    mv_form_add_entry (form, end == 0 ? _ ("Source") : _ ("Target"),
                       node != MV_NONE ? mv_network_get_id (mv_session_get_data (session), node)
                                       : "");
    node =
        node != MV_NONE ? mv_bitset_next (mv_session_get_selection (session), node + 1) : MV_NONE;
  }
  mv_form_add_choice (form, _ ("Direction"),
                      (const char *[]){ _ ("Directed"), _ ("Undirected"), NULL },
                      mv_bitset_is_empty (edges->directed));
  mv_form_present (form);
}

static char *
run_name (MvForm *form, gboolean accepted, GError **error)
{
  g_autofree char *old = g_strdup (mv_sheet_view_get_column (mv_form_get_subject (form))->name);
  g_autofree char *name = mv_form_dup_text (form, 0);

  if (accepted)
    mv_edit_rename_column (mv_form_get_session (form), is_of_edges (form), old, name, error);
  else if (!g_str_equal (old, name))
    mv_edit_check_name (mv_form_get_session (form), is_of_edges (form), name, error);
  return NULL;
}

void
mv_sheet_ask_name (MvSheetView *view)
{
  MvForm *form = create_form (view, _ ("Rename Column"), NULL, _ ("_Rename"), run_name);

  mv_form_add_entry (form, _ ("Name"), mv_sheet_view_get_column (view)->name);
  mv_form_present (form);
}

static char *
preview (const MvColumn *column)
{
  GString *text = g_string_new (NULL);
  g_autofree char *min = mv_wording_value (column, column->min),
                  *max = mv_wording_value (column, column->max);
  g_autofree char *mean = mv_wording_mean (column, column->mean);

  if (column->kind == MV_KIND_BINARY)
    /* Translators: %s is the percentage of rows whose value is yes */
    g_string_printf (text, _ ("Yes for %s"), mean);
  else if (mv_column_is_numeric (column))
    g_string_printf (text, _ ("From %s to %s, with a mean of %s"), min, max, mean);
  for (guint level = 0; level < MIN (column->n_levels, MAX_PREVIEWED); level++) {
    g_autofree char *count = mv_text_count (column->level_counts[level]);
    g_autofree char *start = mv_wording_shorten (column->levels[level], 44);

    g_string_append_printf (text, "%s%s (%s)", level > 0 ? " · " : "", start, count);
  }
  if (column->n_levels > MAX_PREVIEWED)
    g_string_append (text, " · …");
  if (column->n_missing > 0)
    mv_text_add_plural (text, "%s missing", "%s missing", column->n_missing);
  return g_string_free (text, FALSE);
}

/* Takes over `made`, which may be NULL. */
static char *
offer_column (MvForm *form, MvColumn *made, gboolean accepted, GError **error)
{
  g_autoptr (MvColumn) column = made;

  if (column == NULL ||
      !mv_edit_check_name (mv_form_get_session (form), is_of_edges (form), column->name, error))
    return NULL;
  if (!accepted)
    return preview (column);
  mv_session_begin (mv_form_get_session (form), _ ("Add column"), FALSE);
  /* Its sources would count twice in the similarities and the clusters. */
  if (!is_of_edges (form))
    mv_workspace_set_active (mv_form_get_workspace (form), column, FALSE);
  mv_edit_put_column (mv_form_get_session (form), is_of_edges (form), column);
  mv_session_end (mv_form_get_session (form));
  mv_sheet_view_show_column (mv_form_get_subject (form), column->name);
  return NULL;
}

static char *
run_formula (MvForm *form, gboolean accepted, GError **error)
{
  GtkEditable *entry = GTK_EDITABLE (mv_form_get_field (form, 0));
  g_autofree char *name = mv_form_dup_text (form, 1);
  guint place = MV_NONE;
  MvColumn *column =
      mv_formula_compute (mv_session_get_whole_snapshot (mv_form_get_session (form))->network,
                          is_of_edges (form), name, gtk_editable_get_text (entry), &place, error);

  mv_completer_mark (entry, column ? MV_NONE : place);
  return offer_column (form, column, accepted, error);
}

void
mv_sheet_ask_formula (MvSheetView *view)
{
  const MvSheetRows *rows = mv_sheet_view_get_rows (view);
  g_autofree char *name = mv_table_unique_name (rows->table, _ ("new column"));
  MvForm *form = create_form (view, _ ("New Column from a Formula"),
                              rows->of_edges ? _ ("Such as log(weight), or source.age - target.age")
                                             : _ ("Such as log(degree + 1), (age - mean(age)) / "
                                                  "sd(age), or if(age > 40, 'older', 'younger')"),
                              _ ("_Add"), run_formula);

  mv_form_add_formula (form, _ ("Formula"),
                       MV_COMPLETE_WHOLE | (rows->of_edges ? MV_COMPLETE_EDGES : 0));
  mv_form_add_entry (form, _ ("Name"), name);
  mv_form_present (form);
}

static char *
run_bins (MvForm *form, gboolean accepted, GError **error)
{
  const MvNetwork *whole = mv_session_get_whole_snapshot (mv_form_get_session (form))->network;
  const MvColumn *column =
      mv_table_find (is_of_edges (form) ? whole->edges->table : whole->nodes,
                     mv_sheet_view_get_column (mv_form_get_subject (form))->name);
  g_autofree char *text = mv_form_dup_text (form, 0), *name = mv_form_dup_text (form, 2);

  return offer_column (
      form,
      column ? mv_bins_compute (column, name, mv_form_get_choice (form, 1), text, error) : NULL,
      accepted, error);
}

void
mv_sheet_ask_bins (MvSheetView *view)
{
  const char *source = mv_sheet_view_get_column (view)->name;
  g_autofree char *heading = mv_text_phrase (_ ("Group “%s” into Bins"), source);
  /* Translators: the suggested name for a column that groups the column %s into ranges */
  g_autofree char *wanted = g_strdup_printf (_ ("%s bins"), source);
  g_autofree char *name = mv_table_unique_name (mv_sheet_view_get_rows (view)->table, wanted);
  MvForm *form = create_form (view, heading, NULL, _ ("_Add"), run_bins);

  mv_form_add_entry (form, _ ("Bins"), "4");
  mv_form_add_choice (
      form, _ ("Read as"),
      (const char *[]){ _ ("This many, equally wide"), _ ("This many, equally full"),
                        /* Translators: commas separate the limits in any language */
                        _ ("Limits, such as 18, 40, 65"), NULL },
      MV_BINS_WIDTH);
  mv_form_add_entry (form, _ ("Name"), name);
  mv_form_present (form);
}
