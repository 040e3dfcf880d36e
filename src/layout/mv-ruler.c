#include "layout/mv-ruler.h"

#include <math.h>

MvRuler
mv_ruler_make (const MvColumn *column, gboolean logarithmic)
{
  gboolean dates = column->kind == MV_KIND_DATE, empty = isnan (column->min);
  MvRuler self = {
    empty ? 0 : column->min, empty ? 0 : column->max, logarithmic && !dates, 0, dates, TRUE
  };
  double largest = fmax (fabs (self.min), fabs (self.max)), smallest = largest;

  for (guint k = 0; k < column->n_stored; k++)
    if (fabs (column->values[k]) > 0) {
      smallest = fmin (smallest, fabs (column->values[k]));
      self.whole &= column->values[k] == floor (column->values[k]);
    }
  if (self.logarithmic && self.min <= 0)
    self.knee = largest > 0 ? fmax (smallest, largest * 1e-6) : 1;
  return self;
}

/* Halves, so that the difference of any two is finite. */
static double
bend (const MvRuler *self, double value)
{
  if (!self->logarithmic)
    return value / 2;
  return self->knee > 0 ? asinh (value / self->knee) : log (value);
}

double
mv_ruler_place_of (const MvRuler *self, double value)
{
  double low = bend (self, self->min), span = bend (self, self->max) - low;

  return span > 0 ? (bend (self, value) - low) / span : 0.5;
}

double
mv_ruler_value_at (const MvRuler *self, double place)
{
  double low = bend (self, self->min), bent = low + place * (bend (self, self->max) - low);

  if (!self->logarithmic)
    return 2 * bent;
  return self->knee > 0 ? sinh (bent) * self->knee : exp (bent);
}

double
mv_ruler_round_step (double least)
{
  double power = pow (10, floor (log10 (least))), digit = least / power;

  return power * (digit <= 1 ? 1 : digit <= 2 ? 2 : digit <= 5 ? 5 : 10);
}
