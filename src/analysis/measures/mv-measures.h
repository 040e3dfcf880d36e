/* Centralities and communities, as columns. docs/measures.md states each convention. */
#pragma once
#include "analysis/measures/mv-merged-edges.h"
#include "model/session/mv-session.h"
#include "model/util/mv-progress.h"

typedef enum {
  MV_MEASURE_DEGREE,
  MV_MEASURE_IN_DEGREE,
  MV_MEASURE_OUT_DEGREE,
  MV_MEASURE_STRENGTH,
  MV_MEASURE_BETWEENNESS,
  MV_MEASURE_CLOSENESS,
  MV_MEASURE_HARMONIC,
  MV_MEASURE_EIGENVECTOR,
  MV_MEASURE_PAGERANK,
  MV_MEASURE_CLUSTERING,
  MV_MEASURE_CORENESS,
  MV_MEASURE_COMPONENT,
  MV_MEASURE_COMMUNITY,
  MV_N_MEASURES,
} MvMeasure;

/* The names of the columns and on the command line, in that order, and then NULL. */
extern const char *const mv_measure_names[];

/* MV_N_MEASURES if there is none of this name. */
MvMeasure mv_measure_parse (const char *name);

typedef struct {
  char *weight; /* the edge column, or NULL */
  MvWeighting weighting;
  guint n_samples; /* the sources that path measures are estimated from; 0 for all */
  double resolution;
} MvMeasureRules;

/* As the groups MV_DATA and MV_MEASURES have them, or those of a session. */
MvMeasureRules mv_measure_rules_read (MvOptions *data, MvOptions *options);
MvMeasureRules mv_measure_rules_make (MvSession *session);
void mv_measure_rules_clear (MvMeasureRules *self);

gboolean mv_measure_is_estimated (MvMeasure measure, const MvSnapshot *snapshot,
                                  const MvMeasureRules *rules);

/* A column with the role MV_ROLE_MEASURE, named after the measure, with " (estimate)" if it is one.
 * Components and communities are categories, numbered from 1 by falling size. Path measures cost
 * O(sources × links). NULL once cancelled, or with `error` set. Safe on any thread. */
MvColumn *mv_measure_compute (MvMeasure measure, const MvSnapshot *snapshot,
                              const MvMeasureRules *rules, MvProgress *progress, GError **error);

/* What the user should know about the weights that a measure would go by, in sentences: that there
 * are none, or that some are missing, left out or too far apart. Never NULL. */
GStrv mv_measure_list_caveats (MvMeasure measure, const MvSnapshot *snapshot,
                               const MvMeasureRules *rules);

/* Newman's modularity of a category at resolution 1, ignoring direction, among the nodes that have
 * a level. NaN without links. */
double mv_measure_modularity (const MvColumn *groups, const MvSnapshot *snapshot,
                              const MvMeasureRules *rules);

/* Adds a computed column to the data in place of its earlier self, but never of the user's column
 * of that name. Returns the name that it got. */
char *mv_measures_keep (MvSession *session, const MvColumn *column);

/* The column that mv_measures_keep() has made of an exact measure, or NULL. */
const MvColumn *mv_measures_find (const MvSnapshot *snapshot, MvMeasure measure);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (MvMeasureRules, mv_measure_rules_clear)
