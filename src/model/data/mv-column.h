/* One typed, immutable column of a node or edge table. Safe to read from any thread.
 *
 * Numbers, binaries and dates are "numeric" and hold doubles. Categories, tags and text are "coded"
 * and hold indices into a list of distinct strings, the levels. */
#pragma once
#include "model/data/mv-bitset.h"

typedef enum {
  MV_KIND_NUMBER,
  MV_KIND_BINARY, /* 0 or 1 */
  MV_KIND_CATEGORY,
  MV_KIND_TAGS, /* any number of levels in a cell */
  MV_KIND_DATE, /* seconds since 1970 in UTC */
  MV_KIND_TEXT,
  MV_N_KINDS,
} MvKind;

#define MV_KIND_BIT(kind) (1u << (kind))

/* What a column is for, which decides the defaults. */
typedef enum {
  MV_ROLE_ATTRIBUTE,
  MV_ROLE_ID, /* names rows in some other system */
  MV_ROLE_LABEL,
  MV_ROLE_VISUAL,   /* a position, colour or size stored by another program */
  MV_ROLE_WEIGHT,   /* of edges */
  MV_ROLE_RELATION, /* of edges */
  MV_ROLE_MEASURE,  /* computed from the shown edges */
  MV_ROLE_CLUSTER,  /* the live k-means result */
  MV_N_ROLES,
} MvRole;

typedef struct {
  char *name;
  MvKind kind;
  MvRole role;
  guint n_rows;
  guint n_missing;
  MvBitset *missing;

  /* Numeric. When `rows` is NULL, values[i] belongs to row i. Otherwise the column is sparse:
   * values[k] belongs to rows[k], in rising order, and all other rows are 0. NaN is missing. */
  guint n_stored;
  guint32 *rows;
  double *values;
  double min, max, mean; /* of the rows that have a value; NaN if none has */

  /* Coded. codes[i] is row i's level, or MV_NONE. For tags, row i has the distinct levels
   * codes[offsets[i]] up to codes[offsets[i + 1]], and is missing when it has none. */
  guint n_levels;
  char **levels;
  guint32 *level_counts;
  guint32 *codes;
  guint32 *offsets;
} MvColumn;

/* The constructors take over their arrays, which come from g_malloc; `levels` ends with NULL.
 * Values are finite or NaN. Either numeric constructor picks the smaller storage. */
MvColumn *mv_column_new_numeric (const char *name, MvKind kind, MvRole role, guint n_rows,
                                 double *values);
MvColumn *mv_column_new_sparse (const char *name, MvKind kind, MvRole role, guint n_rows,
                                guint n_stored, guint32 *rows, double *values);
MvColumn *mv_column_new_coded (const char *name, MvKind kind, MvRole role, guint n_rows,
                               char **levels, guint32 *codes);
MvColumn *mv_column_new_tags (const char *name, MvRole role, guint n_rows, char **levels,
                              guint32 *offsets, guint32 *codes);

/* A category whose levels are "1", "2" and so on. */
MvColumn *mv_column_new_numbered (const char *name, MvRole role, guint n_rows, guint n_levels,
                                  guint32 *codes);
/* The same values under another name and role. */
MvColumn *mv_column_copy_as (const MvColumn *self, const char *name, MvRole role);

MvColumn *mv_column_ref (const MvColumn *self);
void mv_column_unref (MvColumn *self);

static inline gboolean
mv_column_is_numeric (const MvColumn *self)
{
  return self->kind == MV_KIND_NUMBER || self->kind == MV_KIND_BINARY || self->kind == MV_KIND_DATE;
}

/* Numeric columns: one value, in O(log n) when sparse; or all of them in a new array. */
double mv_column_get_number (const MvColumn *self, guint row);
double *mv_column_dup_numbers (const MvColumn *self);
/* Numeric columns: the `n` values that are not missing, rising. */
double *mv_column_dup_sorted (const MvColumn *self, guint *n);
/* Numeric columns: appends any value as files would hold it in this column. */
void mv_column_append_value (const MvColumn *self, double value, GString *out);

/* Coded columns: the levels of a row (none if missing, at most one unless tags). */
const guint32 *mv_column_get_codes (const MvColumn *self, guint row, guint *n_codes);

/* Coded columns: the level with exactly this text, or MV_NONE. Costs O(levels). */
guint mv_column_find_level (const MvColumn *self, const char *text);

/* Appends a cell as files hold it: nothing if missing, tags joined by ";". */
void mv_column_append_cell (const MvColumn *self, guint row, GString *out);

/* The names in files and on the command line: "number", "attribute" and so on. */
const char *mv_kind_get_id (MvKind kind);
const char *mv_role_get_id (MvRole role);

/* The translated name. */
const char *mv_kind_get_label (MvKind kind);

/* The column that `self` shows a part of, and which rows; `self` itself if no row is hidden.
 * `rows` may be NULL. Colours and sizes are dealt out on it, so that filters leave them alone. */
const MvColumn *mv_column_get_whole (const MvColumn *self, const MvBitset **rows);

/* For a column that is not shared yet. */
void mv_column_set_whole (MvColumn *self, const MvColumn *whole, const MvBitset *rows);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (MvColumn, mv_column_unref)
