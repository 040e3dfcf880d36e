#include "analysis/ties/mv-assortativity.h"

#include <math.h>

/* Dense numbers have `values` alone, and a category has `codes`. Sparse numbers are one run of
 * `members` with their `values`, and tags are a run for each level. */
struct _MvVariable {
  double *values;
  guint32 *codes;
  guint n_runs; /* or levels */
  guint32 *runs, *members;
};

/* Over both ends of each link: of xᵤ·xᵥ and of |x|²; and the squared length of the sum of x. */
typedef struct {
  double products, squares, total_squared;
} Sums;

MvLinkage *
mv_linkage_new (const MvGraph *graph, const MvBitset *missing)
{
  MvLinkage *self = g_new0 (MvLinkage, 1);
  gsize room = (gsize) graph->n_nodes + 1;

  self->place = g_new0 (guint32, room);
  self->degrees = g_new0 (guint32, room);
  self->first_links = g_new0 (guint32, room);
  self->low = g_new (guint32, graph->n_links);
  self->high = g_new (guint32, graph->n_links);
  for (guint i = 0; i < graph->n_nodes; i++)
    self->place[i] = mv_bitset_has (missing, i) ? MV_NONE : self->n_nodes++;
  for (guint i = 0; i < graph->n_nodes; i++) {
    guint u = self->place[i];

    if (u == MV_NONE)
      continue;
    for (guint k = graph->offsets[i]; k < graph->offsets[i + 1]; k++) {
      guint v = self->place[graph->neighbours[k]];

      self->degrees[u] += v != MV_NONE;
      if (v != MV_NONE && v > u) {
        self->low[self->n_links] = u;
        self->high[self->n_links++] = v;
      }
    }
    self->first_links[u + 1] = self->n_links;
  }
  return self;
}

void
mv_linkage_free (MvLinkage *self)
{
  g_free (self->place);
  g_free (self->degrees);
  g_free (self->low);
  g_free (self->high);
  g_free (self->first_links);
  g_free (self);
}

/* Scaled so that squares cannot overflow, and if dense centred, so that they do not cancel. */
static void
take_numbers (MvVariable *self, const MvColumn *column, const MvLinkage *linkage)
{
  g_autofree double *all = mv_column_dup_numbers (column);
  double centre = 0;
  guint n_nonzero = 0;
  int exponent = 0;

  frexp (fmax (fabs (column->min), fabs (column->max)), &exponent);
  self->values = g_new0 (double, (gsize) linkage->n_nodes + 1);
  for (guint i = 0; i < column->n_rows; i++) {
    guint u = linkage->place[i];

    if (u != MV_NONE) {
      self->values[u] = ldexp (all[i], -exponent);
      centre += self->values[u] * linkage->degrees[u] / (2.0 * MAX (linkage->n_links, 1));
      n_nonzero += all[i] != 0;
    }
  }
  if (n_nonzero > linkage->n_nodes / 8) {
    for (guint u = 0; u < linkage->n_nodes; u++)
      self->values[u] -= centre;
    return;
  }
  self->n_runs = 1;
  self->runs = g_new0 (guint32, 2);
  self->members = g_new0 (guint32, (gsize) n_nonzero + 1);
  for (guint u = 0; u < linkage->n_nodes; u++)
    if (self->values[u] != 0) {
      self->values[self->runs[1]] = self->values[u];
      self->members[self->runs[1]++] = u;
    }
  self->values = g_renew (double, self->values, (gsize) n_nonzero + 1);
}

static void
take_tags (MvVariable *self, const MvColumn *column, const MvLinkage *linkage)
{
  self->n_runs = column->n_levels;
  self->runs = g_new0 (guint32, (gsize) column->n_levels + 2);
  self->members = g_new0 (guint32, (gsize) column->offsets[column->n_rows] + 1);
  for (guint level = 0; level < column->n_levels; level++)
    self->runs[level + 2] = self->runs[level + 1] + column->level_counts[level];
  for (guint i = 0; i < column->n_rows; i++)
    for (guint k = column->offsets[i]; k < column->offsets[i + 1]; k++)
      self->members[self->runs[column->codes[k] + 1]++] = linkage->place[i];
}

