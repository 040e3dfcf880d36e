/* A colour for each row of a column, with what the legend says about it. */
#pragma once
#include "model/data/mv-clustering.h"
#include "model/session/mv-options.h"
#include "render/paint/mv-shapes.h"

/* Maps a numeric column onto [0, 1]; by logarithm when a few large values would hide the rest. */
typedef struct {
  double min, max;
  double knee;  /* 0 when linear */
  double pivot; /* the share of the way at which the middle lies; 0 for a half */
} MvRange;

MvRange mv_range_of (const MvColumn *column);
double mv_range_place_of (MvRange range, double value);
double mv_range_value_at (MvRange range, double fraction);

typedef struct {
  char *label;
  MvColour colour;
  guint count;
  guint level;   /* that it stands for, or MV_NONE */
  MvShape shape; /* that says the same as the colour */
} MvSwatch;

#define MV_NO_SWATCH 0xff

typedef struct {
  const MvColumn *column; /* NULL for one colour throughout; not owned */
  MvColour *colours;
  gboolean ramp; /* whether they come from the theme's ramp, through `range` */
  MvRange range;
  guint n_swatches;
  MvSwatch swatches[MV_PALETTE_SIZE + 2];
  guint8 *swatch_of; /* for each row */
} MvColouring;

/* The MV_PALETTE_SIZE commonest levels get a swatch each, and the rest share one. A row with
 * several tags takes its commonest. A diverging ramp is centred on 0 if the values have both signs,
 * and else on their mean. `clustering` may be NULL. */
void mv_colouring_init (MvColouring *self, const MvColumn *column, guint n_rows,
                        const MvTheme *theme, const MvClustering *clustering);
void mv_colouring_clear (MvColouring *self);

/* Whether shapes or dashes should repeat its swatches: when the appearance or high contrast asks
 * for that. Colours that another program stored stay as plain as they were there. */
gboolean mv_colouring_wants_patterns (const MvColouring *self, MvOptions *appearance,
                                      const MvTheme *theme);

/* The swatch that stands for that level alone; NULL if there is none, or if another column gives
 * the colours. */
const MvSwatch *mv_colouring_find_level (const MvColouring *self, const MvColumn *column,
                                         guint level);
