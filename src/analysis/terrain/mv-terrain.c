#include "analysis/terrain/mv-terrain.h"

#include "analysis/terrain/mv-delaunay.h"
#include "model/util/mv-parallel.h"
#include "model/util/mv-shared.h"

#include <math.h>

#define MOST_CELLS 300
#define CELLS_PER_RESOLUTION 7 /* the least number across, however large σ is */
#define BAND 16
#define MOST_EXACT 2000

/* The nodes' a(n), NaN where missing, and where they stand. */
typedef struct {
  const MvPositions *positions;
  float *values[MV_MAX_SURFACES];
  MvTerrain *terrain;
  MvPoint origin; /* of a grid */
  double cell;
  guint first_added; /* of the triangles' vertices */
} Work;

/* e as a function of t = (r / σ)², for t ≤ 1: the square of cos (π √t / 2), whose series in t is
 * exact to a float with these terms. Unlike cosf() it vectorises. */
static inline float
kernel (float t)
{
  float c = 1 + t * (-1.23370055F +
                     t * (0.253669508F +
                          t * (-2.08634808e-2F +
                               t * (9.19260275e-4F + t * (-2.52020424e-5F + t * 4.71087478e-7F)))));

  return c * c;
}

static float *
scale_values (MvAttribute attribute, const MvBitset *left_out, MvSurface *surface)
{
  const MvColumn *column = attribute.column;
  float *values = g_new0 (float, column->n_rows + 1);
  gboolean numeric = mv_column_is_numeric (column);
  g_autofree double *numbers = numeric ? mv_column_dup_numbers (column) : NULL;
  g_autoptr (MvBitset) members = numeric ? NULL : mv_attribute_select (attribute);

  /* A constant would be shifted away to nothing. */
  surface->shift = numeric && column->min < 0 && column->max > column->min ? column->min : 0;
  surface->unit =
      numeric && !isnan (column->max) ? fmin (column->max - surface->shift, G_MAXDOUBLE) : 1;
  for (guint i = 0; i < column->n_rows; i++)
    values[i] = mv_bitset_has (column->missing, i) ? NAN
                : !numeric                         ? (float) mv_bitset_has (members, i)
                : surface->unit != 0
                    ? (float) (numbers[i] / surface->unit - surface->shift / surface->unit)
                    : 0;
  if (left_out != NULL)
    MV_BITSET_FOREACH (i, left_out)
      values[i] = NAN;
  return values;
}

double
mv_terrain_suggest_radius (const MvPositions *positions, gboolean delaunay)
{
  double n = MAX (positions->n_nodes, 1), squares = 0;
  MvPoint mean = { 0 };

  for (guint i = 0; i < positions->n_nodes; i++)
    mean = (MvPoint){ mean.x + positions->points[i].x / n, mean.y + positions->points[i].y / n };
  for (guint i = 0; i < positions->n_nodes; i++) {
    double dx = positions->points[i].x - mean.x, dy = positions->points[i].y - mean.y;

    squares += (dx * dx + dy * dy) / n;
  }

  double reach = squares > 1e-18 * (mean.x * mean.x + mean.y * mean.y) && squares > 0
                     ? 1.6 * sqrt (squares)
                     : 1;

  return reach * fmin (0.48 * pow (n, -0.16), delaunay ? 1.4 / sqrt (n) : 1);
}

static void
add_hump (float *restrict sums, int first, int end, float x, float dy2, float per_cell, float value)
{
  for (int c = first; c < end; c++) {
    float dx = ((float) c - x) * per_cell, t = dx * dx + dy2;

    sums[c] += value * kernel (t < 1 ? t : 1);
  }
}

/* Each node adds its hump to these rows of one surface. Tasks are numbered surface by surface. */
static void
fill_band (guint task, guint end_task, gpointer data)
{
  const Work *work = data;
  const MvTerrain *self = work->terrain;
  int width = (int) self->n_columns, n_rows = (int) (self->n_vertices / self->n_columns);
  int n_bands = (n_rows + BAND - 1) / BAND, top = (int) task % n_bands * BAND,
      bottom = MIN (top + BAND, n_rows);
  const float *values = work->values[task / n_bands];
  float *sums = self->surfaces[task / n_bands].heights + top * width;
  g_autofree float *weights = g_new0 (float, BAND *width);
  float reach = (float) (self->rules.radius / work->cell), per_cell = 1 / reach;
  double per_unit = 1 / work->cell;

  for (guint i = 0; i < self->n_nodes; i++) {
    float y = (float) ((work->positions->points[i].y - work->origin.y) * per_unit);

    if (y + reach < (float) top || y - reach > (float) bottom || isnan (values[i]) ||
        (values[i] == 0 && !self->rules.mean))
      continue;

    float x = (float) ((work->positions->points[i].x - work->origin.x) * per_unit);

    for (int row = MAX ((int) (y - reach) + 1, top); row < bottom && (float) row < y + reach;
         row++) {
      float dy = ((float) row - y) * per_cell, half = reach * sqrtf (MAX (1 - dy * dy, 0));
      int first = MAX ((int) (x - half) + 1, 0), end = MIN ((int) (x + half) + 1, width);

      if (values[i] != 0)
        add_hump (sums + (row - top) * width, first, end, x, dy * dy, per_cell, values[i]);
      if (self->rules.mean)
        add_hump (weights + (row - top) * width, first, end, x, dy * dy, per_cell, 1);
    }
  }
  for (int k = 0; k < (bottom - top) * width; k++)
    sums[k] /= MAX (weights[k], 1);
}

