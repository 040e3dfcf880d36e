#include "layout/layers/mv-columns-layout.h"
#include "model/util/mv-text.h"
#include "views/base/mv-control-box.h"
#include "views/base/mv-control.h"
#include "views/base/mv-widgets.h"
#include "views/layouts/layers/mv-division-widgets.h"
#include "views/layouts/mv-layout-ui.h"

#include <glib/gi18n.h>
#include <math.h>

#define MILLISECONDS_A_PERIOD 800

typedef struct {
  MvControlBox box;
  MvColumnsLayout *layout;
  GtkWidget *group, *time, *period, *step, *offer, *play, *moment, *forward, *select_forward, *list;
  GtkAdjustment *slider; /* the periods, and after them all at once */
  guint timer;
  guint played; /* the period that playing has come to */
  gboolean updating;
} Controls;

/* A whole drag or a whole showing is one undo step. */
static void
go_to (Controls *self, guint period)
{
  const MvDivision *periods = mv_columns_layout_get_evolution (self->layout)->periods;

  mv_session_begin_keyed (self->box.session, _ ("Cross-section"), "cross-section");
  g_object_set (self->layout, "moment",
                period < periods->n_parts ? mv_division_get_key (periods, period) : NULL, NULL);
  mv_session_end (self->box.session);
}

static void
show_playing (Controls *self)
{
  gtk_button_set_icon_name (GTK_BUTTON (self->play), self->timer ? "media-playback-pause-symbolic"
                                                                 : "media-playback-start-symbolic");
  mv_widget_name (self->play, self->timer ? _ ("Pause") : _ ("Play"),
                  self->timer ? _ ("Pause") : _ ("Step through the periods"));
}

static void
stop_playing (Controls *self)
{
  if (self->timer == 0)
    return;
  g_clear_handle_id (&self->timer, g_source_remove);
  show_playing (self);
}

static gboolean
on_tick (gpointer data)
{
  Controls *self = data;

  if (++self->played >= mv_columns_layout_get_evolution (self->layout)->periods->n_parts) {
    self->timer = 0;
    show_playing (self);
  }
  go_to (self, self->played);
  return self->timer != 0;
}

static void
on_play (Controls *self)
{
  guint moment = mv_columns_layout_get_moment (self->layout);

  if (self->timer != 0) {
    stop_playing (self);
    return;
  }
  self->played = moment == MV_NONE ? 0 : moment;
  go_to (self, self->played);
  self->timer = g_timeout_add (MILLISECONDS_A_PERIOD, on_tick, self);
  show_playing (self);
}

static void
on_slid (Controls *self)
{
  if (!self->updating)
    go_to (self, (guint) round (gtk_adjustment_get_value (self->slider)));
}

static void
on_select_forward (Controls *self)
{
  g_autoptr (MvBitset) nodes =
      mv_evolution_select_arrow (mv_columns_layout_get_evolution (self->layout), NULL);

  mv_workspace_pick (self->box.workspace, nodes, 0, MV_ORIGIN_STRUCTURE, NULL);
}

static void
on_group (gpointer data, guint group, MvPartAction action, GdkModifierType modifiers)
{
  Controls *self = data;
  const MvEvolution *evolution = mv_columns_layout_get_evolution (self->layout);
  guint moment = mv_columns_layout_get_moment (self->layout);
  g_autoptr (MvBitset) nodes =
      moment == MV_NONE
          ? mv_division_select (evolution->groups, group)
          : mv_evolution_select_segment (evolution, group * evolution->periods->n_parts + moment);

  mv_workspace_pick_by (self->box.workspace, nodes, modifiers, evolution->groups->column);
}

static void
show_moment (Controls *self, const MvEvolution *evolution)
{
  const MvDivision *groups = evolution->groups, *periods = evolution->periods;
  guint moment = mv_columns_layout_get_moment (self->layout), counts[MV_DIVISION_MAX + 2];
  const char *name = moment == MV_NONE ? _ ("All periods") : periods->labels[moment];

  /* The slider or an undo has taken over. */
  if (moment != self->played)
    stop_playing (self);
  self->updating = TRUE;
  gtk_adjustment_configure (self->slider, MIN (moment, periods->n_parts), 0, periods->n_parts, 1, 5,
                            0);
  self->updating = FALSE;
  gtk_inscription_set_text (GTK_INSCRIPTION (self->moment), name);
  mv_widget_describe (gtk_widget_get_next_sibling (self->play), name);
  for (guint g = 0; g < groups->n_parts; g++)
    counts[g] =
        moment == MV_NONE ? groups->counts[g] : evolution->sizes[g * periods->n_parts + moment];
  mv_part_list_show (self->list, groups->n_parts, (const char *const *) groups->labels, counts, 0);
}

