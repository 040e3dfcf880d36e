/* What mv-ranks.c prepares, so that mv-significance.c only has to visit a group's own values. */
#pragma once
#include "analysis/significance/mv-significance.h"

/* Sums over some nodes, for one contrast. */
typedef struct {
  guint n_missing;
  guint n_nonzero;
  double sum;   /* of the values, each divided by MV_TALLY_UNIT, so that it cannot overflow */
  gint64 ranks; /* twice the mid-ranks, counted from the rank that a 0 has */
} MvRankTally;

#define MV_TALLY_UNIT 0x1p32

/* One numeric column. Counted, so that later ranks can share it. */
typedef struct {
  gint64 zero_rank; /* twice the mid-rank of a 0 that is not stored; 0 for a dense column */
  double ties;      /* Σ (t³ − t) */
  gint32 ranks[];   /* for each stored value: twice its mid-rank, less `zero_rank` */
} MvRanking;

/* A stored value of a sparse column. */
typedef struct {
  guint32 contrast;
  gint32 rank;
  double value;
} MvRankEntry;

struct _MvRanks {
  MvTable *columns;
  MvBitset *shown; /* NULL for all */
  guint n_shown;
  guint n_contrasts;
  guint32 *first;       /* for each column, its first contrast */
  MvRanking **rankings; /* for each column; NULL unless it is numeric */
  gsize *offsets;       /* node i has entries[offsets[i]] up to entries[offsets[i + 1]] */
  MvRankEntry *entries;
  MvRankTally *totals; /* over the shown nodes */
  double *log_factorials;
};

/* A tally of `nodes` for each contrast. */
MvRankTally *mv_ranks_tally (const MvRanks *self, const MvBitset *nodes);
