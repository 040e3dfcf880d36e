#include "layout/force/mv-field.h"

#include "analysis/numeric/mv-algebra.h"
#include "model/util/mv-parallel.h"
#include "model/util/mv-sort.h"

#include <math.h>

#define LEAF 16
#define LEAVES_PER_PIECE 32
#define LEAVES_PER_BRANCH 512
#define BATCH 256

/* Cells are stored depth first, so a cell's first child follows it, and its 2 n_leaves − 2
 * descendants do. */
typedef struct {
  MvVector centre; /* of charge, with the charge as its fourth entry */
  float radius;    /* reaches every body */
  guint32 first_leaf, n_leaves;
} Cell;

struct _MvField {
  guint n_bodies, n_leaves;
  const float *charges;
  guint32 *order;
  MvVector *sorted; /* points with their charges; the last leaf is padded with no charge */
  Cell *cells;
  guint32 *leaf_cells;

  /* NULL without traits. The last two run parallel to `sorted` and `cells`. */
  const MvTraits *traits;
  MvTraits *sorted_traits, *cell_traits;
  float kinship;

  /* While measuring. */
  float softening, theta;
  MvVector *out;
};

static void
lay_out_cells (MvField *self, guint at, guint first_leaf, guint n_leaves)
{
  guint half = n_leaves / 2;

  self->cells[at] = (Cell){ .first_leaf = first_leaf, .n_leaves = n_leaves };
  if (n_leaves == 1) {
    self->leaf_cells[first_leaf] = at;
    return;
  }
  lay_out_cells (self, at + 1, first_leaf, half);
  lay_out_cells (self, at + 2 * half, first_leaf + half, n_leaves - half);
}

MvField *
mv_field_new (guint n_bodies, const float *charges)
{
  MvField *self = g_new0 (MvField, 1);

  self->n_bodies = n_bodies;
  self->n_leaves = (n_bodies + LEAF - 1) / LEAF;
  self->charges = charges;
  self->order = mv_order_new (n_bodies);
  self->sorted = g_new0 (MvVector, (gsize) self->n_leaves * LEAF + 1);
  self->cells = g_new0 (Cell, 2 * (gsize) self->n_leaves + 1);
  self->leaf_cells = g_new0 (guint32, self->n_leaves + 1);
  if (n_bodies > 0)
    lay_out_cells (self, 0, 0, self->n_leaves);
  return self;
}

void
mv_field_set_traits (MvField *self, const MvTraits *traits, float kinship)
{
  self->traits = traits;
  self->kinship = kinship;
  self->sorted_traits = g_renew (MvTraits, self->sorted_traits, (gsize) self->n_leaves * LEAF + 1);
  self->cell_traits = g_renew (MvTraits, self->cell_traits, 2 * (gsize) self->n_leaves + 1);
}

void
mv_field_free (MvField *self)
{
  g_free (self->sorted_traits);
  g_free (self->cell_traits);
  g_free (self->order);
  g_free (self->sorted);
  g_free (self->cells);
  g_free (self->leaf_cells);
  g_free (self);
}

static guint
longest_axis (const MvVector *points, gssize begin, gssize end)
{
  MvVector low = points[begin], high = low;

  for (gssize i = begin + 1; i < end; i++)
    mv_vector_enclose (points[i], &low, &high);
  high -= low;
  return high[2] > MAX (high[0], high[1]) ? 2 : high[1] > high[0];
}

/* Hoare's selection: nothing before `middle` is greater on this axis than anything from it on. */
static void
split (MvField *self, gssize low, gssize high, gssize middle, guint axis)
{
  MvVector *points = self->sorted;

  while (low < high) {
    float pivot = points[middle][axis];
    gssize i = low, j = high;

    while (i <= j) {
      while (points[i][axis] < pivot)
        i++;
      while (pivot < points[j][axis])
        j--;
      if (i > j)
        break;

      MvVector point = points[i];
      guint32 body = self->order[i];

      points[i] = points[j];
      self->order[i++] = self->order[j];
      points[j] = point;
      self->order[j--] = body;
    }
    low = j < middle ? i : low;
    high = middle < i ? j : high;
  }
}

static void
gather (MvField *self, const MvVector *points)
{
  for (guint i = 0; i < self->n_leaves * LEAF; i++) {
    guint body = self->order[MIN (i, self->n_bodies - 1)];

    self->sorted[i] = points[body];
    self->sorted[i][3] = i < self->n_bodies ? self->charges[body] : 0;
  }
}

