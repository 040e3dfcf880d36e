/* Multidimensional scaling: a place in the plane for each node, so that alike nodes lie close. */
#pragma once
#include "analysis/mv-result.h"
#include "model/data/mv-attribute.h"
#include "model/data/mv-positions.h"
#include "model/data/mv-snapshot.h"
#include "model/util/mv-progress.h"

typedef struct {
  MvAttribute attribute;
  double x, y;
} MvLoading;

/* Immutable. */
typedef struct {
  MvPositions *positions; /* NULL when nothing varies, so that there is nothing to plot */
  double explained[2];    /* each axis's share of the variance; NaN unless the plot is linear */
  double stress;          /* Kruskal's stress-1, sampled when large; NaN if the plot is linear */
  guint n_features;
  guint n_filled;      /* missing values that took their column's mean */
  guint n_loadings;    /* 0 unless the plot is linear */
  MvLoading *loadings; /* each feature's weight on the two axes */
  MvTable *columns;    /* keeps the columns of the loadings alive */
} MvEmbedding;

/* Embeds the snapshot's active attributes. `refine` adds SMACOF, and is ignored where
 * mv_mds_can_refine() is FALSE. Returns NULL once cancelled. Safe on any thread. */
MvEmbedding *mv_mds_compute (const MvSnapshot *snapshot, MvDistance distance, gboolean refine,
                             MvProgress *progress);
gboolean mv_mds_can_refine (guint n_nodes);

/* The changes to a session that alter its embedding by this distance. */
MvChange mv_mds_get_inputs (MvDistance distance);

/* The scatterplot's MvEmbedding. */
extern const MvResultKind mv_mds_result;

/* Adds how well it fits: see mv_report_add(). */
void mv_embedding_report (const MvEmbedding *self, GString *report);

MvEmbedding *mv_embedding_ref (const MvEmbedding *self);
void mv_embedding_unref (MvEmbedding *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (MvEmbedding, mv_embedding_unref)
