/* What the command line asks for, and the session that results from it. */
#pragma once
#include "analysis/mv-result.h"
#include "io/export/mv-csv-write.h"
#include "io/mv-import-options.h"
#include "model/session/mv-session.h"
#include "model/util/mv-error.h"

/* The options that only some commands take. */
typedef enum {
  MV_TAKES_JSON = 1 << 0,
  MV_TAKES_SPREADSHEET = 1 << 1,
  MV_TAKES_METHOD = 1 << 2,
  MV_TAKES_K = 1 << 3,
  MV_TAKES_SELECT = 1 << 4,
  MV_TAKES_OUTPUT = 1 << 5,
  MV_TAKES_MEASURES = 1 << 6,
} MvTakes;

/* An option that was not given is NULL or FALSE. */
typedef struct {
  const MvResultKind *result; /* that the command prints, or NULL */
  char **files;
  char *derive, *attributes, *scale, *seed, *threads;
  char **relations, **settings, **filters;
  char **answers[MV_N_QUESTIONS]; /* the import options */
  gboolean undirected, mutual, salvage;
  gboolean json, spreadsheet;
  char *method, *k, *select, *measures;
  char *output, *view, *size, *dpi, *background, *part;
  char *
      saved_fault; /* what mv_scene_layers_check() says of the files as they were opened, or NULL */
} MvRequest;

/* `arguments` starts with the command. Prints the help and exits for --help. Fails with
 * MV_ERROR_USAGE. */
gboolean mv_request_parse (MvRequest *self, const char *const *arguments, const char *summary,
                           MvTakes takes, GError **error);
void mv_request_clear (MvRequest *self);

/* Opens the files, prints their warnings, and applies the options. */
MvSession *mv_request_open (MvRequest *self, GError **error);

/* A `--set` whose key starts with this belongs to the recipe, not to the session. */
#define MV_DERIVE_PREFIX "derive."

/* The network that `--derive` and its settings make from `source`. */
MvNetwork *mv_request_derive (const MvRequest *self, const MvNetwork *source, GError **error);

/* The MvMeasure values that `--measures` names. */
GArray *mv_request_list_measures (const MvRequest *self, GError **error);

/* Computes an MvMeasure, and reports its figures. */
MvColumn *mv_request_measure (MvSession *session, guint measure, GError **error);

/* Makes a column of each that `--measures` names. */
gboolean mv_request_add_measures (const MvRequest *self, MvSession *session, GError **error);

/* Whether a name is that of a measure but of no column; and making a column for each such word of
 * `text`, which may be NULL. */
gboolean mv_request_lacks_measure (MvSession *session, const char *name);
gboolean mv_request_supply_measures (MvSession *session, const char *text, GError **error);

/* Prints "name: value" on standard error, unless the value is NaN. */
void mv_request_report (const char *name, double value);

/* How to write CSV. */
MvCsvStyle mv_request_get_style (const MvRequest *self);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (MvRequest, mv_request_clear)