/* Only the levels in use get a code, so that there are no more codes than nodes. */
static void
take_levels (MvVariable *self, const MvColumn *column, const MvLinkage *linkage)
{
  g_autofree guint32 *code_of = g_new0 (guint32, (gsize) column->n_levels + 1);

  for (guint level = 0; level < column->n_levels; level++)
    if (column->level_counts[level] > 0)
      code_of[level] = self->n_runs++;
  self->codes = g_new0 (guint32, (gsize) linkage->n_nodes + 1);
  for (guint i = 0; i < column->n_rows; i++)
    if (linkage->place[i] != MV_NONE)
      self->codes[linkage->place[i]] = code_of[column->codes[i]];
}

MvVariable *
mv_variable_new (const MvColumn *column, const MvLinkage *linkage)
{
  MvVariable *self = g_new0 (MvVariable, 1);

  if (mv_column_is_numeric (column))
    take_numbers (self, column, linkage);
  else if (column->kind == MV_KIND_TAGS)
    take_tags (self, column, linkage);
  else
    take_levels (self, column, linkage);
  return self;
}

void
mv_variable_free (MvVariable *self)
{
  g_free (self->values);
  g_free (self->codes);
  g_free (self->runs);
  g_free (self->members);
  g_free (self);
}

MvScratch
mv_scratch_make (const MvLinkage *linkage)
{
  gsize room = (gsize) linkage->n_nodes + 1;

  return (MvScratch){ g_new0 (double, room), g_new0 (double, room), g_new0 (guint32, 2 * room),
                      g_malloc0_n (room, MV_SHUFFLE_GRAIN) };
}

void
mv_scratch_clear (MvScratch *self)
{
  g_free (self->numbers);
  g_free (self->zeros);
  g_free (self->lanes);
  g_free (self->codes);
}

static Sums
sum_numbers (const MvVariable *self, const MvLinkage *linkage, const guint32 *order, double *x)
{
  const guint32 *low = linkage->low, *high = linkage->high;
  double total = 0, squares = 0, parts[4] = { 0 };
  guint e = 0;

  for (guint i = 0; i < linkage->n_nodes; i++) {
    double weighted = self->values[i] * linkage->degrees[order[i]];

    x[order[i]] = self->values[i];
    total += weighted;
    squares += weighted * self->values[i];
  }
  /* Four sums, so that no addition waits for the one before. */
  for (; e + 4 <= linkage->n_links; e += 4)
    for (gsize k = 0; k < 4; k++)
      parts[k] += x[low[e + k]] * x[high[e + k]];
  for (; e < linkage->n_links; e++)
    parts[0] += x[low[e]] * x[high[e]];
  return (Sums){ 2 * (parts[0] + parts[1] + parts[2] + parts[3]), squares, total * total };
}

static Sums
sum_levels (const MvVariable *self, const MvLinkage *linkage, const guint32 *order, guint32 *x)
{
  const guint32 *low = linkage->low, *high = linkage->high;
  guint32 *totals = memset (x + linkage->n_nodes, 0, self->n_runs * sizeof (guint32));
  guint n_nodes = linkage->n_nodes, n_links = linkage->n_links, n_same = 0;
  double total_squared = 0;

  for (guint i = 0; i < n_nodes; i++) {
    x[order[i]] = self->codes[i];
    totals[self->codes[i]] += linkage->degrees[order[i]];
  }
  for (guint e = 0; e < n_links; e++)
    n_same += x[low[e]] == x[high[e]];
  for (guint level = 0; level < self->n_runs; level++)
    total_squared += (double) totals[level] * totals[level];
  return (Sums){ 2.0 * n_same, 2.0 * n_links, total_squared };
}

