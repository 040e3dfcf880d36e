/* What the command line asks for, and the session that results from it. */
#pragma once
#include "model/mv-session.h"

/* The options that only some commands take. */
typedef enum {
  MV_TAKES_JSON = 1 << 0,
  MV_TAKES_SPREADSHEET = 1 << 1,
  MV_TAKES_METHOD = 1 << 2,
  MV_TAKES_K = 1 << 3,
  MV_TAKES_SELECT = 1 << 4,
  MV_TAKES_OUTPUT = 1 << 5,
} MvTakes;

/* An option that was not given is NULL or FALSE. */
typedef struct {
  char **files;
  char *derive, *attributes, *scale, *seed, *threads;
  char **relations, **settings;
  gboolean undirected, mutual;
  gboolean json, spreadsheet;
  char *method, *k, *select;
  char *output, *view, *size;
} MvRequest;

/* `arguments` starts with the command. Prints the help and exits for --help. Fails with
 * MV_ERROR_USAGE. */
gboolean mv_request_parse (MvRequest *self, const char *const *arguments, const char *summary,
                           MvTakes takes, GError **error);
void mv_request_clear (MvRequest *self);

/* Opens the files, prints their warnings, and applies the options. */
MvSession *mv_request_open (const MvRequest *self, GError **error);

/* A `--set` whose key starts with this belongs to the recipe, not to the session. */
#define MV_DERIVE_PREFIX "derive."

/* The network that `--derive` and its settings make from `source`. */
MvNetwork *mv_request_derive (const MvRequest *self, const MvNetwork *source, GError **error);

/* Sets MV_ERROR_USAGE and returns FALSE. */
gboolean mv_usage_error (GError **error, const char *format, ...) G_GNUC_PRINTF (2, 3);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (MvRequest, mv_request_clear)
