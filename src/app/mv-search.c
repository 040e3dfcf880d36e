#include "app/mv-search.h"

#include "model/mv-expr.h"
#include "model/mv-text.h"
#include "views/mv-widgets.h"

#include <glib/gi18n.h>
#include <string.h>

static gboolean
holds (const char *text, const char *folded)
{
  g_autofree char *haystack = g_utf8_casefold (text, -1);

  return strstr (haystack, folded) != NULL;
}

static MvBitset *
select_by_name (const MvStyle *style, const char *text)
{
  const MvNetwork *network = style->snapshot->network;
  g_autofree char *folded = g_utf8_casefold (text, -1);
  MvBitset *nodes = mv_bitset_new (network->n_nodes);

  for (guint i = 0; i < network->n_nodes; i++) {
    g_autofree char *name = mv_style_dup_name (style, i);

    if (holds (name, folded) || g_str_equal (mv_network_get_id (network, i), text))
      mv_bitset_add (nodes, i);
  }
  return nodes;
}

static void
on_search (GtkEditable *entry, MvWorkspace *workspace)
{
  GtkLabel *outcome = GTK_LABEL (gtk_widget_get_next_sibling (GTK_WIDGET (entry)));
  const MvStyle *style = mv_workspace_get_style (workspace);
  g_autofree char *text = g_strstrip (g_strdup (gtk_editable_get_text (entry)));
  g_autoptr (GError) error = NULL;
  const MvColumn *column = NULL;

  gtk_label_set_text (outcome, "");
  if (*text == '\0')
    return;

  g_autoptr (MvBitset) nodes = mv_expr_select (style->snapshot->network, text, &column, &error);

  if (nodes == NULL)
    nodes = select_by_name (style, text);

  guint n = mv_bitset_count (nodes);
  g_autofree char *count = mv_text_count (n);
  g_autofree char *message = g_strdup_printf (ngettext ("%s node", "%s nodes", n), count);
  gboolean mistaken = n == 0 && error != NULL && strpbrk (text, "=<>~") != NULL;

  gtk_label_set_text (outcome, mistaken ? error->message : message);
  gtk_widget_set_tooltip_text (GTK_WIDGET (outcome), gtk_label_get_text (outcome));
  if (!mistaken)
    mv_workspace_brush (workspace, nodes, nodes, 0, column ? MV_ORIGIN_COLUMN : MV_ORIGIN_STRUCTURE,
                        column ? column->name : NULL);
}

GtkWidget *
mv_search_new (MvWorkspace *workspace)
{
  GtkWidget *entry = g_object_new (GTK_TYPE_SEARCH_ENTRY, "placeholder-text",
                                   _ ("A name, or a condition such as age > 40 and city = Lyon"),
                                   "width-request", 460, NULL);
  GtkWidget *outcome = mv_label_new (NULL, "dim-label");
  GtkWidget *bar =
      g_object_new (GTK_TYPE_SEARCH_BAR, "child",
                    mv_box_new (GTK_ORIENTATION_HORIZONTAL, 12, entry, outcome, NULL), NULL);

  mv_widget_name (entry, _ ("Search nodes"), NULL);
  gtk_widget_set_size_request (outcome, 400, -1);
  g_object_set_data (G_OBJECT (bar), "mv-entry", entry);
  gtk_search_bar_connect_entry (GTK_SEARCH_BAR (bar), GTK_EDITABLE (entry));
  g_signal_connect_object (entry, "search-changed", G_CALLBACK (on_search), workspace, 0);
  g_signal_connect_object (entry, "activate", G_CALLBACK (on_search), workspace, 0);
  return bar;
}

void
mv_search_focus (GtkWidget *bar)
{
  gtk_search_bar_set_search_mode (GTK_SEARCH_BAR (bar), TRUE);
  gtk_widget_grab_focus (g_object_get_data (G_OBJECT (bar), "mv-entry"));
}
