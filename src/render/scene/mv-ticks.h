/* The marks along an axis that shows an attribute, and the frame that two such axes make. */
#pragma once
#include "layout/mv-ruler.h"
#include "render/paint/mv-pen.h"

typedef struct {
  double at; /* in pixels */
  char *text;
} MvTick;

/* An empty array of MvTick. Adding takes over `text`. */
GArray *mv_ticks_new (void);
void mv_ticks_add (GArray *ticks, double at, char *text);

/* Where an axis lies, in pixels: the two ends of its ruler, and the part that is in sight. */
typedef struct {
  double start, end;
  double low, high;
} MvStretch;

/* Adds round values or dates, about `spacing` apart. */
void mv_ticks_add_round (GArray *ticks, const MvRuler *ruler, MvStretch stretch, double spacing);

/* A value as its tick shows it. A date is cut to `n_characters`. */
char *mv_ticks_spell (const MvRuler *ruler, double value, guint n_characters);

void mv_ticks_draw_grid (const MvPen *pen, MvRect room, const GArray *across, const GArray *upward);

/* Draws the axes to the left of `room` and below it, with `left` pixels for the former. Where
 * `n_rows` is 2, the labels across take turns if one row would cut them short. */
void mv_ticks_draw_frame (MvPen *pen, MvRect room, double left, guint n_rows, const GArray *across,
                          const GArray *upward, const char *x_title, const char *y_title);

/* The height that the frame needs below the room. */
double mv_ticks_measure_foot (const MvTheme *theme, guint n_rows);
