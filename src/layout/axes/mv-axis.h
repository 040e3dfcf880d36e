/* A column laid along one axis: as a continuous scale, or cut into cells of equal width. */
#pragma once
#include "layout/mv-ruler.h"

/* A cell stands for a level, or for the values from `low` up to but without `high`. */
typedef enum {
  MV_CELL_MISSING,
  MV_CELL_LEVEL,
  MV_CELL_OTHERS,
  MV_CELL_VALUE, /* `low` alone */
  MV_CELL_RANGE,
} MvCellType;

typedef struct {
  MvCellType type;
  guint level;
  double low, high;
} MvCell;

/* It runs from 0 to `length`, in the layout's units. */
typedef struct {
  MvColumn *column;
  MvRuler ruler;
  double length;
  GArray *cells;    /* of MvCell; NULL for a continuous scale */
  guint32 *cell_of; /* for each node */
  double lane;      /* a continuous scale's room for missing values, below 0 */
} MvAxis;

/* Categories and binaries always get cells. With `binned`, so do numbers and dates, and the rarest
 * of many levels share one. */
void mv_axis_init (MvAxis *self, const MvColumn *column, double length, gboolean logarithmic,
                   gboolean binned);
void mv_axis_clear (MvAxis *self);

/* The middle of a cell. */
double mv_axis_locate_cell (const MvAxis *self, guint cell);

/* `shift`, from −0.5 to 0.5, moves a node within its cell or the lane. */
double mv_axis_locate (const MvAxis *self, guint node, double shift);
