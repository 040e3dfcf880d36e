/* A filter on levels: a tick for each of the commonest, and a search for the others. */
#include "model/expr/mv-match.h"
#include "model/util/mv-text.h"
#include "views/base/mv-control.h"
#include "views/base/mv-widgets.h"
#include "views/controls/filter/mv-filter-card.h"

#include <glib/gi18n.h>

#define MAX_ROWS 8

G_DECLARE_FINAL_TYPE (MvLevelList, mv_level_list, MV, LEVEL_LIST, GtkBox)

struct _MvLevelList {
  GtkBox parent_instance;
  MvFilterCard *card;
  MvColumn *column;
  GtkWidget *entry, *rows, *more;
  gboolean updating;
};

G_DEFINE_FINAL_TYPE (MvLevelList, mv_level_list, GTK_TYPE_BOX)

typedef struct {
  const char *name, *label;
  guint count;
} Level;

static const char *
name_of (gpointer check)
{
  return g_object_get_data (check, "mv-level");
}

static void
set_ticks (MvLevelList *self)
{
  const MvFilter *filter = mv_filter_card_get_filter (self->card);

  self->updating = TRUE;
  for (MV_EACH_CHILD (row, self->rows))
    gtk_check_button_set_active (
        GTK_CHECK_BUTTON (row),
        g_strv_contains ((const char *const *) filter->names, name_of (row)) != filter->inverted);
  self->updating = FALSE;
}

static void
on_toggled (GtkCheckButton *check, MvLevelList *self)
{
  if (self->updating)
    return;

  MvFilter *filter = mv_filter_card_get_filter (self->card);
  g_auto (GStrv) before = filter->names;

  filter->names = mv_names_toggle ((const char *const *) before, name_of (check),
                                   gtk_check_button_get_active (check) != filter->inverted);
  mv_filter_card_commit (self->card, FALSE);
}

static int
commonest_first (gconstpointer a, gconstpointer b)
{
  const Level *x = a, *y = b;

  return (x->count < y->count) - (x->count > y->count);
}

static GArray *
list_levels (const MvColumn *column)
{
  GArray *levels = g_array_new (FALSE, FALSE, sizeof (Level));
  guint n_known = column->n_rows - column->n_missing;

  if (column->kind == MV_KIND_BINARY && n_known > 0) {
    guint n_yes = (guint) (column->mean * n_known + 0.5);

    g_array_append_vals (
        levels, (Level[]){ { "1", _ ("Yes"), n_yes }, { "0", _ ("No"), n_known - n_yes } }, 2);
  }
  for (guint level = 0; level < column->n_levels; level++)
    g_array_append_vals (
        levels,
        &(Level){ column->levels[level], column->levels[level], column->level_counts[level] }, 1);
  if (column->n_missing > 0)
    g_array_append_vals (levels, &(Level){ "", _ ("(missing)"), column->n_missing }, 1);
  if (levels->len > MAX_ROWS)
    g_array_sort (levels, commonest_first);
  return levels;
}

static void
add_row (MvLevelList *self, const Level *level)
{
  GtkWidget *check = mv_counted_check_new (level->label, level->count);

  g_object_set_data_full (G_OBJECT (check), "mv-level", g_strdup (level->name), g_free);
  g_signal_connect (check, "toggled", G_CALLBACK (on_toggled), self);
  gtk_box_append (GTK_BOX (self->rows), check);
}

static void
fill (MvLevelList *self)
{
  g_autoptr (GArray) levels = list_levels (self->column);
  g_autofree char *wanted = mv_match_fold (gtk_editable_get_text (GTK_EDITABLE (self->entry)));
  guint n = 0;

  mv_box_clear (self->rows);
  for (guint i = 0; i < levels->len && n < MAX_ROWS; i++) {
    g_autofree char *label = mv_match_fold (g_array_index (levels, Level, i).label);

    if (strstr (label, wanted) != NULL) {
      add_row (self, &g_array_index (levels, Level, i));
      n++;
    }
  }

  g_autofree char *more = mv_text_plural ("%s more", "%s more", levels->len - n);

  gtk_label_set_text (GTK_LABEL (self->more), levels->len > n ? more : "");
  gtk_widget_set_visible (self->entry, levels->len > n || *wanted != '\0');
  set_ticks (self);
}

static void
on_updated (MvLevelList *self)
{
  const MvColumn *column = mv_filter_card_get_column (self->card);

  if (column != NULL && column != self->column) {
    g_clear_pointer (&self->column, mv_column_unref);
    self->column = mv_column_ref (column);
    fill (self);
  }
  set_ticks (self);
}

static void
tick_all (GtkWidget *widget, const char *action, GVariant *parameter)
{
  MvFilterCard *card = MV_LEVEL_LIST (widget)->card;
  MvFilter *filter = mv_filter_card_get_filter (card);

  g_strfreev (filter->names);
  filter->names = g_new0 (char *, 1);
  filter->inverted = g_str_equal (action, "levels.all");
  mv_filter_card_commit (card, FALSE);
}

static void
finalize (GObject *object)
{
  g_clear_pointer (&MV_LEVEL_LIST (object)->column, mv_column_unref);
  G_OBJECT_CLASS (mv_level_list_parent_class)->finalize (object);
}

static void
mv_level_list_class_init (MvLevelListClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = finalize;
  gtk_widget_class_install_action (GTK_WIDGET_CLASS (klass), "levels.all", NULL, tick_all);
  gtk_widget_class_install_action (GTK_WIDGET_CLASS (klass), "levels.none", NULL, tick_all);
}

static GtkWidget *
create_button (const char *label, const char *action)
{
  return g_object_new (GTK_TYPE_BUTTON, "label", label, "action-name", action, "has-frame", FALSE,
                       NULL);
}

static void
mv_level_list_init (MvLevelList *self)
{
  self->entry = mv_widget_name (
      g_object_new (GTK_TYPE_SEARCH_ENTRY, "placeholder-text", _ ("Find a value"), NULL),
      _ ("Find a value"), NULL);
  self->rows = gtk_box_new (GTK_ORIENTATION_VERTICAL, 0);
  self->more = mv_label_new (NULL, "dim-label");
  g_object_set (self, "orientation", GTK_ORIENTATION_VERTICAL, "spacing", 2, NULL);
  gtk_box_append (GTK_BOX (self), self->entry);
  gtk_box_append (GTK_BOX (self), self->rows);
  gtk_box_append (GTK_BOX (self), mv_box_new (GTK_ORIENTATION_HORIZONTAL, 0, self->more,
                                              create_button (_ ("All"), "levels.all"),
                                              create_button (_ ("None"), "levels.none"), NULL));
  g_signal_connect_swapped (self->entry, "search-changed", G_CALLBACK (fill), self);
}

GtkWidget *
mv_level_list_new (MvFilterCard *card)
{
  MvLevelList *self = g_object_new (mv_level_list_get_type (), NULL);

  self->card = card;
  g_signal_connect_object (card, "updated", G_CALLBACK (on_updated), self, G_CONNECT_SWAPPED);
  return GTK_WIDGET (self);
}
