/* Chooses the pairs of rows that become edges. */
#pragma once
#include "analysis/derive/mv-scorer.h"
#include "model/util/mv-progress.h"

typedef struct {
  guint32 source, target; /* source < target */
  double weight;
} MvLink;

typedef struct {
  double threshold; /* the least score; a score of 0 never makes a link */
  guint
      strongest; /* if not 0, a pair must be among this many best of one of its rows. Of equal
                  * scores, the row that is nearer in the table wins, so that ties make no hubs. */
  guint64 limit;
} MvLinkRules;

/* Returns the number of links, or some number above the limit if there are more. Unless `links` is
 * NULL or the limit is passed, appends them as MvLink, in order. Meaningless once cancelled. */
guint64 mv_links_find (const MvScorer *scorer, const MvLinkRules *rules, GArray *links,
                       MvProgress *progress);
