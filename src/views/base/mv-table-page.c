/* The tab of a result that has no view of its own. */
#include "render/charts/table/mv-table-rows.h"
#include "views/base/mv-rows.h"
#include "views/base/mv-tab-page.h"
#include "views/base/mv-widgets.h"

#include <glib/gi18n.h>

G_DECLARE_FINAL_TYPE (MvResultList, mv_result_list, MV, RESULT_LIST, MvRows)

struct _MvResultList {
  MvRows parent_instance;
  const MvResultKind *kind;
  GtkLabel *origin;
  MvResultTable *table; /* or else perhaps an error */
  GError *error;
};

G_DEFINE_FINAL_TYPE (MvResultList, mv_result_list, MV_TYPE_ROWS)

static void
forget_table (MvResultList *self)
{
  g_clear_pointer (&self->table, mv_result_table_free);
  g_clear_error (&self->error);
}

static guint
prepare (MvRows *rows, const char **notice)
{
  MvResultList *self = MV_RESULT_LIST (rows);
  MvResults *results = mv_canvas_get_results (MV_CANVAS (rows));

  forget_table (self);
  if (self->kind->check == NULL ||
      self->kind->check (mv_canvas_get_session (MV_CANVAS (rows)), &self->error))
    self->table = mv_results_dup_table (results, self->kind, FALSE, NULL, &self->error);
  *notice = self->table   ? _ ("The table has no rows.")
            : self->error ? self->error->message
                          : mv_results_explain (results, self->kind);
  return self->table ? mv_result_table_count_rows (self->table) : 0;
}

static void
update (MvResultList *self)
{
  g_autofree char *origin =
      mv_result_describe (self->kind, mv_canvas_get_session (MV_CANVAS (self)));
  gboolean stale = mv_results_is_busy (mv_canvas_get_results (MV_CANVAS (self)), self->kind);

  gtk_label_set_text (self->origin, stale ? _ (self->kind->activity) : origin);
  mv_rows_outdate (MV_ROWS (self));
}

static void
changed (MvCanvas *canvas, guint news)
{
  if ((news & (MV_NEWS_STYLE | MV_NEWS_JOBS)) && gtk_widget_get_mapped (GTK_WIDGET (canvas)))
    update (MV_RESULT_LIST (canvas));
}

static void
draw_row (MvRows *rows, MvPen *pen, guint row, MvRect line)
{
  mv_table_rows_draw (MV_RESULT_LIST (rows)->table, pen, row, line);
}

static void
draw_heading (MvRows *rows, MvPen *pen, MvRect line)
{
  draw_row (rows, pen, MV_NONE, line);
}

static char *
describe (MvRows *rows, guint row)
{
  const MvResultTable *table = MV_RESULT_LIST (rows)->table;
  GString *text = g_string_new (NULL);

  for (guint c = 0; c < table->n_columns; c++) {
    g_autofree char *cell = mv_table_rows_dup_cell (table, row, c);

    g_string_append_printf (text, c > 0 ? " · %s %s" : "%s %s", table->headings[c], cell);
  }
  return g_string_free (text, FALSE);
}

static void
finalize (GObject *object)
{
  forget_table (MV_RESULT_LIST (object));
  g_object_unref (MV_RESULT_LIST (object)->origin);
  G_OBJECT_CLASS (mv_result_list_parent_class)->finalize (object);
}

static void
mv_result_list_class_init (MvResultListClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = finalize;
  MV_CANVAS_CLASS (klass)->changed = changed;
  MV_ROWS_CLASS (klass)->prepare = prepare;
  MV_ROWS_CLASS (klass)->draw_heading = draw_heading;
  MV_ROWS_CLASS (klass)->draw_row = draw_row;
  MV_ROWS_CLASS (klass)->describe = describe;
}

static void
mv_result_list_init (MvResultList *self)
{
  self->origin = g_object_ref_sink (GTK_LABEL (mv_label_new (NULL, "footnote")));
}

MvTabPage
mv_tab_page_new_table (MvWorkspace *workspace, const MvResultKind *result)
{
  MvResultList *self = g_object_new (mv_result_list_get_type (), "workspace", workspace, NULL);
  GtkWidget *list = mv_scroller_new (mv_widget_name (GTK_WIDGET (self), _ (result->title), NULL));

  self->kind = result;
  mv_canvas_watch (MV_CANVAS (self), result, G_CALLBACK (update));
  g_signal_connect_after (self, "map", G_CALLBACK (update), NULL);
  return (MvTabPage){ mv_box_new (GTK_ORIENTATION_VERTICAL, 0, list, self->origin, NULL),
                      mv_tab_page_create_settings (workspace, result) };
}
