#include "views/controls/mv-compare-controls.h"

#include "model/filter/mv-edge-comparison.h"
#include "model/util/mv-text.h"
#include "views/base/mv-control-box.h"
#include "views/base/mv-control.h"
#include "views/base/mv-picker.h"
#include "views/base/mv-widgets.h"

#include <glib/gi18n.h>

typedef struct {
  MvControlBox box;
  MvOptions *group;
  GtkWidget *settings, *column, *pickers[2], *entries[2], *note;
} MvCompareControls;

static MvEdgeComparison
read_comparison (const MvCompareControls *self)
{
  return mv_edge_comparison_read (self->group, mv_session_get_data (self->box.session));
}

static GStrv
list_columns (gpointer self)
{
  return mv_edge_comparison_list_columns (mv_session_get_data (((MvControlBox *) self)->session));
}

static GStrv
list_texts (gpointer self)
{
  g_auto (MvEdgeComparison) comparison = read_comparison (self);

  return mv_edge_comparison_list_texts (&comparison,
                                        mv_session_get_data (((MvControlBox *) self)->session));
}

static void
set_sides (MvCompareControls *self, const char *column, const char *first, const char *second)
{
  mv_session_begin (self->box.session, _ ("Comparison"), FALSE);
  g_object_set (self->group, "compare-by", column, "first", first, "second", second, NULL);
  mv_session_end (self->box.session);
}

static void
on_column (MvCompareControls *self, guint place, const char *name)
{
  set_sides (self, name, NULL, NULL);
}

static void
on_picked (MvCompareControls *self, guint place, const char *text, GtkWidget *control)
{
  g_auto (MvEdgeComparison) comparison = read_comparison (self);
  gboolean first = control == self->pickers[0] || control == self->entries[0];

  if (comparison.column != NULL && !g_str_equal (text, comparison.texts[!first]))
    set_sides (self, comparison.column->name, first ? text : comparison.texts[0],
               first ? comparison.texts[1] : text);
}

static void
on_typed (MvCompareControls *self, GtkWidget *entry)
{
  on_picked (self, 0, gtk_editable_get_text (GTK_EDITABLE (entry)), entry);
}

static void
on_left (MvCompareControls *self, GtkEventController *focus)
{
  on_typed (self, gtk_event_controller_get_widget (focus));
}

static void
on_swap (MvCompareControls *self)
{
  g_auto (MvEdgeComparison) comparison = read_comparison (self);

  if (comparison.column != NULL)
    set_sides (self, comparison.column->name, comparison.texts[1], comparison.texts[0]);
}

static char *
explain (const MvEdgeComparison *comparison)
{
  const char *counted = comparison->mode == MV_COMPARE_SIDE
                            ? _ ("The other views follow the first picture.")
                            : _ ("The other views follow both together.");

  if (!comparison->of_nodes)
    return g_strdup (counted);
  /* Translators: a column's name, and a further sentence */
  return mv_text_phrase (_ ("An edge has the “%s” of its source. %s"), comparison->column->name,
                         counted);
}

static void
update (MvCompareControls *self, guint news)
{
  if (!(news & (MV_CHANGE_GRAPH | MV_CHANGE_COLUMNS)))
    return;

  g_auto (MvEdgeComparison) comparison = read_comparison (self);
  g_autoptr (GError) error = NULL;
  gboolean sound =
      mv_edge_comparison_check (self->group, mv_session_get_data (self->box.session), &error);
  gboolean on = mv_options_get_choice (self->group, "compare") != MV_COMPARE_OFF;
  g_autofree char *note = sound ? explain (&comparison) : g_strdup (error->message);

  gtk_widget_set_visible (self->settings, on);
  mv_label_show (self->note, note, sound ? "dim-label" : "error");
  mv_picker_set_text (MV_PICKER (self->column),
                      comparison.column ? comparison.column->name : _ ("None"));
  for (guint side = 0; side < 2; side++) {
    gboolean typed = comparison.column != NULL && mv_column_is_numeric (comparison.column);

    gtk_widget_set_visible (self->entries[side], typed);
    gtk_widget_set_hexpand (self->pickers[side], !typed);
    gtk_editable_set_text (GTK_EDITABLE (self->entries[side]),
                           comparison.column ? comparison.texts[side] : "");
    if (typed)
      mv_picker_set_icon (MV_PICKER (self->pickers[side]), "pan-down-symbolic");
    else
      mv_picker_set_text (MV_PICKER (self->pickers[side]),
                          comparison.column ? comparison.texts[side] : _ ("None"));
  }
}

static GtkWidget *
create_side (MvCompareControls *self, guint side, const char *label, const char *name,
             const char *range_name)
{
  GtkEventController *focus = gtk_event_controller_focus_new ();

  self->pickers[side] = mv_picker_new (name, list_texts, self);
  self->entries[side] =
      mv_widget_name (g_object_new (GTK_TYPE_ENTRY, "width-chars", 5, "hexpand", TRUE, NULL),
                      range_name, _ ("A value, or a range such as 1990..1999"));
  gtk_widget_add_controller (self->entries[side], focus);
  g_signal_connect_swapped (self->pickers[side], "picked", G_CALLBACK (on_picked), self);
  g_signal_connect_swapped (self->entries[side], "activate", G_CALLBACK (on_typed), self);
  mv_control_box_connect (self, focus, "leave", G_CALLBACK (on_left));
  return mv_control_label (label, mv_box_new (GTK_ORIENTATION_HORIZONTAL, 0, self->entries[side],
                                              self->pickers[side], NULL));
}

GtkWidget *
mv_compare_controls_new (MvWorkspace *workspace)
{
  MvCompareControls *self = mv_control_box_new (workspace, sizeof *self);
  GtkWidget *swap =
      mv_icon_button_new ("object-flip-horizontal-symbolic", _ ("Swap the Two"), NULL);

  self->group = mv_workspace_get_group (workspace, MV_COMPARE);
  self->column = mv_picker_new (_ ("Compare by"), list_columns, self);
  self->note = mv_paragraph_new (NULL, NULL);
  gtk_widget_set_hexpand (self->column, TRUE);
  self->settings = mv_box_new (
      GTK_ORIENTATION_VERTICAL, 5,
      /* Translators: followed by the column that two pictures are compared by */
      mv_control_label (_ ("By"),
                        mv_box_new (GTK_ORIENTATION_HORIZONTAL, 2, self->column, swap, NULL)),
      create_side (self, 0, _ ("First"), _ ("First side"), _ ("First range")),
      create_side (self, 1, _ ("Second"), _ ("Second side"), _ ("Second range")), self->note, NULL);
  g_signal_connect_swapped (self->column, "picked", G_CALLBACK (on_column), self);
  g_signal_connect_swapped (swap, "clicked", G_CALLBACK (on_swap), self);
  return mv_control_box_finish (self, G_CALLBACK (update), mv_control_new (self->group, "compare"),
                                self->settings, NULL);
}
