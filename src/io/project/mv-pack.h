/* The two halves of a project file: a JSON tree, and the little-endian arrays that it points into.
 *
 * Reading never trusts the file. The first fault is kept in `fault`, and from then on every
 * function returns 0 or NULL, so that a caller can read several members and check once. */
#pragma once
#include "io/project/mv-zip.h"
#include "model/data/mv-bitset.h"

#include <json-glib/json-glib.h>

typedef struct _MvPack {
  GString *arrays;            /* all of them when reading; one at a time when writing */
  MvZip *zip;                 /* where set, it is given each array that is written */
  gsize n_put;                /* bytes written so far */
  gsize n_taken;              /* bytes read so far, which bounds the memory that a file can claim */
  char *fault;                /* the name of the first member that was absent or wrong */
  const MvProgress *progress; /* once it is cancelled, every array counts as a fault */

  /* Each array's CRC-32 under its offset. Writing fills it; reading checks it unless it is NULL. */
  JsonObject *checksums;

  /* Where set, a reader may pass over a damaged part, and describes it here. */
  GPtrArray *losses;
  char *first_fault;
} MvPack;

void mv_pack_clear (MvPack *self);

/* Returns whether there is a fault and it may be passed over. It is then cleared. */
gboolean mv_pack_forgive (MvPack *self, const char *format, ...) G_GNUC_PRINTF (2, 3);

/* Each sets the member `name` of `object`. An item has 1, 4 or 8 bytes. Reals are written as
 * strings, which keeps every digit and allows NaN. */
void mv_pack_put_array (MvPack *self, JsonObject *object, const char *name, const void *items,
                        gsize n_items, gsize item_size);
void mv_pack_put_strings (MvPack *self, JsonObject *object, const char *name,
                          const char *const *strings);
void mv_pack_put_bits (MvPack *self, JsonObject *object, const char *name, const MvBitset *bits);
void mv_pack_put_real (JsonObject *object, const char *name, double value);

/* Notes a fault in `name` unless `ok`. Returns whether all is well so far. */
gboolean mv_pack_check (MvPack *self, gboolean ok, const char *name);

/* Whether all `n` values lie from `least` to `most`, which NaN does not. */
gboolean mv_pack_are_within (const double *values, guint n, double least, double most);

/* Whether the member is there and not null. */
gboolean mv_pack_has (JsonObject *object, const char *name);

/* These belong to the tree. */
JsonObject *mv_pack_get_object (MvPack *self, JsonObject *object, const char *name);
JsonArray *mv_pack_get_list (MvPack *self, JsonObject *object, const char *name);
const char *mv_pack_get_string (MvPack *self, JsonObject *object, const char *name);
gboolean mv_pack_get_bool (MvPack *self, JsonObject *object, const char *name);
gint64 mv_pack_get_int (MvPack *self, JsonObject *object, const char *name, gint64 min, gint64 max);
double mv_pack_get_real (MvPack *self, JsonObject *object, const char *name);

/* The place of a string among the `n_ids` of `ids`. */
guint mv_pack_get_choice (MvPack *self, JsonObject *object, const char *name,
                          const char *const *ids, guint n_ids);

/* These are the caller's. `n_items` is the length that the array must have, or MV_NONE to learn it.
 */
void *mv_pack_take_array (MvPack *self, JsonObject *object, const char *name, guint *n_items,
                          gsize item_size);
char **mv_pack_take_strings (MvPack *self, JsonObject *object, const char *name, gboolean distinct);
MvBitset *mv_pack_take_bits (MvPack *self, JsonObject *object, const char *name, guint size);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (MvPack, mv_pack_clear)
