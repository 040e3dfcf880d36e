#include "render/charts/significance/mv-significance-rows.h"
#include "render/charts/significance/mv-verdict.h"

#include <math.h>

#define MARGIN 12

typedef struct {
  guint n;
  MvField fields[MV_N_FIELDS];
  double edges[MV_N_FIELDS + 1];
} Columns;

/* In font sizes. The attribute takes what is left over. */
static double
width_of (const MvSignificanceRows *self, MvField field)
{
  static const double widths[MV_N_FIELDS] = {
    [MV_FIELD_P] = 5.1,        [MV_FIELD_ATTRIBUTE] = 14, [MV_FIELD_EFFECT] = 9.4,
    [MV_FIELD_SELECTED] = 4.8, [MV_FIELD_REST] = 4.2,     [MV_FIELD_Q] = 5.1,
    [MV_FIELD_COUNT] = 5.1,    [MV_FIELD_X] = 4.7,        [MV_FIELD_Y] = 4.7,
    [MV_FIELD_LENGTH] = 4.3,
  };

  if (self->tested || field == MV_FIELD_ATTRIBUTE)
    return widths[field];
  return field == MV_FIELD_LENGTH ? 14 : 6.5;
}

static Columns
arrange (const MvSignificanceRows *self, const MvTheme *theme, double width)
{
  Columns columns = { 0 };
  guint n_fields = mv_significance_rows_list_fields (self, columns.fields);
  double spare = width - 2 * MARGIN;

  for (; columns.n < n_fields; columns.n++) {
    double need = width_of (self, columns.fields[columns.n]) * theme->font_size;

    /* The attribute gives up some room rather than lose p. */
    if (need > spare + (columns.fields[columns.n] == MV_FIELD_P ? 4 * theme->font_size : 0) &&
        columns.n >= 2)
      break;
    spare -= need;
  }
  columns.edges[0] = MARGIN;
  for (guint i = 0; i < columns.n; i++)
    columns.edges[i + 1] = columns.edges[i] +
                           width_of (self, columns.fields[i]) * theme->font_size +
                           (i == 0 ? fmin (spare, theme->font_size * 18) : 0);
  return columns;
}

MvField
mv_significance_rows_pick_field (const MvSignificanceRows *self, const MvTheme *theme, double width,
                                 double x)
{
  Columns columns = arrange (self, theme, width);
  guint i = 0;

  while (i + 1 < columns.n && x > columns.edges[i + 1] + 4)
    i++;
  return columns.fields[i];
}

static double
draw_cell (MvPen *pen, const Columns *columns, guint i, const char *text, double middle,
           MvColour colour, MvTextFlags flags)
{
  return mv_pen_text (pen, text, columns->edges[i > 0 ? i + 1 : 0], middle, colour,
                      flags | (i > 0 ? MV_TEXT_RIGHT : 0),
                      columns->edges[i + 1] - columns->edges[i] - 2);
}

void
mv_significance_rows_draw_heading (const MvSignificanceRows *self, MvPen *pen, MvRect line)
{
  Columns columns = arrange (self, pen->theme, line.width);
  double middle = line.y + line.height / 2;

  for (guint i = 0; i < columns.n; i++) {
    MvField field = columns.fields[i];
    double width = draw_cell (pen, &columns, i, mv_significance_rows_get_title (self, field),
                              middle, field == self->order ? pen->theme->text : pen->theme->dim,
                              MV_TEXT_SMALL | MV_TEXT_BOLD);
    gboolean rises = field == MV_FIELD_P || field == MV_FIELD_Q || field == MV_FIELD_ATTRIBUTE;
    double up = rises != self->reversed ? 1 : -1;

    if (field != self->order)
      continue;
    cairo_move_to (pen->cr, i > 0 ? columns.edges[i + 1] - width - 6 : MARGIN + width + 8,
                   middle - 2.5 * up);
    cairo_rel_line_to (pen->cr, 3.5, 5 * up);
    cairo_rel_line_to (pen->cr, -7, 0);
    cairo_fill (pen->cr);
  }
}

static void
draw_effect (const MvPen *pen, MvRect track, double effect, gboolean real)
{
  double zero = round (track.x + track.width / 2), length = fabs (effect) * track.width / 2;

  mv_pen_box (pen, track, 2, pen->theme->grid, 0.7);
  if (length > 0)
    mv_pen_box (pen, (MvRect){ effect > 0 ? zero : zero - length, track.y, length, track.height },
                0, effect > 0 ? pen->theme->accent : pen->theme->counter, real ? 1 : 0.35);
  mv_pen_line (pen, zero, track.y - 2, zero, track.y + track.height + 2, 1, pen->theme->dim);
}

void
mv_significance_rows_draw_row (const MvSignificanceRows *self, MvPen *pen, guint row, MvRect line)
{
  const MvTheme *theme = pen->theme;
  const MvSignificanceRow *r = &self->rows[row];
  Columns columns = arrange (self, theme, line.width);
  gboolean real = !self->tested || r->contrast->q < MV_SIGNIFICANT_Q;
  double middle = line.y + line.height / 2, em = theme->font_size;

  for (guint i = 0; i < columns.n; i++) {
    MvField field = columns.fields[i];
    g_autofree char *text = mv_significance_rows_dup_cell (self, row, field);
    MvRect track = { columns.edges[i] + em * 0.5, round (middle) - 5,
                     columns.edges[i + 1] - columns.edges[i] - em * 3.5, 10 };
    MvTextFlags flags =
        r->node == MV_NONE && r->contrast->attribute.column == self->style->fill.column
            ? MV_TEXT_BOLD
            : MV_TEXT_PLAIN;
    gboolean weighs = self->pursued && (field >= MV_FIELD_X || i == 0);
    gboolean minor = self->tested && field >= MV_FIELD_COUNT;

    if (field == MV_FIELD_EFFECT)
      draw_effect (pen, track, r->contrast->effect, real);
    if (field == MV_FIELD_LENGTH && !self->tested && !isnan (r->x) && self->longest > 0) {
      track.x += 2 * em;
      track.width = (track.width - 2 * em) * (r->x * r->x + r->y * r->y) / self->longest;
      mv_pen_box (pen, track, 2, theme->muted, 1);
    }
    draw_cell (pen, &columns, i, text, middle,
               weighs || (real && !minor) ? theme->text : theme->dim,
               i == 0 ? flags | MV_TEXT_NAME : MV_TEXT_SMALL);
  }
}
