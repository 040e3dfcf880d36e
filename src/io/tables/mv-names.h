/* What the name of a column says about it. Case, spaces and punctuation do not count. */
#pragma once
#include <glib.h>

/* Whether the name is one of the space-separated `words`, which are letters and digits only. */
gboolean mv_name_is (const char *name, const char *words);

/* Whether one of the words in the name is among `words`: "time" is in start_time and startTime. */
gboolean mv_name_has_word (const char *name, const char *words);

/* Whether the names differ only in counting on, as V1 and V2 or "Gene A" and "Gene B" do. */
gboolean mv_names_count_on (const char *first, const char *second);

/* How surely the name marks the key of a node table: 0 for not at all, and the higher the surer. */
guint mv_name_rank_key (const char *name);

/* Whether it ends in "id" as a word of its own: facebook_id, userId, SUID. */
gboolean mv_name_is_identifier (const char *name);

/* Finds the two ends of an edge list among `names`: source and target, from and to, node1 and
 * node2. */
gboolean mv_names_find_ends (const char *const *names, guint n_names, guint *source, guint *target);

/* Whether the names have two ends or a key, and so must be a header. */
gboolean mv_names_are_header (const char *const *names, guint n_names);
