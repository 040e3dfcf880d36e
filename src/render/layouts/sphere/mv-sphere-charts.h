/* The two small charts of a map's training. Each fills a picture of the given size. */
#pragma once
#include "layout/sphere/mv-som.h"
#include "render/paint/mv-pen.h"

/* Crossings above and distortion below, for each ξ that was tried. The map's own ξ is marked. */
void mv_trials_draw (const MvSom *som, MvPen *pen, double width, double height);

/* The trial nearest to `x`, of which there must be one; and the map's own, or MV_NONE. */
guint mv_trials_pick (const MvSom *som, const MvTheme *theme, double width, double x);
guint mv_trials_find_own (const MvSom *som);
char *mv_crossings_dup_text (double crossings);
char *mv_trial_dup_text (MvTrial trial);

/* The histogram of graph distances, with their mean, deviation and skewness. */
void mv_pairs_draw (const MvSom *som, MvPen *pen, double width, double height);
char *mv_pairs_dup_text (const MvSom *som);