static float
read_grid (const Work *grid, guint surface, MvPoint at)
{
  const MvTerrain *self = grid->terrain;
  guint width = self->n_columns, n_rows = self->n_vertices / width;
  double x = fmin (fmax ((at.x - grid->origin.x) / grid->cell, 0), width - 1.001);
  double y = fmin (fmax ((at.y - grid->origin.y) / grid->cell, 0), n_rows - 1.001);
  const float *h = self->surfaces[surface].heights + (guint) y * width + (guint) x;

  x -= floor (x);
  y -= floor (y);
  return (float) ((h[0] * (1 - x) + h[1] * x) * (1 - y) +
                  (h[width] * (1 - x) + h[width + 1] * x) * y);
}

static void
allocate_heights (MvTerrain *self)
{
  for (guint s = 0; s < self->n_surfaces; s++) {
    self->surfaces[s].heights = g_new0 (float, self->n_vertices + 1);
    self->surfaces[s].node_heights = g_new0 (float, self->n_nodes + 1);
  }
}

static void
build_grid (Work *work)
{
  MvTerrain *self = work->terrain;
  const MvPoint *points = work->positions->points;
  MvPoint low = self->n_nodes > 0 ? points[0] : (MvPoint){ 0 }, high = low;
  double radius = self->rules.radius;

  for (guint i = 1; i < self->n_nodes; i++) {
    low = (MvPoint){ MIN (low.x, points[i].x), MIN (low.y, points[i].y) };
    high = (MvPoint){ MAX (high.x, points[i].x), MAX (high.y, points[i].y) };
  }

  double size = fmax (high.x - low.x, high.y - low.y) + 2 * radius;

  work->cell = fmax (fmin (radius, size / CELLS_PER_RESOLUTION) / self->rules.resolution,
                     size / fmin (MOST_CELLS, 22 * self->rules.resolution));
  /* A hump narrower than a cell could fall between the vertices. */
  radius = self->rules.radius = fmax (radius, work->cell);
  work->origin = (MvPoint){ low.x - radius, low.y - radius };

  guint width = (guint) ((high.x - low.x + 2 * radius) / work->cell) + 2;
  guint n_rows = (guint) ((high.y - low.y + 2 * radius) / work->cell) + 2;

  self->n_columns = width;
  self->n_vertices = width * n_rows;
  self->vertices = g_new (MvPoint, self->n_vertices);
  self->triangles = g_malloc_n (2 * self->n_vertices, sizeof *self->triangles);
  for (guint row = 0, v = 0; row < n_rows; row++)
    for (guint column = 0; column < width; column++, v++) {
      const guint32 pair[2][3] = { { v, v + 1, v + width + 1 }, { v, v + width + 1, v + width } };

      self->vertices[v] =
          (MvPoint){ work->origin.x + work->cell * column, work->origin.y + work->cell * row };
      if (column + 1 < width && row + 1 < n_rows) {
        memcpy (self->triangles + self->n_triangles, pair, sizeof pair);
        self->n_triangles += 2;
      }
    }
  allocate_heights (self);
  mv_parallel_for (self->n_surfaces * ((n_rows + BAND - 1) / BAND), 1, fill_band, work);
  for (guint i = 0; i < self->n_nodes; i++) {
    guint column = (guint) ((points[i].x - work->origin.x) / work->cell + 0.5),
          row = (guint) ((points[i].y - work->origin.y) / work->cell + 0.5);

    self->node_vertices[i] = MIN (row, n_rows - 1) * width + MIN (column, width - 1);
    for (guint s = 0; s < self->n_surfaces; s++)
      self->surfaces[s].node_heights[i] = read_grid (work, s, points[i]);
  }
}

