#include "layout/force/mv-points.h"

#include <math.h>

float
mv_points_spread (const MvVector *points, guint n, MvVector *mean)
{
  double sums[3] = { 0 }, squares = 0;

  for (guint i = 0; i < n; i++)
    for (guint a = 0; a < 3; a++)
      sums[a] += points[i][a] / (double) n;
  *mean = (MvVector){ sums[0], sums[1], sums[2] };
  for (guint i = 0; i < n; i++)
    squares += mv_vector_square (points[i] - *mean) / n;
  return (float) sqrt (squares);
}

float
mv_points_spring_length (const MvVector *points, const MvSprings *springs)
{
  double sum = 0;

  for (guint i = 0; i < springs->n_bodies; i++)
    for (guint k = springs->offsets[i]; k < springs->offsets[i + 1]; k++)
      sum += sqrtf (mv_vector_square (points[springs->neighbours[k]] - points[i]));
  return (float) (sum / MAX (springs->offsets[springs->n_bodies], 1));
}

static MvVector
turn (MvVector point, float c, float s)
{
  return (MvVector){ c * point[0] + s * point[1], c * point[1] - s * point[0], point[2] };
}

void
mv_points_align (MvVector *points, guint n)
{
  MvVector mean;
  float least = INFINITY, best = 0;

  mv_points_spread (points, n, &mean);
  for (int degrees = 0; degrees < 180; degrees++) {
    float angle = (float) (degrees * G_PI / 180), c = cosf (angle), s = sinf (angle);
    MvVector low = { 0 }, high = { 0 };

    for (guint i = 0; i < n; i++)
      mv_vector_enclose (turn (points[i] - mean, c, s), &low, &high);

    float cost = (high[0] - low[0]) + 1.2F * (high[1] - low[1]);

    if (cost < least) {
      least = cost;
      best = angle;
    }
  }
  for (guint i = 0; i < n; i++)
    points[i] = turn (points[i] - mean, cosf (best), sinf (best));
}

void
mv_points_match (MvVector *points, const MvVector *home, guint n)
{
  MvVector mean, home_mean;
  double along = 0, across = 0;

  mv_points_spread (points, n, &mean);
  mv_points_spread (home, n, &home_mean);
  for (guint i = 0; i < n; i++) {
    MvVector a = home[i] - home_mean, b = points[i] - mean;

    along += a[0] * b[0] + a[1] * b[1];
    across += a[0] * b[1] - a[1] * b[0];
  }

  float angle = (float) atan2 (across, along), c = cosf (angle), s = sinf (angle);

  for (guint i = 0; i < n; i++)
    points[i] = home_mean + turn (points[i] - mean, c, s);
}
