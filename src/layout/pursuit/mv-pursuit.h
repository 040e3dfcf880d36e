/* From what the options of a pursuit layout ask for to its positions. Safe on any thread. */
#pragma once
#include "layout/mv-biplot.h"
#include "layout/pursuit/mv-space.h"

typedef struct {
  MvSpaceSource source;
  gboolean centred;
  const char *separate;    /* may be NULL */
  const MvColumn *classes; /* the category of that name, or NULL */
} MvPursuit;

/* A digest of all but the source. Costs O(nodes). */
guint32 mv_pursuit_digest (const MvPursuit *request);

/* Settled positions in `space`, which is from the request's source: those of `start` if they still
 * hold, else as mv-pursuit-layout.h says. Returns NULL once cancelled. */
MvPositions *mv_pursuit_find_positions (const MvPursuit *request, const MvSpace *space,
                                        const MvPositions *start, MvProgress *progress);

/* `projection` fits `space`. */
MvBiplot *mv_pursuit_plot (const MvPursuit *request, const MvSpace *space,
                           const MvProjection *projection);

/* Appends "name: value" lines. */
void mv_pursuit_report (const MvBiplot *biplot, GString *report);

/* `classes` is the column that was to be separated, if it exists, and `asked` its name or NULL. */
MvBiplot *mv_biplot_new (const MvSpace *space, const MvProjection *projection, gboolean centred,
                         const char *asked, const MvColumn *classes);
void mv_biplot_free (MvBiplot *self);

/* For each axis, tanh ((the mean of `nodes` − the overall mean) / deviation), which is in [−1, 1].
 * All 0 for no nodes. Costs O(axes + the non-zero values of `nodes`). Free it with g_free(). */
double *mv_biplot_compare (const MvBiplot *self, const MvBitset *nodes);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (MvBiplot, mv_biplot_free)
