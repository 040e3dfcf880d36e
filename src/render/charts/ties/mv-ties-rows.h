/* The two lists of the Ties tab, a line at a time: the findings, and the attributes ranked. */
#pragma once
#include "analysis/ties/mv-ties.h"
#include "render/paint/mv-pen.h"
#include "render/scene/mv-style.h"

void mv_ties_draw_findings_heading (const MvTies *ties, MvPen *pen, MvRect line);
void mv_ties_draw_finding (const MvTies *ties, const MvStyle *style, MvPen *pen, guint place,
                           MvRect line);

void mv_ties_draw_ranking_heading (const MvTies *ties, MvPen *pen, MvRect line);
void mv_ties_draw_rank (const MvTies *ties, MvPen *pen, guint place, MvRect line);

/* The shuffled values as a grey histogram that fills the height of `box`, which spans from `least`
 * to `most`. */
void mv_ties_draw_null (const MvNull *null, const MvPen *pen, MvRect box, double least,
                        double most);
