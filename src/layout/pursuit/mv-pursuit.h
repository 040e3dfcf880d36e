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
