/* What the tests of ties have found, in plain words. */
#pragma once
#include "analysis/ties/mv-cohesion.h"
#include "analysis/ties/mv-ties.h"
#include "render/scene/mv-style.h"

/* A coefficient with its sign, and a p or q; a dash for NaN. */
char *mv_ties_spell_r (double r);
char *mv_ties_spell_p (double p);

/* A trait's two means or shares: "84% against 2.5%". */
char *mv_ties_spell_trait (const MvTrait *trait);

/* A level of a category, or "Yes" or "No". */
const char *mv_ties_name_level (const MvColumn *column, guint level);

/* One short line, and a sentence or two. */
char *mv_ties_headline (const MvTies *ties, const MvInsight *insight, const MvStyle *style);
char *mv_ties_explain (const MvTies *ties, const MvInsight *insight, const MvStyle *style);

char *mv_ties_explain_tie (const MvTies *ties, const MvTie *tie);
char *mv_ties_explain_cohesion (const MvCohesion *cohesion);
