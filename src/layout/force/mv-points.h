/* Measuring and turning a set of points as a whole. Each costs O(n), or O(springs). */
#pragma once
#include "layout/force/mv-springs.h"

/* The mean of the points, and the root mean square of their distances from it. */
float mv_points_spread (const MvVector *points, guint n, MvVector *mean);

/* The mean length of the springs; 0 if there are none. */
float mv_points_spring_length (const MvVector *points, const MvSprings *springs);

/* Centres the points, and turns them about z to fit a small box that is wider than tall. */
void mv_points_align (MvVector *points, guint n);

/* Shifts the points and turns them about z, to where they are nearest to `home` by least squares.
 */
void mv_points_match (MvVector *points, const MvVector *home, guint n);
