/* The times of GEXF's nodes and edges, in all their spellings. */
#pragma once
#include "io/graphs/mv-builder.h"
#include "io/source/mv-xml.h"
#include "io/tables/mv-gephi-values.h"

/* What the <graph> says about time. All zero is a graph that says nothing. */
typedef struct {
  GTimeZone *zone; /* of the times that name none; NULL for UTC */
  MvSpan slice;    /* the time of all that has none of its own */

  /* For a slice: the start and the end that earlier files gave to each of their nodes. */
  const MvCells *earlier[2];
  guint32 *earlier_codes[2];
  guint n_earlier;
} MvGexfTimes;

/* `xml` is at the <graph>. */
void mv_gexf_times_start (MvGexfTimes *self, const MvXml *xml, MvBuilder *builder);
void mv_gexf_times_clear (MvGexfTimes *self);

/* Adds the times of the element at hand to `span`. FALSE if it has some that cannot be read. */
gboolean mv_gexf_times_read (const MvXml *xml, MvSpan *span);

/* Sets the owner's "start" and "end". It may widen `span`. */
void mv_gexf_times_set (const MvGexfTimes *self, MvBuilder *builder, MvOwner owner, MvSpan *span);
