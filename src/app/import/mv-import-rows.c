#include "app/import/mv-import-rows.h"

#include "views/base/mv-widgets.h"

#include <glib/gi18n.h>

#define OFFERED_LINES 20

typedef struct {
  GtkWidget *label, *drop_down, *doubt;
  char *table;  /* that an answer is about */
  GStrv values; /* in the order of the drop-down; the last may be what is not known yet */
  GStrv texts;
} Row;

struct _MvImportRows {
  GtkGrid parent_instance;
  Row rows[MV_ASK_KIND];
  MvChoiceFunc func;
  gpointer owner;
  gboolean showing;
};

G_DEFINE_FINAL_TYPE (MvImportRows, mv_import_rows, GTK_TYPE_GRID)

typedef struct {
  GPtrArray *values, *texts;
} Offer;

static void
offer (Offer *self, const char *value, const char *text)
{
  g_ptr_array_add (self->values, g_strdup (value));
  g_ptr_array_add (self->texts, g_strdup (text));
}

static void
offer_line (Offer *self, const char *number)
{
  g_autofree char *text = g_strdup_printf (_ ("Line %s"), number);

  offer (self, number, text);
}

static void
offer_columns (Offer *self, MvQuestion question, const MvImportOptions *import_options,
               const MvPreview *preview)
{
  if (question == MV_ASK_WEIGHT)
    offer (self, "", _ ("None"));
  else if (question == MV_ASK_TIES)
    offer (self, "", _ ("Every row is an edge"));
  else if (question == MV_ASK_ID)
    offer (self, "", _ ("Row numbers"));
  for (guint c = 0; c < preview->names->len; c++)
    if (question < MV_ASK_TIES || !mv_preview_is_key (preview, import_options, c))
      offer (self, preview->names->pdata[c], preview->names->pdata[c]);
}

/* Returns the place of `present`, which joins the usual answers if it is none of them. */
static guint
offer_all (Offer *self, MvQuestion question, const MvImportOptions *import_options,
           const MvPreview *preview, const char *present)
{
  guint place;

  for (const MvChoice *usual = mv_questions[question].values; usual && usual->id; usual++)
    offer (self, usual->id, _ (usual->label));
  if (mv_questions[question].values == NULL)
    offer_columns (self, question, import_options, preview);
  for (guint line = 1; question == MV_ASK_HEADER && line <= OFFERED_LINES; line++) {
    g_autofree char *number = g_strdup_printf ("%u", line);

    offer_line (self, number);
  }
  if (g_ptr_array_find_with_equal_func (self->values, present, g_str_equal, &place))
    return place;
  if (*present == '\0')
    offer (self, NULL, _ ("Automatic"));
  else if (question == MV_ASK_HEADER)
    offer_line (self, present);
  else
    offer (self, present, present);
  return self->texts->len - 1;
}

static gboolean
has_kind (const MvPreview *preview, MvKind kind)
{
  for (guint c = 0; c < preview->kinds->len; c++)
    if (g_array_index (preview->kinds, MvKind, c) == kind)
      return TRUE;
  return FALSE;
}

/* The answer where the readers have had no cause to give one; NULL if the question is idle. */
static const char *
get_usual_answer (MvQuestion question, const MvImportOptions *import_options,
                  const MvPreview *preview)
{
  const MvAnswer *shape = mv_import_options_recall (import_options, MV_ASK_TABLE, preview->table);

  if (question == MV_ASK_WEIGHT)
    return preview->domain == MV_DOMAIN_EDGES && preview->names->len > 2 ? "" : NULL;
  if (question == MV_ASK_TIES)
    return shape != NULL && preview->domain == MV_DOMAIN_EDGES && has_kind (preview, MV_KIND_BINARY)
               ? ""
               : NULL;
  if (question == MV_ASK_DECIMAL)
    return shape != NULL && has_kind (preview, MV_KIND_NUMBER) ? "point" : NULL;
  return NULL;
}

