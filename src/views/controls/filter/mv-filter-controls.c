#include "views/controls/filter/mv-filter-controls.h"

#include "model/util/mv-text.h"
#include "views/base/mv-control-box.h"
#include "views/base/mv-picker.h"
#include "views/base/mv-widgets.h"
#include "views/controls/filter/mv-filter-card.h"

#include <glib/gi18n.h>

typedef struct {
  MvControlBox box;
  GtkWidget *cards, *toggle;
} MvFilterControls;

/* What the list offers before the columns. */
static const struct {
  const char *label;
  MvFilterKind kind;
  guint count;
  gboolean of_edges;
} offers[] = {
  { N_ ("A condition…"), MV_FILTER_EXPRESSION },
  { N_ ("A condition on edges…"), MV_FILTER_EXPRESSION, .of_edges = TRUE },
  { N_ ("The largest component"), MV_FILTER_COMPONENT, 1 },
  { N_ ("The k-core"), MV_FILTER_CORE, 2 },
  { N_ ("The ego network of the selection"), MV_FILTER_EGO, 1 },
};

void
mv_filter_add_for_column (MvWorkspace *workspace, gboolean of_edges, const char *name)
{
  MvSession *session = mv_workspace_get_session (workspace);
  const MvNetwork *network = mv_session_get_whole_snapshot (session)->network;
  const MvColumn *column = mv_table_find (of_edges ? network->edges->table : network->nodes, name);

  if (column == NULL)
    return;

  gboolean ranged = mv_column_is_numeric (column) && column->kind != MV_KIND_BINARY;
  g_autoptr (MvFilter) filter =
      mv_filter_new (ranged ? MV_FILTER_RANGE : MV_FILTER_LEVELS, of_edges, name, NULL);

  filter->inverted = !ranged;
  mv_session_put_filter (session, MV_NONE, filter);
}

void
mv_filter_add_for_selection (MvWorkspace *workspace, guint steps, gboolean inverted)
{
  MvSession *session = mv_workspace_get_session (workspace);
  g_auto (GStrv) ids =
      mv_network_dup_ids (mv_session_get_data (session), mv_session_get_selection (session));
  g_autoptr (MvFilter) filter =
      mv_filter_new (MV_FILTER_EGO, FALSE, NULL, (const char *const *) ids);

  filter->count = steps;
  filter->inverted = inverted;
  if (*ids == NULL)
    mv_workspace_notify_user (workspace, _ ("Select one or more nodes first"));
  else
    mv_session_put_filter (session, MV_NONE, filter);
}

static const MvNetwork *
network_of (const MvFilterControls *self)
{
  return mv_session_get_whole_snapshot (self->box.session)->network;
}

static GStrv
list_offers (gpointer self)
{
  const MvNetwork *network = network_of (self);
  g_autoptr (GStrvBuilder) labels = g_strv_builder_new ();

  for (guint i = 0; i < G_N_ELEMENTS (offers); i++)
    g_strv_builder_add (labels, _ (offers[i].label));
  for (MV_EACH_COLUMN (column, network->edges->table)) {
    g_autofree char *label = mv_text_phrase (_ ("Edges: %s"), column->name);

    g_strv_builder_add (labels, label);
  }
  for (MV_EACH_COLUMN (column, network->nodes))
    g_strv_builder_add (labels, column->name);
  return g_strv_builder_end (labels);
}

static void
on_picked (MvFilterControls *self, guint place, const char *text)
{
  const MvTable *edges = network_of (self)->edges->table;

  if (place >= G_N_ELEMENTS (offers)) {
    guint c = place - G_N_ELEMENTS (offers);

    mv_filter_add_for_column (self->box.workspace, c < edges->n_columns,
                              c < edges->n_columns ? edges->columns[c]->name : text);
  } else if (offers[place].kind == MV_FILTER_EGO) {
    mv_filter_add_for_selection (self->box.workspace, offers[place].count, FALSE);
  } else {
    g_autoptr (MvFilter) filter =
        mv_filter_new (offers[place].kind, offers[place].of_edges, NULL, NULL);

    filter->count = offers[place].count;
    mv_session_put_filter (self->box.session, MV_NONE, filter);
    /* The entry stands between the title and the line for mistakes. */
    if (filter->kind == MV_FILTER_EXPRESSION)
      gtk_widget_child_focus (gtk_widget_get_prev_sibling (gtk_widget_get_last_child (
                                  gtk_widget_get_last_child (self->cards))),
                              GTK_DIR_TAB_FORWARD);
  }
}

/* Cards stay while they can, since the user may be dragging or typing in one. */
static void
on_changed (MvFilterControls *self, guint news)
{
  if (!(news & (MV_CHANGE_FILTERS | MV_CHANGE_COLUMNS | MV_CHANGE_GRAPH)))
    return;

  guint n = g_strv_length ((char **) mv_session_get_filters (self->box.session));
  GtkWidget *card = gtk_widget_get_first_child (self->cards);
  guint place = 0;

  for (; card != NULL && place < n && mv_filter_card_update (MV_FILTER_CARD (card)); place++)
    card = gtk_widget_get_next_sibling (card);
  while (card != NULL) {
    GtkWidget *next = gtk_widget_get_next_sibling (card);

    gtk_box_remove (GTK_BOX (self->cards), card);
    card = next;
  }
  for (; place < n; place++)
    gtk_box_append (GTK_BOX (self->cards), mv_filter_card_new (self->box.workspace, place));
  gtk_widget_set_visible (self->cards, n > 0);
  gtk_widget_set_visible (self->toggle, n > 0);
  gtk_widget_set_opacity (
      self->cards,
      mv_options_get_bool (mv_workspace_get_group (self->box.workspace, MV_FILTERS), "filtering")
          ? 1
          : 0.5);
}

GtkWidget *
mv_filter_controls_new (MvWorkspace *workspace)
{
  MvFilterControls *self = mv_control_box_new (workspace, sizeof *self);
  GtkWidget *picker = mv_picker_new (_ ("Add a Filter"), list_offers, self);

  self->cards = gtk_box_new (GTK_ORIENTATION_VERTICAL, 6);
  self->toggle = mv_widget_name (g_object_new (GTK_TYPE_SWITCH, "valign", GTK_ALIGN_CENTER, NULL),
                                 _ ("Use the filters"), _ ("Switch all filters on or off"));
  mv_picker_set_text (MV_PICKER (picker), _ ("Add a filter"));
  gtk_widget_set_hexpand (picker, TRUE);
  g_signal_connect_swapped (picker, "picked", G_CALLBACK (on_picked), self);
  gtk_box_set_spacing (GTK_BOX (self->box.widget), 6);
  g_object_bind_property (mv_workspace_get_group (workspace, MV_FILTERS), "filtering", self->toggle,
                          "active", G_BINDING_BIDIRECTIONAL | G_BINDING_SYNC_CREATE);
  return mv_control_box_finish (
      self, G_CALLBACK (on_changed),
      mv_box_new (GTK_ORIENTATION_HORIZONTAL, 8, picker, self->toggle, NULL), self->cards, NULL);
}
