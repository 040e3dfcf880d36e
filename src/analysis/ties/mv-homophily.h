/* Whether linked nodes resemble each other, attribute by attribute. */
#pragma once
#include "analysis/mv-result.h"
#include "analysis/ties/mv-shuffles.h"
#include "model/data/mv-snapshot.h"
#include "model/util/mv-progress.h"

/* A result counts as real below this q. */
#define MV_TIES_Q 0.05

typedef struct {
  const MvColumn *column;
  MvNull r; /* see mv-assortativity.h */
  double q; /* Benjamini–Hochberg over the rows that have an r; else NaN */
} MvTie;

typedef struct {
  guint n_rows, n_tested;
  MvTie *rows; /* by falling r, and then those that have none */
  guint n_shuffles;
  MvTable *columns; /* keeps the columns of the rows alive */
} MvHomophily;

/* Every attribute that is not text, and the measures that are active. */
MvTable *mv_homophily_list_columns (const MvSnapshot *snapshot);

/* Shuffles each column's values among the nodes that have one; links to other nodes are left out.
 * A column's result does not depend on the other columns, but for q. NULL once cancelled. */
MvHomophily *mv_homophily_new (const MvGraph *graph, const MvTable *columns, guint n_shuffles,
                               guint32 seed, MvProgress *progress);
MvHomophily *mv_homophily_ref (const MvHomophily *self);
void mv_homophily_unref (MvHomophily *self);

/* The MvHomophily of the columns that mv_homophily_list_columns() gives. */
extern const MvResultKind mv_homophily_result;

/* NULL if no row has this name. */
const MvTie *mv_homophily_find (const MvHomophily *self, const char *name);

/* p is never below 1 / (1 + shuffles), so among many attributes a few strong ones cannot reach a
 * small q. If a row at that floor has missed MV_TIES_Q, returns a number of shuffles with which one
 * such row alone would pass; otherwise 0. */
guint mv_homophily_count_needed_shuffles (const MvHomophily *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (MvHomophily, mv_homophily_unref)