/* `x` is all zeros before and after. */
static Sums
sum_runs (const MvVariable *self, const MvLinkage *linkage, const guint32 *order, double *x)
{
  Sums sums = { 0 };

  for (guint run = 0; run < self->n_runs; run++) {
    guint begin = self->runs[run], end = self->runs[run + 1];
    double total = 0;

    for (guint k = begin; k < end; k++) {
      guint u = order[self->members[k]];
      double value = self->values ? self->values[k] : 1;

      x[u] = value;
      total += value * linkage->degrees[u];
      sums.squares += value * value * linkage->degrees[u];
    }
    for (guint k = begin; k < end && end - begin > 1; k++) {
      guint u = order[self->members[k]];
      double around = 0;

      for (guint e = linkage->first_links[u]; e < linkage->first_links[u + 1]; e++)
        around += x[linkage->high[e]];
      sums.products += 2 * x[u] * around;
    }
    for (guint k = begin; k < end; k++)
      x[order[self->members[k]]] = 0;
    sums.total_squared += total * total;
  }
  return sums;
}

static double
find_r (Sums sums, const MvLinkage *linkage)
{
  if (linkage->n_links == 0)
    return NAN;

  double chance = sums.total_squared / (2.0 * linkage->n_links), spread = sums.squares - chance;

  return spread > 1e-10 * sums.squares ? fmin (fmax ((sums.products - chance) / spread, -1), 1)
                                       : NAN;
}

double
mv_assortativity (const MvVariable *variable, const MvLinkage *linkage, const guint32 *order,
                  const MvScratch *scratch)
{
  return find_r (variable->codes  ? sum_levels (variable, linkage, order, scratch->codes)
                 : variable->runs ? sum_runs (variable, linkage, order, scratch->zeros)
                                  : sum_numbers (variable, linkage, order, scratch->numbers),
                 linkage);
}

/* A node's level in each order, to be compared in one instruction. */
typedef guint8 Lanes __attribute__ ((vector_size (MV_SHUFFLE_GRAIN), aligned (1), may_alias));

static void
count_alike (const MvLinkage *linkage, const Lanes *x, guint *n_same)
{
  for (guint first = 0; first < linkage->n_links; first += G_MAXUINT8) {
    guint end = MIN (first + G_MAXUINT8, linkage->n_links);
    Lanes counts = { 0 };

    /* An equal lane gives −1. */
    for (guint e = first; e < end; e++)
      counts -= (Lanes) (x[linkage->low[e]] == x[linkage->high[e]]);
    for (guint lane = 0; lane < MV_SHUFFLE_GRAIN; lane++)
      n_same[lane] += counts[lane];
  }
}

void
mv_assortativities (const MvVariable *variable, const MvLinkage *linkage, const guint32 *orders,
                    guint n_orders, const MvScratch *scratch, double *results)
{
  gsize n = linkage->n_nodes;

  if (variable->codes == NULL || variable->n_runs > G_MAXUINT8 + 1) {
    for (guint k = 0; k < n_orders; k++)
      results[k] = mv_assortativity (variable, linkage, orders + k * n, scratch);
    return;
  }

  const guint32 *codes = variable->codes, *degrees = linkage->degrees;
  guint8 *x = scratch->lanes;
  guint n_same[MV_SHUFFLE_GRAIN] = { 0 };
  guint32 totals[G_MAXUINT8 + 1][MV_SHUFFLE_GRAIN] = { { 0 } };

  for (gsize i = 0; i < n; i++) {
    guint code = codes[i];

    for (gsize k = 0; k < n_orders; k++) {
      gsize node = orders[k * n + i];

      x[node * MV_SHUFFLE_GRAIN + k] = (guint8) code;
      totals[code][k] += degrees[node];
    }
  }
  count_alike (linkage, (const Lanes *) x, n_same);
  for (guint k = 0; k < n_orders; k++) {
    Sums sums = { 2.0 * n_same[k], 2.0 * linkage->n_links };

    for (guint level = 0; level < variable->n_runs; level++)
      sums.total_squared += (double) totals[level][k] * totals[level][k];
    results[k] = find_r (sums, linkage);
  }
}
