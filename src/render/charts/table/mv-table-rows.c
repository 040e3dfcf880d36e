#include "render/charts/table/mv-table-rows.h"

#include "model/util/mv-text.h"

#include <math.h>

#define MARGIN 12

char *
mv_table_rows_dup_cell (const MvResultTable *table, guint row, guint column)
{
  if (row == MV_NONE)
    return g_strdup (table->headings[column]);

  MvResultCell cell = mv_result_table_get_row (table, row)[column];

  return cell.text || isnan (cell.number) ? g_strdup (cell.text ? cell.text : "")
                                          : mv_text_number (cell.number);
}

void
mv_table_rows_draw (const MvResultTable *table, MvPen *pen, guint row, MvRect line)
{
  double width = fmin ((line.width - MARGIN) / table->n_columns, 16 * pen->theme->font_size);

  mv_pen_box (pen, line, 0, pen->theme->text, row != MV_NONE && row % 2 == 1 ? 0.025 : 0);
  for (guint c = 0; c < table->n_columns; c++) {
    g_autofree char *text = mv_table_rows_dup_cell (table, row, c);

    mv_pen_text (pen, text, c == 0 ? MARGIN : (c + 1) * width, line.y + line.height / 2,
                 pen->theme->text,
                 (c == 0 ? MV_TEXT_NAME : MV_TEXT_RIGHT) | (row == MV_NONE ? MV_TEXT_BOLD : 0),
                 width - MARGIN);
  }
}

static void
draw (const MvFrozen *frozen, cairo_t *cr, double width, double height)
{
  const MvResultKind *kind = frozen->view->table;
  g_autoptr (GError) error = NULL;
  g_autoptr (MvResultTable) table =
      mv_results_dup_table (frozen->results, kind, FALSE, NULL, &error);
  g_autofree char *caption =
      error ? g_strdup (error->message) : mv_result_describe (kind, frozen->session);
  g_auto (MvPen) pen = mv_pen_make (cr, &frozen->style->theme);
  MvRect line = { 0, 0, width, mv_theme_get_row_height (pen.theme) };

  mv_pen_background (&pen);
  line.y = 14 + mv_pen_paragraph (&pen, caption, MARGIN, 8, pen.theme->text, MV_TEXT_PLAIN,
                                  width - 2 * MARGIN);
  if (table == NULL)
    return;
  mv_table_rows_draw (table, &pen, MV_NONE, line);
  for (guint row = 0; row < mv_result_table_count_rows (table) && mv_rect_step_down (&line, height);
       row++)
    mv_table_rows_draw (table, &pen, row, line);
}

const MvViewKind *
mv_table_rows_new_view (const MvResultKind *result)
{
  MvViewKind view = { result->id, result->title,   .needs = { result },
                      draw,       .table = result, .is_table = TRUE };

  return g_memdup2 (&view, sizeof view);
}
