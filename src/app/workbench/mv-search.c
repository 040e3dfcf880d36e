#include "app/workbench/mv-search.h"

#include "model/expr/mv-expr.h"
#include "model/expr/mv-find.h"
#include "model/filter/mv-subnetwork.h"
#include "model/util/mv-text.h"
#include "views/base/mv-widgets.h"
#include "views/controls/filter/mv-completer.h"

#include <glib/gi18n.h>

/* The nodes that meet the text as a condition, or else those that hold it. */
static MvBitset *
find (const MvNetwork *network, const MvStyle *style, const char *typed, const MvColumn **column,
      guint *place, GError **error)
{
  g_autoptr (MvTable) table = mv_network_dup_table (network, FALSE);
  g_autofree char *text = g_strstrip (g_strdup (typed));
  MvBitset *nodes = mv_expr_select_rows (table, typed, column, place, error);

  return nodes ? nodes
               : mv_find_text (network,
                               style->label_column
                                   ? mv_network_find_column (network, style->label_column->name)
                                   : NULL,
                               text);
}

static guint
count_hidden (MvWorkspace *workspace, const char *typed)
{
  MvSession *session = mv_workspace_get_session (workspace);
  const MvSubnetwork *subnetwork = mv_session_get_subnetwork (session);
  const MvColumn *column = NULL;
  guint place, count = 0;

  if (subnetwork == NULL)
    return 0;

  g_autoptr (MvBitset) nodes =
      find (subnetwork->whole, mv_workspace_get_style (workspace), typed, &column, &place, NULL);

  MV_BITSET_FOREACH (node, nodes)
    count += !mv_bitset_has (subnetwork->nodes, node);
  return count;
}

static void
on_search (GtkEditable *entry, MvWorkspace *workspace)
{
  GtkLabel *outcome =
      GTK_LABEL (gtk_widget_get_next_sibling (gtk_widget_get_parent (GTK_WIDGET (entry))));
  const MvStyle *style = mv_workspace_get_style (workspace);
  g_autofree char *text = g_strstrip (g_strdup (gtk_editable_get_text (entry)));
  g_autoptr (GError) error = NULL;
  const MvColumn *column = NULL;
  guint place = MV_NONE;

  g_object_set_data_full (G_OBJECT (entry), "mv-searched", g_strdup (gtk_editable_get_text (entry)),
                          g_free);
  gtk_label_set_text (outcome, "");
  mv_completer_mark (entry, MV_NONE);
  if (*text == '\0')
    return;

  g_autoptr (MvBitset) nodes = find (style->snapshot->network, style, gtk_editable_get_text (entry),
                                     &column, &place, &error);
  MvOrigin origin = error != NULL    ? MV_ORIGIN_STRUCTURE
                    : column != NULL ? MV_ORIGIN_COLUMN
                                     : MV_ORIGIN_FEATURES;

  /* The significance table has no rows for a text. */
  if (column != NULL && column->kind == MV_KIND_TEXT) {
    column = NULL;
    origin = MV_ORIGIN_STRUCTURE;
  }

  guint n = mv_bitset_count (nodes);
  guint n_hidden = count_hidden (workspace, gtk_editable_get_text (entry));
  g_autoptr (GString) report = g_string_new (NULL);
  gboolean mistaken = n == 0 && error != NULL && mv_find_is_condition (text);

  mv_text_add_plural (report, "%s node", "%s nodes", n);
  if (n_hidden > 0)
    mv_text_add_plural (report, "%s more is hidden by filters", "%s more are hidden by filters",
                        n_hidden);
  gtk_label_set_text (outcome, mistaken ? error->message : report->str);
  gtk_widget_set_tooltip_text (GTK_WIDGET (outcome), gtk_label_get_text (outcome));
  mv_widget_describe (GTK_WIDGET (entry), gtk_label_get_text (outcome));
  gtk_widget_set_css_classes (GTK_WIDGET (outcome),
                              (const char *[]){ mistaken ? "error" : "dim-label", NULL });
  if (mistaken)
    mv_completer_mark (entry, place);
  else
    mv_workspace_brush (workspace, nodes, nodes, 0, origin, column ? column->name : NULL);
}

/* This comes with a delay, and must not undo what the user has done since pressing Enter. */
static void
on_typed (GtkEditable *entry, MvWorkspace *workspace)
{
  if (g_strcmp0 (gtk_editable_get_text (entry),
                 g_object_get_data (G_OBJECT (entry), "mv-searched")) != 0)
    on_search (entry, workspace);
}

/* The entry takes the keys of these commands for itself. */
static void
pass_on (GtkWidget *entry, const char *action)
{
  gtk_widget_activate_action (entry, action, NULL);
}

/* GTK 4.8 does not tell screen readers of a focus that comes before the bar has slid in. */
static void
repeat_focus (GtkWidget *entry)
{
  GtkRoot *root = gtk_widget_get_root (entry);
  GtkWidget *focus = gtk_root_get_focus (root);

  if (focus != NULL && gtk_widget_is_ancestor (focus, entry)) {
    gtk_root_set_focus (root, NULL);
    gtk_root_set_focus (root, focus);
  }
}

GtkWidget *
mv_search_new (MvWorkspace *workspace)
{
  GtkWidget *entry =
      g_object_new (GTK_TYPE_SEARCH_ENTRY, "placeholder-text",
                    /* Translators: "and" is a word of the search language, and is not translated */
                    _ ("A name, a value, or a condition such as age > 40 and city = Lyon"),
                    "width-request", 460, NULL);
  GtkWidget *outcome = mv_label_new (NULL, "dim-label");
  GtkWidget *bar = g_object_new (GTK_TYPE_SEARCH_BAR, "child",
                                 mv_box_new (GTK_ORIENTATION_HORIZONTAL, 12,
                                             mv_completer_new (workspace, entry, 0), outcome, NULL),
                                 NULL);

  mv_widget_name (entry, _ ("Search nodes"), NULL);
  gtk_widget_set_size_request (outcome, 480, -1);
  g_object_set_data (G_OBJECT (bar), "mv-entry", entry);
  gtk_search_bar_connect_entry (GTK_SEARCH_BAR (bar), GTK_EDITABLE (entry));
  g_signal_connect_object (entry, "search-changed", G_CALLBACK (on_typed), workspace, 0);
  g_signal_connect_object (entry, "activate", G_CALLBACK (on_search), workspace, 0);
  g_signal_connect_after (entry, "map", G_CALLBACK (repeat_focus), NULL);
  g_signal_connect (entry, "next-match", G_CALLBACK (pass_on), (gpointer) "win.add-neighbours");
  g_signal_connect (entry, "previous-match", G_CALLBACK (pass_on), (gpointer) "win.select-path");
  return bar;
}

void
mv_search_focus (GtkWidget *bar)
{
  gtk_search_bar_set_search_mode (GTK_SEARCH_BAR (bar), TRUE);
  gtk_widget_grab_focus (g_object_get_data (G_OBJECT (bar), "mv-entry"));
}
