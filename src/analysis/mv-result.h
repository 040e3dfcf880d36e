/* The description of a result: something that is computed from a session, such as a test or a
 * clustering. From it come the result's worker, its staleness, its CSV file, its Copy and its
 * command. src/meson.build lists the results, and mv-results.h computes them. */
#pragma once
#include "model/data/mv-result-table.h"
#include "model/session/mv-session.h"
#include "model/util/mv-progress.h"

typedef struct _MvResultKind MvResultKind;

/* All that a result is computed from. It is immutable, and so safe on a worker. */
typedef struct {
  MvSnapshot *snapshot;
  MvTable *columns;    /* with MV_CHANGE_COLUMNS */
  MvBitset *selection; /* with MV_CHANGE_SELECTION, as are the next two */
  MvOrigin origin;
  MvBitset *among;       /* the selection and the nodes that it is compared with; NULL for all */
  GPtrArray *groups;     /* see mv_result_input_get_group() */
  gconstpointer needed;  /* the value of the kind's `needs` */
  gconstpointer earlier; /* its last value for these nodes, to spare work with; or NULL */
  gboolean interactive;  /* whether it is for the window */
} MvResultInput;

/* A frozen copy of a group that the kind reads. */
MvOptions *mv_result_input_get_group (const MvResultInput *self, const char *name);

typedef struct {
  const char *group;
  const char *name; /* NULL for every option of the group */
} MvOptionName;

struct _MvResultKind {
  const char *id;       /* its command, and the name of its CSV file */
  const char *title;    /* of its table; marked with N_(), as are the next two */
  const char *summary;  /* its line in `mvnet-cli --help` */
  const char *activity; /* what the status bar says while a worker is on it */

  /* What compute() reads of the snapshot and the selection: MV_CHANGE_GRAPH, FEATURES, COLUMNS,
   * SEED or SELECTION. The result is stale once any of those differs. MV_CHANGE_CLUSTERS says that
   * the live clusters are among its columns, if there are any. */
  MvChange inputs;

  /* On any thread. Returns NULL once cancelled, or with `error` set. */
  gpointer (*compute) (const MvResultInput *input, MvProgress *progress, GError **error);
  GDestroyNotify free_value;

  /* On any thread. NULL for a step toward other results, which is not in the registry. */
  MvResultTable *(*to_table) (gconstpointer value, const MvResultInput *input, GError **error);

  /* The rest are optional. */

  const MvGroupKind *options; /* its own, which every session gets, and which it reads */
  MvOptionName reads[4];      /* the other options that it reads */
  const MvResultKind *needs;  /* a result that it is made from */

  MvChange (*get_more_inputs) (MvSession *session);      /* those that depend on its options */
  MvTable *(*list_columns) (const MvSnapshot *snapshot); /* if not every node column */

  /* Fails if the session lacks something without which the table means nothing. */
  gboolean (*check) (MvSession *session, GError **error);

  /* For a result that is saved and undone with the session. load() returns a new reference to it,
   * or NULL if it is absent or stale. store() is given NULL when the user cancels its renewal. */
  gpointer (*load) (MvSession *session);
  void (*store) (MvSession *session, gconstpointer value);

  gboolean is_quick;                 /* so the user's Cancel leaves it alone */
  const MvResultKind *for_selection; /* a result that its command also reports, given --select */
  const char *file_name;             /* if not ID.csv */
};

/* The registry, which ends with NULL. */
extern const MvResultKind *const mv_result_kinds[];

/* What the result is computed on, in one line for the screen: the nodes, the relations, the
 * selection, the settings and the seed, as far as it reads them. */
char *mv_result_describe (const MvResultKind *kind, MvSession *session);

/* For the files of the service: its `inputs` with the present options; and a call of `func` for
 * each option that it reads. */
MvChange mv_result_get_inputs (const MvResultKind *kind, MvSession *session);
void mv_result_foreach_option (const MvResultKind *kind, MvSession *session,
                               void (*func) (MvOptions *group, const MvOptionSpec *spec,
                                             gpointer data),
                               gpointer data);
