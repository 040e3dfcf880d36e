/* Tells whether what an option group has worked out for the views still holds. Starts zeroed. */
#pragma once
#include "model/session/mv-session.h"

typedef struct {
  MvSnapshot *snapshot;
  char *options;
} MvCacheKey;

/* TRUE if the snapshot of the group's session, or an option of the group that has MV_CHANGE_LAYOUT,
 * differs from the last call. The option `ignored`, which may be NULL, does not count. */
gboolean mv_cache_key_renew (MvCacheKey *self, MvOptions *group, const char *ignored);
void mv_cache_key_clear (MvCacheKey *self);
