/* A picture that backs a finding, under a sentence that states it: a mixing matrix, a plot of each
 * node against its neighbours, a group's traits, or a selection beside random groups. */
#pragma once
#include "analysis/ties/mv-cohesion.h"
#include "analysis/ties/mv-mixing.h"
#include "analysis/ties/mv-ties.h"
#include "render/scene/mv-style.h"
#include "render/scene/mv-ticks.h"

typedef struct _MvEvidence MvEvidence;

/* Only `draw` is needed. A kind that can be brushed has them all, and is a grid of cells. */
typedef struct {
  void (*draw) (const MvEvidence *self, MvPen *pen, const MvBitset *selection);
  void (*place) (MvEvidence *self); /* sets `plot` and `n_sides` from `body` */
  MvBitset *(*select) (const MvEvidence *self, MvPixel from, MvPixel to);
  MvRect (*locate) (const MvEvidence *self, guint row, guint column);
  char *(*describe) (const MvEvidence *self, guint row, guint column);
} MvEvidenceKind;

extern const MvEvidenceKind mv_matrix_evidence, mv_scatter_evidence, mv_traits_evidence,
    mv_cohesion_evidence;

struct _MvEvidence {
  const MvEvidenceKind *kind; /* NULL if there is only the caption */
  char *caption;
  MvStyle *style;
  MvTies *ties;             /* NULL for cohesion, as is `column` */
  const MvInsight *insight; /* NULL if an attribute was chosen from the ranking */
  const MvColumn *column;
  MvCohesion cohesion;

  MvRect area, body, plot;
  guint n_sides; /* rows, and as many columns */

  MvMixing *mixing;
  MvRuler x, y;
  MvPixel *points; /* each node's places on the two rulers, or NaN */
};

/* What the options of MV_TIES have chosen: one of the two is set, or both. */
void mv_evidence_choose (const MvTies *ties, MvOptions *options, const MvInsight **insight,
                         const MvTie **tie);

/* `ties` and `style` are of the same graph. */
MvEvidence *mv_evidence_new (const MvTies *ties, const MvStyle *style, MvOptions *options,
                             MvRect area);
MvEvidence *mv_evidence_new_cohesion (const MvCohesion *cohesion, const MvStyle *style,
                                      MvRect area);
void mv_evidence_free (MvEvidence *self);

void mv_evidence_draw (const MvEvidence *self, MvPen *pen, const MvBitset *selection);

/* For a scatterplot: a node's pixel, and the node at a pixel or else MV_NONE. */
MvPixel mv_evidence_locate_node (const MvEvidence *self, guint node);
guint mv_evidence_pick_node (const MvEvidence *self, MvPixel at);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (MvEvidence, mv_evidence_free)
