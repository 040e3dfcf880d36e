#include "model/data/mv-column.h"

#include "model/util/mv-shared.h"
#include "model/util/mv-sort.h"
#include "model/util/mv-text.h"

#include <glib/gi18n.h>
#include <math.h>

/* A sparse entry takes 12 bytes against 8, and is slower to look up. */
#define SPARSE_SHARE 4

/* The struct that is allocated for each MvColumn. */
typedef struct {
  MvColumn column;
  MvColumn *whole;
  MvBitset *rows;
} Part;

static MvColumn *
column_new (const char *name, MvKind kind, MvRole role, guint n_rows)
{
  MvColumn *self = g_atomic_rc_box_alloc0 (sizeof (Part));

  self->name = g_strdup (name);
  self->kind = kind;
  self->role = role;
  self->n_rows = n_rows;
  self->missing = mv_bitset_new (n_rows);
  self->min = self->max = self->mean = NAN;
  return self;
}

static void
make_sparse (MvColumn *self, guint n_nonzero)
{
  guint32 *rows = g_new (guint32, n_nonzero + 1);
  double *values = g_new (double, n_nonzero + 1);
  guint kept = 0;

  for (guint k = 0; k < self->n_stored; k++) {
    if (self->values[k] != 0) {
      rows[kept] = self->rows ? self->rows[k] : k;
      values[kept++] = self->values[k];
    }
  }
  g_free (self->rows);
  g_free (self->values);
  self->rows = rows;
  self->values = values;
  self->n_stored = kept;
}

static void
make_dense (MvColumn *self)
{
  double *values = mv_column_dup_numbers (self);

  g_clear_pointer (&self->rows, g_free);
  g_free (self->values);
  self->values = values;
  self->n_stored = self->n_rows;
}

static MvColumn *
finish_numeric (MvColumn *self)
{
  gboolean implied_zeros = self->n_stored < self->n_rows;
  double min = implied_zeros ? 0 : INFINITY, max = implied_zeros ? 0 : -INFINITY;
  long double sum = 0;
  guint n_nonzero = 0;

  for (guint k = 0; k < self->n_stored; k++) {
    double value = self->values[k];

    n_nonzero += value != 0;
    if (isnan (value)) {
      mv_bitset_add (self->missing, self->rows ? self->rows[k] : k);
      self->n_missing++;
    } else {
      min = MIN (min, value);
      max = MAX (max, value);
      sum += value;
    }
  }
  if (self->n_missing < self->n_rows) {
    self->min = min;
    self->max = max;
    self->mean = (double) (sum / (self->n_rows - self->n_missing));
  }
  if (n_nonzero < self->n_rows / SPARSE_SHARE)
    make_sparse (self, n_nonzero);
  else if (self->rows != NULL)
    make_dense (self);
  return self;
}

MvColumn *
mv_column_new_numeric (const char *name, MvKind kind, MvRole role, guint n_rows, double *values)
{
  MvColumn *self = column_new (name, kind, role, n_rows);

  self->n_stored = n_rows;
  self->values = values;
  return finish_numeric (self);
}

MvColumn *
mv_column_new_sparse (const char *name, MvKind kind, MvRole role, guint n_rows, guint n_stored,
                      guint32 *rows, double *values)
{
  MvColumn *self = column_new (name, kind, role, n_rows);

  self->n_stored = n_stored;
  self->rows = rows ? rows : g_new0 (guint32, 1);
  self->values = values;
  return finish_numeric (self);
}

static MvColumn *
finish_coded (MvColumn *self, char **levels, guint32 *codes)
{
  self->levels = levels;
  self->codes = codes;
  self->n_levels = g_strv_length (levels);
  self->level_counts = g_new0 (guint32, self->n_levels + 1);
  for (guint i = 0; i < self->n_rows; i++) {
    guint n_codes;
    const guint32 *row = mv_column_get_codes (self, i, &n_codes);

    for (guint k = 0; k < n_codes; k++)
      self->level_counts[row[k]]++;
    if (n_codes == 0) {
      mv_bitset_add (self->missing, i);
      self->n_missing++;
    }
  }
  return self;
}

MvColumn *
mv_column_new_coded (const char *name, MvKind kind, MvRole role, guint n_rows, char **levels,
                     guint32 *codes)
{
  return finish_coded (column_new (name, kind, role, n_rows), levels, codes);
}

MvColumn *
mv_column_new_numbered (const char *name, MvRole role, guint n_rows, guint n_levels, guint32 *codes)
{
  char **levels = g_new0 (char *, (gsize) n_levels + 1);

  for (guint level = 0; level < n_levels; level++)
    levels[level] = g_strdup_printf ("%u", level + 1);
  return mv_column_new_coded (name, MV_KIND_CATEGORY, role, n_rows, levels, codes);
}

MvColumn *
mv_column_new_tags (const char *name, MvRole role, guint n_rows, char **levels, guint32 *offsets,
                    guint32 *codes)
{
  MvColumn *self = column_new (name, MV_KIND_TAGS, role, n_rows);

  self->offsets = offsets;
  return finish_coded (self, levels, codes ? codes : g_new0 (guint32, 1));
}