static void
split_cell (MvField *self, const Cell *cell)
{
  gssize begin = cell->first_leaf * LEAF;
  gssize end = MIN (begin + cell->n_leaves * LEAF, self->n_bodies);

  if (cell->n_leaves > 1)
    split (self, begin, end - 1, begin + cell->n_leaves / 2 * LEAF,
           longest_axis (self->sorted, begin, end));
}

/* The cells of one depth, which share no bodies. */
typedef struct {
  MvField *field;
  guint depth;
  gboolean is_last; /* then each is sorted down to its leaves */
} Tier;

static void
split_tier (guint begin, guint end, gpointer data)
{
  const Tier *tier = data;

  for (guint index = begin; index < end; index++) {
    const Cell *top = tier->field->cells;

    for (guint bit = tier->depth; bit-- > 0;)
      top += index >> bit & 1 ? top->n_leaves / 2 * 2 : 1;
    for (guint at = 0; at + 1 < (tier->is_last ? 2 * top->n_leaves : 2); at++)
      split_cell (tier->field, top + at);
  }
}

void
mv_field_sort (MvField *self, const MvVector *points)
{
  gather (self, points);
  for (Tier tier = { self }; !tier.is_last; tier.depth++) {
    tier.is_last = self->n_leaves >> tier.depth <= LEAVES_PER_BRANCH;
    mv_parallel_for (1U << tier.depth, 1, split_tier, &tier);
  }
}

static MvVector
centre_of_charge (const MvVector *points, guint n)
{
  MvVector sum = { 0 };
  float charge = 0;

  for (guint i = 0; i < n; i++) {
    sum += points[i] * points[i][3];
    charge += points[i][3];
  }
  sum /= charge;
  sum[3] = charge;
  return sum;
}

static void
fit_cells (MvField *self)
{
  for (guint at = 2 * self->n_leaves - 1; at-- > 0;) {
    Cell *cell = &self->cells[at];

    if (cell->n_leaves == 1) {
      const MvVector *points = self->sorted + (gsize) cell->first_leaf * LEAF;
      float farthest = 0;

      cell->centre = centre_of_charge (points, LEAF);
      for (guint l = 0; l < LEAF; l++) {
        float square = mv_vector_square (points[l] - cell->centre);

        farthest = MAX (farthest, square);
      }
      cell->radius = sqrtf (farthest);
    } else {
      const Cell *a = cell + 1, *b = cell + cell->n_leaves / 2 * 2;

      cell->centre = centre_of_charge ((MvVector[]){ a->centre, b->centre }, 2);
      cell->radius = MAX (a->radius + sqrtf (mv_vector_square (a->centre - cell->centre)),
                          b->radius + sqrtf (mv_vector_square (b->centre - cell->centre)));
    }
  }
}

static void
blend_cells (MvField *self)
{
  for (guint at = 2 * self->n_leaves - 1; at-- > 0;) {
    const Cell *cell = &self->cells[at];
    MvTraits *blend = &self->cell_traits[at];
    guint second = at + cell->n_leaves / 2 * 2;
    float charge = 0;

    if (cell->n_leaves > 1) {
      *blend = blend[1];
      mv_traits_blend (blend, &self->cell_traits[second],
                       self->cells[second].centre[3] / cell->centre[3]);
      continue;
    }
    *blend = (MvTraits){ 0 };
    for (guint i = cell->first_leaf * LEAF; i < (cell->first_leaf + 1) * LEAF; i++) {
      self->sorted_traits[i] = self->traits[self->order[MIN (i, self->n_bodies - 1)]];
      charge += self->sorted[i][3];
      mv_traits_blend (blend, &self->sorted_traits[i], self->sorted[i][3] / charge);
    }
  }
}

/* The bodies of one leaf, and their sums so far. */
typedef struct {
  float x[LEAF], y[LEAF], z[LEAF];
  float sums[4][LEAF];
} Lanes;

MV_VECTORISED static void
add_sources (Lanes *restrict lanes, const MvVector *restrict sources, guint n, float soft_square)
{
  Lanes local = *lanes;

  for (guint s = 0; s < n; s++) {
    float x = sources[s][0], y = sources[s][1], z = sources[s][2], charge = sources[s][3];

#pragma GCC unroll 1
    for (guint l = 0; l < LEAF; l++) {
      float dx = local.x[l] - x, dy = local.y[l] - y, dz = local.z[l] - z;
      float square = dx * dx + dy * dy + dz * dz, soft = square + soft_square;
      float weight = (square > 0 ? charge : 0) / (soft * sqrtf (soft));

      local.sums[0][l] += weight * dx;
      local.sums[1][l] += weight * dy;
      local.sums[2][l] += weight * dz;
      local.sums[3][l] += weight;
    }
  }
  *lanes = local;
}

