#include "views/charts/graph/mv-pair-view.h"

#include "layout/mv-compare-session.h"
#include "model/filter/mv-edge-comparison.h"
#include "views/base/mv-plot.h"
#include "views/charts/graph/mv-graph-view.h"

G_DECLARE_FINAL_TYPE (MvPairView, mv_pair_view, MV, PAIR_VIEW, GtkBox)

struct _MvPairView {
  GtkBox parent_instance;
  MvWorkspace *workspace;
  GtkWidget *first;

  /* NULL unless two sides are shown. */
  GtkWidget *second;
  MvCompareSession *compare_session;
  MvRunner *runner;
};

G_DEFINE_FINAL_TYPE (MvPairView, mv_pair_view, GTK_TYPE_BOX)

static void
on_frame (MvPairView *self)
{
  mv_plot_mark_moving (MV_PLOT (self->first));
  mv_plot_mark_moving (MV_PLOT (self->second));
}

static void
close_second (MvPairView *self)
{
  if (self->second == NULL)
    return;
  mv_graph_view_part (self->first);
  gtk_box_remove (GTK_BOX (self), g_steal_pointer (&self->second));
  g_signal_handlers_disconnect_by_data (self->runner, self);
  g_clear_object (&self->runner);
  g_clear_pointer (&self->compare_session, mv_compare_session_free);
}

static void
open_second (MvPairView *self)
{
  self->compare_session = mv_compare_session_new (mv_workspace_get_session (self->workspace));
  self->runner = mv_workspace_new_runner (self->workspace,
                                          mv_compare_session_get_session (self->compare_session));
  /* Its positions are not saved, so an export must be able to find the same ones again. */
  mv_runner_make_repeatable (self->runner);
  self->second = mv_graph_view_new_second (self->first, self->compare_session, self->runner);
  g_signal_connect_swapped (self->runner, "changed", G_CALLBACK (on_frame), self);
  gtk_box_append (GTK_BOX (self), self->second);
}

static void
update (MvPairView *self, guint news)
{
  MvSession *session = mv_workspace_get_session (self->workspace);

  if (news & (MV_CHANGE_GRAPH | MV_CHANGE_COLUMNS)) {
    g_auto (MvEdgeComparison) comparison = mv_edge_comparison_read (
        mv_session_get_group (session, MV_COMPARE), mv_session_get_data (session));

    if (comparison.mode != MV_COMPARE_SIDE)
      close_second (self);
    else if (self->second == NULL)
      open_second (self);
  }
  if (self->compare_session != NULL &&
      (news & MV_CHANGE_ALL &
       ~(MV_CHANGE_HOVER | MV_CHANGE_HIGHLIGHT | MV_CHANGE_CAMERA | MV_CHANGE_HISTORY)))
    mv_compare_session_follow (self->compare_session);
}

static void
dispose (GObject *object)
{
  MvPairView *self = MV_PAIR_VIEW (object);

  close_second (self);
  g_clear_object (&self->workspace);
  G_OBJECT_CLASS (mv_pair_view_parent_class)->dispose (object);
}

static void
mv_pair_view_class_init (MvPairViewClass *klass)
{
  G_OBJECT_CLASS (klass)->dispose = dispose;
  gtk_widget_class_set_css_name (GTK_WIDGET_CLASS (klass), "pair");
}

static void
mv_pair_view_init (MvPairView *self)
{
}

GtkWidget *
mv_pair_view_new (MvWorkspace *workspace, GtkWidget *first)
{
  MvPairView *self =
      g_object_new (mv_pair_view_get_type (), "homogeneous", TRUE, "spacing", 1, NULL);

  self->workspace = g_object_ref (workspace);
  self->first = first;
  gtk_box_append (GTK_BOX (self), first);
  mv_workspace_observe (workspace, update, self);
  update (self, MV_CHANGE_GRAPH);
  return GTK_WIDGET (self);
}
