/* Newman's assortativity of a column, quickly enough to repeat it for every shuffle.
 *
 * With x a node's value as a vector (a number, or a 0 or 1 for each level), and means taken over
 * both ends of every link, r = (mean xᵤ·xᵥ − |mean x|²) / (mean |x|² − |mean x|²). That is
 * Pearson's r for numbers and the nominal coefficient for categories, and it extends to tags. */
#pragma once
#include "analysis/ties/mv-shuffles.h"
#include "model/data/mv-graph.h"

/* The nodes that have a value, numbered afresh, and the links among them. */
typedef struct {
  guint n_nodes, n_links;
  guint32 *place; /* of each node of the graph, or MV_NONE */
  guint32 *degrees;
  guint32 *low, *high;  /* the ends of each link, sorted by the lower */
  guint32 *first_links; /* where each node starts in `low` */
} MvLinkage;

MvLinkage *mv_linkage_new (const MvGraph *graph, const MvBitset *missing);
void mv_linkage_free (MvLinkage *self);

/* A column's values on a linkage that was made from its `missing`. */
typedef struct _MvVariable MvVariable;

MvVariable *mv_variable_new (const MvColumn *column, const MvLinkage *linkage);
void mv_variable_free (MvVariable *self);

/* Room for one thread to work in. */
typedef struct {
  double *numbers, *zeros;
  guint32 *codes;
  guint8 *lanes;
} MvScratch;

MvScratch mv_scratch_make (const MvLinkage *linkage);
void mv_scratch_clear (MvScratch *self);

/* r when the value of node i is moved to node order[i]. NaN if the ends of the links do not differ.
 * Costs O(links), or O(links of the non-zero values) where those are few. */
double mv_assortativity (const MvVariable *variable, const MvLinkage *linkage, const guint32 *order,
                         const MvScratch *scratch);

/* The same for up to MV_SHUFFLE_GRAIN orders that lie end to end. A category takes one pass over
 * the links for all of them. */
void mv_assortativities (const MvVariable *variable, const MvLinkage *linkage,
                         const guint32 *orders, guint n_orders, const MvScratch *scratch,
                         double *results);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (MvLinkage, mv_linkage_free)
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (MvScratch, mv_scratch_clear)
