/* How alike one row is to each of the others, a row at a time, so that no n × n matrix is ever
 * held. */
#pragma once
#include "analysis/derive/mv-sparse.h"
#include "analysis/numeric/mv-features.h"

/* The first two mirror the recipe's choices for "similarity". */
typedef enum {
  MV_SCORE_OVERLAP,  /* Σ min(a, b), as in JauntyNets */
  MV_SCORE_COSINE,   /* Σ a b / (|a| |b|) */
  MV_SCORE_NEARNESS, /* 1 / (1 + Euclidean distance) */
} MvScore;

/* Immutable. */
typedef struct {
  guint n_rows;
  MvScore score;
  MvSparse *rows, *index;
  double *norms; /* the squared length of each sparse row */
  guint n_dense;
  double *dense; /* feature by feature */
} MvScorer;

/* Takes over `rows`, whose values are above 0 and whose indices rise. */
MvScorer *mv_scorer_new (MvSparse *rows, MvScore score);
MvScorer *mv_scorer_new_nearness (const MvFeatures *features);
void mv_scorer_free (MvScorer *self);

/* Scores `row` against the rows from `first` on. `scores` must come as n_rows zeros. Lists in
 * `found` the rows whose scores it may have set, and returns how many. The score of a pair is the
 * same from either side. Costs the length of the row's columns in the inverted index; O(n_rows)
 * more for nearness. */
guint mv_scorer_score (const MvScorer *self, guint row, guint first, double *scores,
                       guint32 *found);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (MvScorer, mv_scorer_free)
