/* What the files of the session share. */
#pragma once
#include "model/filter/mv-filter-state.h"
#include "model/session/mv-session.h"

struct _MvSession {
  GObject parent_instance;
  GPtrArray *groups;
  MvHistory *history;
  guint64 saved_revision;

  /* The step that is being made. */
  guint depth;
  char *label, *key;
  gboolean restoring;
  MvChange changes;
  GHashTable *own_changes; /* group -> MvChange */

  MvFilterState *filter_state;
  gboolean refiltering;                   /* the filters are being applied, or are about to be */
  gboolean refilter_due, has_new_network; /* while restoring */

  MvSnapshot *snapshot;
  MvChange outdated; /* what has changed since the snapshot was taken */

  guint hover;
  MvBitset *highlight;
};

/* Tells the observers of something that makes no step: at once, or with the step that is being
 * made. */
void mv_session_announce (MvSession *self, MvChange change);

/* Controls must not look at the session while its values disagree on the number of nodes. */
void mv_session_hold_controls (const MvSession *self, gboolean hold);

/* Applies the filters again. `before` is the whole network that the options' values are for, or
 * NULL if they are for the present one. */
void mv_session_refilter (MvSession *self, const MvNetwork *before);
