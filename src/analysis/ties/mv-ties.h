/* All that the Ties tab says about a network: the tests, and what is worth telling from them. */
#pragma once
#include "analysis/measures/mv-measures.h"
#include "analysis/ties/mv-homophily.h"
#include "model/data/mv-attribute.h"

#define MV_MAX_TRAITS 6

typedef enum {
  MV_INSIGHT_NOTHING,   /* no attribute survives correction; `tie` is the nearest, or NULL */
  MV_INSIGHT_ATTRIBUTE, /* ties follow `tie`, or avoid it */
  MV_INSIGHT_COMMUNITY, /* `traits` set `nodes` apart */
  MV_INSIGHT_MISFIT,    /* `node` is unlike its neighbours in `tie` */
} MvInsightType;

/* A mean or share in a group, beside that among the other nodes. */
typedef struct {
  MvAttribute attribute;
  double inside, outside;
  double log_q; /* NaN if it was not tested */
} MvTrait;

typedef struct {
  MvInsightType type;
  const MvTie *tie;
  MvBitset *nodes; /* the community or the misfit; else NULL */
  guint community; /* its level */
  guint node;
  guint n_neighbours; /* of the misfit, that have a value */
  guint n_unlike;     /* those of them that have another level */
  guint n_traits;
  MvTrait traits[MV_MAX_TRAITS]; /* for a misfit: of its neighbours */
} MvInsight;

/* Immutable. */
typedef struct {
  MvSnapshot *snapshot;
  MvHomophily *homophily;
  MvColumn *communities; /* NULL if there was nothing to compare them by */
  GArray *insights;      /* of MvInsight, most important first; never empty */
} MvTies;

/* The communities are the column that mv_measures_find() gives, or else Leiden's, by `rules`. What
 * sets one apart is tested as in the significance table, and q is multiplied by the number of
 * communities that were tested. NULL once cancelled. */
MvTies *mv_ties_new (const MvSnapshot *snapshot, const MvHomophily *homophily,
                     const MvMeasureRules *rules, MvProgress *progress);
MvTies *mv_ties_ref (const MvTies *self);
void mv_ties_unref (MvTies *self);

/* The MvTies of the shown graph. Its table is that of mv_homophily_result. */
extern const MvResultKind mv_ties_result;

static inline const MvInsight *
mv_ties_get_insight (const MvTies *self, guint place)
{
  return &g_array_index (self->insights, MvInsight, place);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (MvTies, mv_ties_unref)
