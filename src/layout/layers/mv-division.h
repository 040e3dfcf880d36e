/* The nodes split into ordered, named parts: layers, groups or periods. Every node is in exactly
 * one part, and those with no value are in the first, "Unknown". Fill it, then share it. */
#pragma once
#include "model/data/mv-clustering.h"
#include "model/data/mv-snapshot.h"

/* The most parts that levels or cuts may make, and the number of levels that an offer keeps. */
#define MV_DIVISION_MAX 24
#define MV_DIVISION_OFFER 8
#define MV_DIVISION_MAX_PERIODS 60

typedef struct {
  MvColumn *column; /* NULL when there is just one part for want of a column */
  guint n_nodes, n_parts;
  guint32 *part_of;
  char **labels;
  guint *counts;
  guint32 *levels;  /* of the column, that each part stands for; or MV_NONE */
  guint n_unknown;  /* parts: 0 or 1 */
  GArray *cuts;     /* of double, rising; NULL unless it was made by cuts */
  guint n_too_many; /* the number of levels, if they were too many to tell apart; else 0 */
  char *notice;     /* why it is not what was asked for, or NULL */
} MvDivision;

/* Mirrors the choices of the option "period". */
typedef enum {
  MV_PERIOD_AUTO,
  MV_PERIOD_DAY,
  MV_PERIOD_WEEK,
  MV_PERIOD_MONTH,
  MV_PERIOD_QUARTER,
  MV_PERIOD_YEAR,
  MV_PERIOD_DECADE,
} MvPeriod;

/* One part with all nodes. Takes over `notice`, which may be NULL. */
MvDivision *mv_division_new_whole (guint n_nodes, char *notice);

/* A part for each level that occurs, in the column's order; a node with several tags takes its
 * commonest. Beyond the `keep` largest, levels share the part "Other". With `keep` 0 and more than
 * MV_DIVISION_MAX levels, there is one part and a notice. `clustering` names clusters, or is NULL.
 */
MvDivision *mv_division_new_by_levels (const MvColumn *column, guint keep,
                                       const MvClustering *clustering);

/* `cuts` is numbers or dates separated by commas, in any order; a value at a cut is in the higher
 * part. Where it has none, they are chosen from the values. Parts may be empty. */
MvDivision *mv_division_new_by_cuts (const MvColumn *column, const char *cuts);

/* Consecutive periods, empty ones too: of `period` for dates, and `step` wide for numbers, where 0
 * chooses. What lies before the last MV_DIVISION_MAX_PERIODS joins the first of them. */
MvDivision *mv_division_new_by_periods (const MvColumn *column, MvPeriod period, double step);

MvDivision *mv_division_ref (const MvDivision *self);
void mv_division_unref (MvDivision *self);

MvBitset *mv_division_select (const MvDivision *self, guint part);

/* The label of a period as a project stores it: the same in any language. */
const char *mv_division_get_key (const MvDivision *self, guint part);

/* The part with this key, or MV_NONE. `label` may be NULL. */
guint mv_division_find (const MvDivision *self, const char *label);

/* Moves each node with one neighbour to that neighbour's part, unless that has one neighbour too or
 * either is unknown. */
void mv_division_lift_leaves (MvDivision *self, const MvGraph *graph);

/* The changes to a session that alter a division by the column of this name, which may be NULL. */
MvChange mv_division_get_inputs (const MvSnapshot *snapshot, const char *name);

/* Whether a few great values would crowd the rest, so that a log scale suits the column. */
gboolean mv_cuts_want_log (const MvColumn *column);

/* The roundest value within `slack` of `value`; a whole one, or a midnight, if all values are. */
double mv_cuts_round (const MvColumn *column, double value, double slack);

/* Cuts as mv_division_new_by_cuts() reads them. */
char *mv_cuts_write (const MvColumn *column, const double *cuts, guint n_cuts);

/* For the constructors. The first starts with no parts but "Unknown", if that is needed; the second
 * takes over `label` and returns the new part; the third fills in the counts. */
MvDivision *mv_division_start (const MvColumn *column, guint n_nodes);
guint mv_division_add (MvDivision *self, char *label, guint level);
MvDivision *mv_division_count (MvDivision *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (MvDivision, mv_division_unref)