/* `own` has the traits of the lanes. */
MV_VECTORISED static void
add_sources_with_traits (Lanes *restrict lanes, const MvTraits *restrict own,
                         const MvVector *restrict sources, const MvTraits *restrict traits, guint n,
                         float soft_square, float kinship)
{
  Lanes local = *lanes;
  float means[MV_N_TRAITS][LEAF], scatters[LEAF];

  for (guint l = 0; l < LEAF; l++) {
    scatters[l] = own[l].scatter;
    for (guint t = 0; t < MV_N_TRAITS; t++)
      means[t][l] = own[l].mean[t];
  }
  for (guint s = 0; s < n; s++) {
    float x = sources[s][0], y = sources[s][1], z = sources[s][2], charge = sources[s][3];

#pragma GCC unroll 1
    for (guint l = 0; l < LEAF; l++) {
      float dx = local.x[l] - x, dy = local.y[l] - y, dz = local.z[l] - z;
      float square = dx * dx + dy * dy + dz * dz, soft = square + soft_square;
      float unlike = scatters[l] + traits[s].scatter;

#pragma GCC unroll 7
      for (guint t = 0; t < MV_N_TRAITS; t++)
        unlike += (means[t][l] - traits[s].mean[t]) * (means[t][l] - traits[s].mean[t]);

      float weight = (square > 0 ? charge : 0) * (kinship + sqrtf (unlike)) / (soft * sqrtf (soft));

      local.sums[0][l] += weight * dx;
      local.sums[1][l] += weight * dy;
      local.sums[2][l] += weight * dz;
      local.sums[3][l] += weight;
    }
  }
  *lanes = local;
}

static void
walk (const MvField *self, const Cell *leaf, Lanes *lanes)
{
  MvVector batch[BATCH + LEAF];
  MvTraits traits[BATCH + LEAF];
  float soft_square = self->softening * self->softening;
  guint n = 0;

  for (const Cell *cell = self->cells, *end = cell + 2 * self->n_leaves - 1; cell < end;) {
    float reach = cell->radius + self->theta * leaf->radius;

    if (reach * reach <
        self->theta * self->theta * mv_vector_square (cell->centre - leaf->centre)) {
      if (self->traits != NULL)
        traits[n] = self->cell_traits[cell - self->cells];
      batch[n++] = cell->centre;
      cell += 2 * cell->n_leaves - 1;
    } else if (cell++->n_leaves == 1) {
      memcpy (batch + n, self->sorted + (gsize) cell[-1].first_leaf * LEAF, sizeof *batch * LEAF);
      if (self->traits != NULL)
        memcpy (traits + n, self->sorted_traits + (gsize) cell[-1].first_leaf * LEAF,
                sizeof *traits * LEAF);
      n += LEAF;
    }
    if (n >= BATCH || cell >= end) {
      if (self->traits != NULL)
        add_sources_with_traits (lanes, self->sorted_traits + (gsize) leaf->first_leaf * LEAF,
                                 batch, traits, n, soft_square, self->kinship);
      else
        add_sources (lanes, batch, n, soft_square);
      n = 0;
    }
  }
}

static void
measure_leaves (guint begin, guint end, gpointer data)
{
  const MvField *self = data;

  for (gsize leaf = begin; leaf < end; leaf++) {
    Lanes lanes = { 0 };

    for (guint l = 0; l < LEAF; l++) {
      lanes.x[l] = self->sorted[leaf * LEAF + l][0];
      lanes.y[l] = self->sorted[leaf * LEAF + l][1];
      lanes.z[l] = self->sorted[leaf * LEAF + l][2];
    }
    walk (self, &self->cells[self->leaf_cells[leaf]], &lanes);
    for (guint l = 0; l < LEAF && leaf * LEAF + l < self->n_bodies; l++)
      self->out[self->order[leaf * LEAF + l]] =
          (MvVector){ lanes.sums[0][l], lanes.sums[1][l], lanes.sums[2][l], lanes.sums[3][l] };
  }
}

void
mv_field_measure (MvField *self, const MvVector *points, float softening, float theta,
                  MvVector *out)
{
  if (self->n_bodies == 0)
    return;
  gather (self, points);
  fit_cells (self);
  if (self->traits != NULL)
    blend_cells (self);
  self->softening = softening;
  self->theta = theta;
  self->out = out;
  mv_parallel_for (self->n_leaves, LEAVES_PER_PIECE, measure_leaves, self);
}
