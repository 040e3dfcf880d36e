/* Topics of documents, from their words. */
#pragma once
#include "analysis/derive/mv-sparse.h"
#include "model/data/mv-column.h"
#include "model/util/mv-progress.h"

/* `words` and `names` are as from mv_words_count(). Each document is scaled to length 1, projected
 * on the leading principal axes and scaled to length 1 again; k-means then splits those directions.
 *
 * The result is a category with up to `k` levels, largest first, each named after the words that
 * set it apart most. A document with no words has no topic. Returns NULL once cancelled. */
MvColumn *mv_topics_find (const char *name, const MvSparse *words, const char *const *names,
                          guint k, MvProgress *progress);
