/* Gephi's spelling of times and of values that change: <[2010, 5]; [2011, 1]>. */
#pragma once
#include <glib.h>

/* A GStrv with the items of each pair of brackets, or NULL if the text is spelt otherwise. */
GPtrArray *mv_gephi_split (const char *text);

/* A number or a date, for putting times in order; NaN for anything else, and for NULL. */
double mv_gephi_parse_time (const char *text);

/* From the first start to the last end of some spells. All zero is a span with no spells. */
typedef struct {
  char *ends[2]; /* NULL where it is open */
  guint n_spells;
} MvSpan;

/* NULL and an infinity leave that end open. */
void mv_span_add (MvSpan *self, const char *start, const char *end);

/* Adds intervals, or timestamps, as mv_gephi_split() reads them. FALSE if it cannot. */
gboolean mv_span_add_list (MvSpan *self, const char *text);
void mv_span_clear (MvSpan *self);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (MvSpan, mv_span_clear)
