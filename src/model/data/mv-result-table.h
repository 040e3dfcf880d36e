/* A result as rows of text and numbers: what a CSV file, the clipboard and mvnet-cli get. Fill it
 * cell by cell, a row after another. Headings are not translated, since scripts read them. */
#pragma once
#include <glib.h>

typedef struct {
  const char *text; /* NULL for a number */
  double number;    /* NaN is an empty cell */
} MvResultCell;

typedef struct {
  guint n_columns;
  GStrv headings;
  GArray *cells;   /* of MvResultCell */
  GString *report; /* figures and warnings, as mvnet-cli prints them on standard error */
  GStringChunk *texts;
} MvResultTable;

/* `headings` are separated by commas. */
MvResultTable *mv_result_table_new (const char *headings);

typedef struct {
  const char *name;
  double value;
} MvFigure;

/* A table of the columns "figure" and "value". */
MvResultTable *mv_result_table_new_figures (const MvFigure *figures, guint n_figures);

void mv_result_table_free (MvResultTable *self);

void mv_result_table_add_text (MvResultTable *self, const char *text);
void mv_result_table_add_number (MvResultTable *self, double number);

/* A probability that is too small for a double is spelt from its natural logarithm. */
void mv_result_table_add_probability (MvResultTable *self, double p, double log_p);

void mv_result_table_warn (MvResultTable *self, const char *format, ...) G_GNUC_PRINTF (2, 3);

static inline guint
mv_result_table_count_rows (const MvResultTable *self)
{
  return self->cells->len / self->n_columns;
}

static inline const MvResultCell *
mv_result_table_get_row (const MvResultTable *self, guint row)
{
  return &g_array_index (self->cells, MvResultCell, (gsize) row * self->n_columns);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (MvResultTable, mv_result_table_free)