static void
on_changed (Controls *self, guint news)
{
  if (!(news & (MV_CHANGE_LAYOUT | MV_CHANGE_COLUMNS | MV_CHANGE_GRAPH | MV_CHANGE_APPEARANCE)))
    return;

  const MvEvolution *evolution = mv_columns_layout_get_evolution (self->layout);
  const MvDivision *groups = evolution->groups, *periods = evolution->periods;
  g_autofree char *count = mv_text_count (evolution->n_forward);
  g_autofree char *text = g_strdup_printf (_ ("Forward in time (%s)"), count);

  mv_division_picker_show (self->group, MV_OPTIONS (self->layout), "group", groups);
  mv_division_picker_show (self->time, MV_OPTIONS (self->layout), "time", periods);
  gtk_widget_set_visible (self->period,
                          periods->column != NULL && periods->column->kind == MV_KIND_DATE);
  gtk_widget_set_visible (self->step,
                          periods->column != NULL && periods->column->kind != MV_KIND_DATE);
  mv_offer_show (self->offer, groups->notice ? groups->notice : periods->notice,
                 groups->n_too_many > 0);
  if (g_strcmp0 (gtk_check_button_get_label (GTK_CHECK_BUTTON (self->forward)), text) != 0)
    gtk_check_button_set_label (GTK_CHECK_BUTTON (self->forward), text);
  gtk_widget_set_visible (gtk_widget_get_parent (self->forward),
                          evolution->snapshot->graph->directed);
  gtk_widget_set_sensitive (self->select_forward, evolution->n_forward > 0);
  show_moment (self, evolution);
}

static GtkWidget *
create_player (Controls *self)
{
  self->slider = gtk_adjustment_new (0, 0, 1, 1, 5, 0);
  self->play = mv_icon_button_new ("media-playback-start-symbolic", _ ("Play"), NULL);
  self->moment = g_object_new (GTK_TYPE_INSCRIPTION, "xalign", 1.0, "min-chars", 11, NULL);
  gtk_widget_add_css_class (self->moment, "dim-label");

  GtkWidget *scale = g_object_new (GTK_TYPE_SCALE, "adjustment", self->slider, "round-digits", 0,
                                   "hexpand", TRUE, NULL);

  show_playing (self);
  g_signal_connect_swapped (self->play, "clicked", G_CALLBACK (on_play), self);
  mv_control_box_connect (self, self->slider, "value-changed", G_CALLBACK (on_slid));
  mv_widget_name (
      scale, _ ("Cross-section"),
      _ ("Show one period, and only the edges that start in it. The right end shows all"));
  return mv_box_new (GTK_ORIENTATION_VERTICAL, 0,
                     mv_box_new (GTK_ORIENTATION_HORIZONTAL, 0,
                                 mv_label_new (_ ("Cross-section"), NULL), self->moment, NULL),
                     mv_box_new (GTK_ORIENTATION_HORIZONTAL, 2, self->play, scale, NULL), NULL);
}

static GtkWidget *
create_controls (MvWorkspace *workspace)
{
  static const char *const of_group[] = { "keep-largest", NULL }, *const of_time[] = {
    "period", "step", "moment", NULL
  };
  Controls *self = mv_control_box_new (workspace, sizeof *self);
  MvOptions *layout = MV_OPTIONS (mv_layouts_get_shown (mv_workspace_get_session (workspace)));
  GtkWidget *topics = mv_icon_button_new ("format-justify-left-symbolic",
                                          _ ("Find Topics in Texts…"), "win.topics");

  self->layout = MV_COLUMNS_LAYOUT (layout);
  self->group = mv_division_picker_new (layout, "group", of_group);
  self->time = mv_division_picker_new (layout, "time", of_time);
  self->period = mv_control_new_row (layout, "period");
  self->step = mv_control_label (_ ("Period"), mv_auto_spin_new (layout, "step"));
  self->offer = mv_offer_new (layout);
  self->forward = mv_control_new (layout, "forward");
  self->select_forward = mv_icon_button_new ("edit-select-all-symbolic",
                                             _ ("Select the Nodes of Edges Forward in Time"), NULL);
  self->list = mv_part_list_new (FALSE, on_group, self);
  gtk_widget_set_hexpand (self->group, TRUE);
  gtk_widget_set_hexpand (self->forward, TRUE);
  g_signal_connect_swapped (self->box.widget, "notify::root", G_CALLBACK (stop_playing), self);
  g_signal_connect_swapped (self->select_forward, "clicked", G_CALLBACK (on_select_forward), self);
  return mv_control_box_finish (
      self, G_CALLBACK (on_changed),
      mv_control_label (_ ("Groups"),
                        mv_box_new (GTK_ORIENTATION_HORIZONTAL, 2, self->group, topics, NULL)),
      mv_control_label (_ ("Time"), self->time), self->period, self->step, self->offer,
      create_player (self),
      mv_box_new (GTK_ORIENTATION_HORIZONTAL, 2, self->forward, self->select_forward, NULL),
      mv_expander_new (_ ("Select a group"), self->list), NULL);
}

const MvLayoutUi mv_columns_ui = { mv_columns_layout_get_type, create_controls };