static void
show_row (Row *row, MvQuestion question, const MvImportOptions *import_options,
          const MvPreview *preview)
{
  const MvAnswer *found = mv_import_options_recall (import_options, question, preview->table);

  found = found ? found : mv_import_options_recall (import_options, question, preview->file);

  const char *chosen = mv_import_options_peek (import_options, question, preview->table, NULL);
  const char *present = chosen  ? chosen
                        : found ? found->value
                                : get_usual_answer (question, import_options, preview);
  const char *doubt = found && chosen == NULL ? found->doubt : NULL;

  /* A choice may have no bearing on what the table is read as now. */
  if (question == MV_ASK_DIRECTION && found == NULL)
    present = NULL;
  gtk_widget_set_visible (row->label, present != NULL);
  gtk_widget_set_visible (row->drop_down, present != NULL);
  gtk_widget_set_visible (row->doubt, doubt != NULL);
  gtk_label_set_text (GTK_LABEL (row->doubt), doubt);
  if (present == NULL)
    return;

  Offer all = { g_ptr_array_new_null_terminated (1, NULL, TRUE),
                g_ptr_array_new_null_terminated (1, NULL, TRUE) };
  guint place = offer_all (&all, question, import_options, preview, present);
  g_auto (GStrv) earlier = row->texts;
  GtkDropDown *drop_down = GTK_DROP_DOWN (row->drop_down);

  g_free (row->table);
  g_strfreev (row->values);
  row->table = g_strdup (found ? found->table : preview->table);
  row->values = (GStrv) g_ptr_array_free (all.values, FALSE);
  row->texts = (GStrv) g_ptr_array_free (all.texts, FALSE);
  if (earlier == NULL ||
      !g_strv_equal ((const char *const *) earlier, (const char *const *) row->texts))
    gtk_string_list_splice (GTK_STRING_LIST (gtk_drop_down_get_model (drop_down)), 0,
                            earlier ? g_strv_length (earlier) : 0,
                            (const char *const *) row->texts);
  gtk_drop_down_set_selected (drop_down, place);
  mv_widget_describe (gtk_widget_get_first_child (row->drop_down), doubt ? doubt : "");
}

void
mv_import_rows_show (MvImportRows *self, const MvImportOptions *import_options,
                     const MvPreview *preview)
{
  self->showing = TRUE;
  for (MvQuestion question = 0; question < G_N_ELEMENTS (self->rows); question++)
    show_row (&self->rows[question], question, import_options, preview);
  self->showing = FALSE;
}

static void
on_selected (GtkDropDown *drop_down, GParamSpec *spec, MvImportRows *self)
{
  guint place = gtk_drop_down_get_selected (drop_down);

  for (MvQuestion question = 0; question < G_N_ELEMENTS (self->rows); question++) {
    const Row *row = &self->rows[question];

    if (!self->showing && row->drop_down == GTK_WIDGET (drop_down) && row->values != NULL &&
        place < g_strv_length (row->values))
      self->func (self->owner, question, row->table, NULL, row->values[place]);
  }
}

static void
finalize (GObject *object)
{
  MvImportRows *self = MV_IMPORT_ROWS (object);

  for (guint i = 0; i < G_N_ELEMENTS (self->rows); i++) {
    g_free (self->rows[i].table);
    g_strfreev (self->rows[i].values);
    g_strfreev (self->rows[i].texts);
  }
  G_OBJECT_CLASS (mv_import_rows_parent_class)->finalize (object);
}

static void
mv_import_rows_class_init (MvImportRowsClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = finalize;
}

static void
mv_import_rows_init (MvImportRows *self)
{
  g_object_set (self, "row-spacing", 6, "column-spacing", 12, "valign", GTK_ALIGN_START, NULL);
  gtk_widget_add_css_class (GTK_WIDGET (self), "questions");
  for (int i = 0; i < (int) G_N_ELEMENTS (self->rows); i++) {
    const char *name = _ (mv_questions[i].label);
    Row *row = &self->rows[i];

    row->label = g_object_new (GTK_TYPE_LABEL, "label", name, "xalign", 0.0, NULL);
    row->drop_down = mv_widget_name (mv_drop_down_new (gtk_string_list_new (NULL)), name, NULL);
    row->doubt = mv_paragraph_new (NULL, "doubt");
    gtk_widget_set_hexpand (row->drop_down, TRUE);
    g_signal_connect (row->drop_down, "notify::selected", G_CALLBACK (on_selected), self);
    gtk_grid_attach (GTK_GRID (self), row->label, 0, 2 * i, 1, 1);
    gtk_grid_attach (GTK_GRID (self), row->drop_down, 1, 2 * i, 1, 1);
    gtk_grid_attach (GTK_GRID (self), row->doubt, 0, 2 * i + 1, 2, 1);
  }
}

MvImportRows *
mv_import_rows_new (MvChoiceFunc func, gpointer owner)
{
  MvImportRows *self = g_object_new (MV_TYPE_IMPORT_ROWS, NULL);

  self->func = func;
  self->owner = owner;
  return self;
}