static void
evaluate_added (guint begin, guint end, gpointer data)
{
  const Work *work = data;
  const MvTerrain *self = work->terrain;
  double squared = self->rules.radius * self->rules.radius;

  for (guint v = work->first_added + begin; v < work->first_added + end; v++) {
    float sums[MV_MAX_SURFACES] = { 0 }, weights[MV_MAX_SURFACES] = { 0 };

    for (guint i = 0; i < self->n_nodes; i++) {
      double dx = work->positions->points[i].x - self->vertices[v].x,
             dy = work->positions->points[i].y - self->vertices[v].y;

      for (guint s = 0; dx * dx + dy * dy < squared && s < self->n_surfaces; s++)
        if (!isnan (work->values[s][i])) {
          float e = kernel ((float) ((dx * dx + dy * dy) / squared));

          sums[s] += e * work->values[s][i];
          weights[s] += e;
        }
    }
    for (guint s = 0; s < self->n_surfaces; s++)
      self->surfaces[s].heights[v] = sums[s] / (self->rules.mean ? MAX (weights[s], 1) : 1);
  }
}

static MvTerrain *
terrain_alloc (guint n_nodes, guint n_surfaces, const MvTerrainRules *rules)
{
  MvTerrain *self = g_atomic_rc_box_new0 (MvTerrain);

  *self = (MvTerrain){ *rules, n_nodes, .node_vertices = g_new0 (guint32, n_nodes + 1),
                       .n_surfaces = n_surfaces };
  return self;
}

static void
raise_added (Work *work)
{
  MvTerrain *self = work->terrain;

  if (self->n_nodes <= MOST_EXACT) {
    mv_parallel_for (self->n_vertices - work->first_added, 256, evaluate_added, work);
    return;
  }

  g_autoptr (MvTerrain) fine =
      terrain_alloc (self->n_nodes, self->n_surfaces,
                     &(MvTerrainRules){ self->rules.radius, 20, self->rules.mean });
  Work grid = *work;

  grid.terrain = fine;
  build_grid (&grid);
  for (guint v = work->first_added; v < self->n_vertices; v++)
    for (guint s = 0; s < self->n_surfaces; s++)
      self->surfaces[s].heights[v] = read_grid (&grid, s, self->vertices[v]);
}

static gboolean
build_triangles (Work *work, MvProgress *progress)
{
  MvTerrain *self = work->terrain;

  if (!mv_delaunay_build (self, work->positions, &work->first_added, progress))
    return FALSE;
  allocate_heights (self);
  raise_added (work);
  for (guint s = 0; s < self->n_surfaces; s++) {
    MvSurface *surface = &self->surfaces[s];
    g_autofree float *counts = g_new0 (float, self->n_vertices + 1);

    for (guint i = 0; i < self->n_nodes; i++)
      if (!isnan (work->values[s][i])) {
        guint v = self->node_vertices[i];

        surface->heights[v] += (work->values[s][i] - surface->heights[v]) / ++counts[v];
      }
    for (guint i = 0; i < self->n_nodes; i++)
      surface->node_heights[i] = surface->heights[self->node_vertices[i]];
  }
  return TRUE;
}

MvTerrain *
mv_terrain_new (const MvPositions *positions, const MvAttribute *attributes, guint n_attributes,
                const MvTerrainRules *rules, MvProgress *progress)
{
  g_autoptr (MvTerrain) self =
      terrain_alloc (positions->n_nodes, MIN (n_attributes, MV_MAX_SURFACES), rules);
  Work work = { positions, .terrain = self };

  for (guint s = 0; s < self->n_surfaces; s++)
    work.values[s] = scale_values (attributes[s], rules->left_out, &self->surfaces[s]);
  self->rules.left_out = NULL;
  self->rules.delaunay = rules->delaunay && build_triangles (&work, progress);
  if (!self->rules.delaunay)
    build_grid (&work);
  for (guint s = 0; s < self->n_surfaces; s++) {
    MvSurface *surface = &self->surfaces[s];

    for (guint v = 0; v < self->n_vertices; v++)
      surface->peak = MAX (surface->peak, surface->heights[v]);
    g_free (work.values[s]);
  }
  return mv_progress_is_cancelled (progress) ? NULL : g_steal_pointer (&self);
}

static void
terrain_clear (MvTerrain *self)
{
  for (guint s = 0; s < self->n_surfaces; s++) {
    g_free (self->surfaces[s].heights);
    g_free (self->surfaces[s].node_heights);
  }
  g_free (self->vertices);
  g_free (self->triangles);
  g_free (self->node_vertices);
}

MV_DEFINE_SHARED (MvTerrain, mv_terrain, terrain_clear)
