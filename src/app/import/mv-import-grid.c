#include "app/import/mv-import-grid.h"

#include "views/base/mv-widgets.h"

#include <glib/gi18n.h>

typedef struct {
  GtkWidget *box, *name, *kind, *purpose, *cells;
} Column;

struct _MvImportGrid {
  GtkBox parent_instance;
  GArray *columns; /* Column; those that a table does not need are hidden */
  GtkSizeGroup *heads;
  char *table;
  MvChoiceFunc func;
  gpointer owner;
  gboolean showing;
};

G_DEFINE_FINAL_TYPE (MvImportGrid, mv_import_grid, GTK_TYPE_BOX)

static void
on_kind (GtkDropDown *drop_down, GParamSpec *spec, MvImportGrid *self)
{
  guint kind = gtk_drop_down_get_selected (drop_down);

  for (guint c = 0; c < self->columns->len && !self->showing && kind < MV_N_KINDS; c++) {
    const Column *column = &g_array_index (self->columns, Column, c);

    if (column->kind == GTK_WIDGET (drop_down))
      self->func (self->owner, MV_ASK_KIND, self->table,
                  gtk_label_get_text (GTK_LABEL (column->name)), mv_kind_get_id (kind));
  }
}

static GtkWidget *
create_label (int width, const char *css_class)
{
  return g_object_new (GTK_TYPE_LABEL, "xalign", 0.0, "ellipsize", PANGO_ELLIPSIZE_END,
                       "max-width-chars", width, "css-classes", (const char *[]){ css_class, NULL },
                       NULL);
}

static void
add_column (MvImportGrid *self)
{
  GtkStringList *kinds = gtk_string_list_new (NULL);
  Column column = { .name = create_label (24, "heading"),
                    .purpose = create_label (24, "accent"),
                    .cells = gtk_box_new (GTK_ORIENTATION_VERTICAL, 0) };

  for (MvKind kind = 0; kind < MV_N_KINDS; kind++)
    gtk_string_list_append (kinds, mv_kind_get_label (kind));
  column.kind = mv_drop_down_new_wide (kinds);
  gtk_widget_set_halign (column.kind, GTK_ALIGN_START);
  g_signal_connect (column.kind, "notify::selected", G_CALLBACK (on_kind), self);
  gtk_widget_set_size_request (column.purpose, -1, 26);
  gtk_label_set_single_line_mode (GTK_LABEL (column.name), TRUE);
  column.box = mv_box_new (
      GTK_ORIENTATION_VERTICAL, 0,
      mv_box_new (GTK_ORIENTATION_VERTICAL, 3, column.name, column.purpose, column.kind, NULL),
      column.cells, NULL);
  gtk_size_group_add_widget (self->heads, gtk_widget_get_parent (column.name));
  gtk_box_append (GTK_BOX (self), column.box);
  g_array_append_val (self->columns, column);
}

/* What a column that has no kind is for. */
static const char *
get_purpose (const MvImportOptions *import_options, const MvPreview *preview, guint column)
{
  for (MvQuestion question = MV_ASK_ID; question <= MV_ASK_TARGET; question++) {
    const MvAnswer *found = mv_import_options_recall (import_options, question, preview->table);

    if (found != NULL && g_str_equal (found->value, preview->names->pdata[column]))
      return _ (mv_questions[question].label);
  }
  if (column >= preview->n_keys)
    return "";
  return _ (mv_questions[preview->n_keys == 1 ? MV_ASK_ID : MV_ASK_SOURCE + column].label);
}

/* A chosen kind shows even if the cells do not fit it, so that it can be changed again. */
static MvKind
get_kind (const MvImportOptions *import_options, const MvPreview *preview, guint column)
{
  const char *chosen = mv_import_options_peek (import_options, MV_ASK_KIND, preview->table,
                                               preview->names->pdata[column]);

  for (MvKind kind = 0; kind < MV_N_KINDS && !mv_preview_is_key (preview, import_options, column);
       kind++)
    if (g_strcmp0 (chosen, mv_kind_get_id (kind)) == 0)
      return kind;
  return g_array_index (preview->kinds, MvKind, column);
}