MvColumn *
mv_column_copy_as (const MvColumn *self, const char *name, MvRole role)
{
  gsize n = self->n_rows;

  if (mv_column_is_numeric (self))
    return mv_column_new_numeric (name, self->kind, role, n, mv_column_dup_numbers (self));
  if (self->kind == MV_KIND_TAGS)
    return mv_column_new_tags (name, role, n, g_strdupv (self->levels),
                               g_memdup2 (self->offsets, (n + 1) * sizeof (guint32)),
                               g_memdup2 (self->codes, self->offsets[n] * sizeof (guint32)));
  return mv_column_new_coded (name, self->kind, role, n, g_strdupv (self->levels),
                              g_memdup2 (self->codes, n * sizeof (guint32)));
}

static void
column_clear (MvColumn *self)
{
  g_free (self->name);
  mv_bitset_unref (self->missing);
  g_free (self->rows);
  g_free (self->values);
  g_strfreev (self->levels);
  g_free (self->level_counts);
  g_free (self->codes);
  g_free (self->offsets);
  g_clear_pointer (&((Part *) self)->whole, mv_column_unref);
  g_clear_pointer (&((Part *) self)->rows, mv_bitset_unref);
}

void
mv_column_set_whole (MvColumn *self, const MvColumn *whole, const MvBitset *rows)
{
  ((Part *) self)->whole = mv_column_ref (whole);
  ((Part *) self)->rows = mv_bitset_ref (rows);
}

const MvColumn *
mv_column_get_whole (const MvColumn *self, const MvBitset **rows)
{
  const Part *part = (const Part *) self;

  if (rows != NULL)
    *rows = part->rows;
  return part->whole ? part->whole : self;
}

MV_DEFINE_SHARED (MvColumn, mv_column, column_clear)

double
mv_column_get_number (const MvColumn *self, guint row)
{
  guint low = 0, high = self->n_stored;

  MV_CHECK (row < self->n_rows);
  if (self->rows == NULL)
    return self->values[row];
  while (low < high) {
    guint middle = low + (high - low) / 2;

    if (self->rows[middle] < row)
      low = middle + 1;
    else
      high = middle;
  }
  return low < self->n_stored && self->rows[low] == row ? self->values[low] : 0;
}

double *
mv_column_dup_numbers (const MvColumn *self)
{
  double *values = g_new0 (double, (gsize) self->n_rows + 1);

  for (guint k = 0; k < self->n_stored; k++)
    values[self->rows ? self->rows[k] : k] = self->values[k];
  return values;
}

double *
mv_column_dup_sorted (const MvColumn *self, guint *n)
{
  double *values = mv_column_dup_numbers (self);

  *n = 0;
  for (guint i = 0; i < self->n_rows; i++)
    if (!isnan (values[i]))
      values[(*n)++] = values[i];
  qsort (values, *n, sizeof *values, mv_compare_numbers);
  return values;
}

void
mv_column_append_value (const MvColumn *self, double value, GString *out)
{
  (self->kind == MV_KIND_DATE ? mv_text_append_date : mv_text_append_number) (out, value);
}

const guint32 *
mv_column_get_codes (const MvColumn *self, guint row, guint *n_codes)
{
  MV_CHECK (row < self->n_rows);
  if (self->offsets != NULL) {
    *n_codes = self->offsets[row + 1] - self->offsets[row];
    return self->codes + self->offsets[row];
  }
  *n_codes = self->codes[row] != MV_NONE;
  return self->codes + row;
}

guint
mv_column_find_level (const MvColumn *self, const char *text)
{
  for (guint level = 0; level < self->n_levels; level++)
    if (g_str_equal (self->levels[level], text))
      return level;
  return MV_NONE;
}

void
mv_column_append_cell (const MvColumn *self, guint row, GString *out)
{
  if (mv_column_is_numeric (self)) {
    mv_column_append_value (self, mv_column_get_number (self, row), out);
  } else {
    guint n_codes;
    const guint32 *codes = mv_column_get_codes (self, row, &n_codes);

    for (guint k = 0; k < n_codes; k++) {
      if (k > 0)
        g_string_append_c (out, ';');
      g_string_append (out, self->levels[codes[k]]);
    }
  }
}

const char *
mv_kind_get_id (MvKind kind)
{
  static const char *const ids[MV_N_KINDS] = { "number", "binary", "category",
                                               "tags",   "date",   "text" };

  return ids[kind];
}

const char *
mv_role_get_id (MvRole role)
{
  static const char *const ids[MV_N_ROLES] = { "attribute", "id",       "label",   "visual",
                                               "weight",    "relation", "measure", "cluster" };

  return ids[role];
}

const char *
mv_kind_get_label (MvKind kind)
{
  static const char *const labels[MV_N_KINDS] = { N_ ("Number"), N_ ("Yes or no"), N_ ("Category"),
                                                  N_ ("Tags"),   N_ ("Date"),      N_ ("Text") };

  return _ (labels[kind]);
}
