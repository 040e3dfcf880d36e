#include "render/charts/bars/mv-histogram.h"

#include "layout/mv-ruler.h"
#include "model/util/mv-text.h"
#include "render/text/mv-wording.h"

#include <glib/gi18n.h>
#include <math.h>

/* The margin keeps 0.3 out of the bin below it, although 0.3 / 0.1 is just under 3. */
static guint
bin_of (const MvHistogram *self, double value)
{
  return (guint) fmin (fmax ((value - self->start) / self->step + 1e-9, 0), self->n_bins - 1);
}

MvHistogram
mv_histogram_count (const MvColumn *column, const MvBitset *selection)
{
  MvHistogram self = { column, 1, isnan (column->min) ? 0 : column->min, 1 };
  g_autofree double *values = mv_column_dup_numbers (column);
  double least_step =
      column->max / (MV_HISTOGRAM_MAX_BINS - 2) - column->min / (MV_HISTOGRAM_MAX_BINS - 2);
  gboolean whole = TRUE;

  for (guint k = 0; k < column->n_stored && whole; k++)
    whole = !(column->values[k] > floor (column->values[k]));
  if (isnormal (least_step)) {
    self.step = fmax (mv_ruler_round_step (least_step), whole ? 1 : 0);
    self.start = floor (column->min / self.step) * self.step;
    self.n_bins = MV_HISTOGRAM_MAX_BINS;
    self.n_bins = bin_of (&self, column->max) + 1;
  }
  for (guint i = 0; i < column->n_rows; i++)
    if (!isnan (values[i])) {
      self.all[bin_of (&self, values[i])]++;
      self.selected[bin_of (&self, values[i])] += mv_bitset_has (selection, i);
    }
  return self;
}

MvBitset *
mv_histogram_select (const MvHistogram *self, guint a, guint b)
{
  g_autofree double *values = mv_column_dup_numbers (self->column);
  MvBitset *nodes = mv_bitset_new (self->column->n_rows);

  for (guint i = 0; i < nodes->size; i++)
    if (!isnan (values[i]) && bin_of (self, values[i]) >= MIN (a, b) &&
        bin_of (self, values[i]) <= MAX (a, b))
      mv_bitset_add (nodes, i);
  return nodes;
}

static char *
name_limit (const MvHistogram *self, guint bin)
{
  double value = self->start + bin * self->step;

  if (self->column->kind == MV_KIND_BINARY)
    return g_strdup (mv_wording_yes_or_no (value != 0));
  return self->column->kind == MV_KIND_DATE ? mv_wording_value (self->column, value)
                                            : g_strdup_printf ("%.6g", value);
}

char *
mv_histogram_describe (const MvHistogram *self, guint bin)
{
  g_autofree char *low = name_limit (self, bin);
  g_autofree char *high = name_limit (self, bin + 1);
  g_autofree char *count = mv_text_count (self->all[bin]);

  if (self->column->kind == MV_KIND_BINARY)
    return mv_text_phrase (ngettext ("%s: %s node", "%s: %s nodes", self->all[bin]), low, count);
  return mv_text_phrase (
      ngettext ("From %s to below %s: %s node", "From %s to below %s: %s nodes", self->all[bin]),
      low, high, count);
}

guint
mv_histogram_pick (const MvHistogram *self, MvRect box, double x)
{
  return (guint) fmin (fmax ((x - box.x) / box.width * self->n_bins, 0), self->n_bins - 1);
}

void
mv_histogram_draw (const MvHistogram *self, MvPen *pen, MvRect box, guint marked)
{
  const MvTheme *theme = pen->theme;
  double em = theme->font_size, floor_y = round (box.y + box.height - em * 1.3);
  double width = box.width / self->n_bins, room = floor_y - box.y;
  gboolean binary = self->column->kind == MV_KIND_BINARY;
  guint most = 1;

  for (guint b = 0; b < self->n_bins; b++)
    most = MAX (most, self->all[b]);
  for (guint b = 0; b < self->n_bins; b++) {
    const guint counts[] = { self->all[b], self->selected[b] };
    double left = round (box.x + b * width), across = round (box.x + (b + 1) * width) - left - 1;

    if (b == marked)
      mv_pen_box (pen, (MvRect){ left, box.y, across, room }, 0, theme->accent, 0.15);
    for (guint i = 0; i < 2; i++) {
      double height = counts[i] > 0 ? fmax (room * counts[i] / most, 1.5) : 0;

      mv_pen_box (pen, (MvRect){ left, floor_y - height, across, height }, 0,
                  i ? theme->accent : theme->muted, 1);
    }
  }
  mv_pen_line (pen, box.x, floor_y + 0.5, box.x + box.width, floor_y + 0.5, 1, theme->muted);

  g_autofree char *top = mv_text_count (most);
  double label_width = em * (self->column->kind == MV_KIND_DATE ? 7 : 4);
  guint every = (guint) ceil (label_width / fmax (width, 1));

  mv_pen_text (pen, top, box.x - 4, box.y + em / 2, theme->dim, MV_TEXT_SMALL | MV_TEXT_RIGHT, 99);
  for (guint b = 0; b < self->n_bins; b += every) {
    g_autofree char *text = name_limit (self, b);

    mv_pen_text (pen, text, box.x + (b + (binary ? 0.5 : 0)) * width, floor_y + em * 0.7,
                 theme->dim, MV_TEXT_SMALL | MV_TEXT_CENTRE, label_width);
  }
}