/* In widths of a digit. Capitals and wide scripts take more. */
static glong
count_places (const char *text)
{
  glong halves = 0;

  for (const char *at = text; *at != '\0'; at = g_utf8_next_char (at))
    halves += g_unichar_iswide (g_utf8_get_char (at))    ? 4
              : g_unichar_isupper (g_utf8_get_char (at)) ? 3
                                                         : 2;
  return (halves + 1) / 2;
}

/* Inscriptions are equally high in every script, as labels are not, so the rows stay level. */
static void
show_cells (GtkWidget *box, const char *const *texts, gboolean of_numbers, int width)
{
  glong longest = 1;

  for (guint i = 0; texts[i] != NULL; i++)
    longest = MAX (longest, count_places (texts[i]));
  mv_box_clear (box);
  for (guint i = 0; texts[i] != NULL; i++)
    gtk_box_append (GTK_BOX (box), g_object_new (GTK_TYPE_INSCRIPTION, "text", texts[i],
                                                 "min-chars", (guint) MIN (longest + 1, width),
                                                 "xalign", of_numbers ? 1.0 : 0.0, "text-overflow",
                                                 GTK_INSCRIPTION_OVERFLOW_ELLIPSIZE_END,
                                                 "wrap-mode", PANGO_WRAP_CHAR, NULL));
}

static void
show_column (const Column *column, const MvImportOptions *import_options, const MvPreview *preview,
             guint c)
{
  const char *name = preview->names->pdata[c];
  g_autofree char *kind_name = g_strdup_printf (_ ("Kind of %s"), name);
  MvKind kind = get_kind (import_options, preview, c);
  gboolean is_text = *name == '\0' && preview->names->len == 1;

  gtk_widget_set_visible (gtk_widget_get_parent (column->name), !is_text);
  gtk_label_set_text (GTK_LABEL (column->name), name);
  gtk_label_set_text (GTK_LABEL (column->purpose), get_purpose (import_options, preview, c));
  gtk_widget_set_visible (column->kind, kind < MV_N_KINDS);
  gtk_widget_set_visible (column->purpose, kind == MV_N_KINDS);
  if (kind < MV_N_KINDS)
    gtk_drop_down_set_selected (GTK_DROP_DOWN (column->kind), kind);
  mv_widget_name (column->kind, kind_name, NULL);
  gtk_widget_set_css_classes (column->cells,
                              (const char *[]){ "cells", is_text ? "monospace" : NULL, NULL });
  show_cells (column->cells, preview->cells->pdata[c], kind == MV_KIND_NUMBER,
              is_text ? G_MAXINT : 24);
}

void
mv_import_grid_show (MvImportGrid *self, const MvImportOptions *import_options,
                     const MvPreview *preview)
{
  self->showing = TRUE;
  g_free (self->table);
  self->table = g_strdup (preview->table);
  while (self->columns->len < preview->cells->len)
    add_column (self);
  for (guint c = 0; c < self->columns->len; c++) {
    const Column *column = &g_array_index (self->columns, Column, c);

    gtk_widget_set_visible (column->box, c < preview->cells->len);
    if (c < preview->cells->len)
      show_column (column, import_options, preview, c);
  }
  self->showing = FALSE;
}

static void
finalize (GObject *object)
{
  g_array_unref (MV_IMPORT_GRID (object)->columns);
  g_object_unref (MV_IMPORT_GRID (object)->heads);
  g_free (MV_IMPORT_GRID (object)->table);
  G_OBJECT_CLASS (mv_import_grid_parent_class)->finalize (object);
}

static void
mv_import_grid_class_init (MvImportGridClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = finalize;
}

static void
mv_import_grid_init (MvImportGrid *self)
{
  self->columns = g_array_new (FALSE, FALSE, sizeof (Column));
  self->heads = gtk_size_group_new (GTK_SIZE_GROUP_VERTICAL);
  gtk_widget_add_css_class (GTK_WIDGET (self), "first-rows");
}

MvImportGrid *
mv_import_grid_new (MvChoiceFunc func, gpointer owner)
{
  MvImportGrid *self = g_object_new (MV_TYPE_IMPORT_GRID, NULL);

  self->func = func;
  self->owner = owner;
  return self;
}
