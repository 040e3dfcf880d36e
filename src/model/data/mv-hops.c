#include "model/data/mv-hops.h"

guint32 *
mv_hops_new (const MvGraph *graph)
{
  gsize n = (gsize) graph->n_nodes + 1;

  return memset (g_new (guint32, n), 0xff, n * sizeof (guint32));
}

guint
mv_hops_search (const MvGraph *graph, guint source, guint limit, guint32 *hops, guint32 *reached)
{
  guint n = 1;

  reached[0] = source;
  hops[source] = 0;
  for (guint at = 0; at < n && hops[reached[at]] < limit; at++) {
    guint i = reached[at];

    for (guint k = graph->offsets[i]; k < graph->offsets[i + 1]; k++) {
      guint j = graph->neighbours[k];

      if (hops[j] == MV_NONE) {
        hops[j] = hops[i] + 1;
        reached[n++] = j;
      }
    }
  }
  return n;
}

typedef struct {
  guint start, size;
} Span;

static int
compare_spans (gconstpointer a, gconstpointer b)
{
  const Span *x = a, *y = b;

  return (x->size < y->size) - (x->size > y->size);
}

MvComponents *
mv_components_new (const MvGraph *graph)
{
  MvComponents *self = g_new0 (MvComponents, 1);
  g_autofree guint32 *hops = mv_hops_new (graph);
  g_autofree guint32 *reached = mv_hops_new (graph);
  g_autoptr (GArray) spans = g_array_new (FALSE, FALSE, sizeof (Span));

  for (guint i = 0, n = 0; i < graph->n_nodes; i++) {
    if (hops[i] == MV_NONE) {
      Span span = { n, mv_hops_search (graph, i, MV_NONE, hops, reached + n) };

      g_array_append_val (spans, span);
      n += span.size;
    }
  }
  g_array_sort (spans, compare_spans);
  self->n_components = spans->len;
  self->offsets = g_new0 (guint32, (gsize) spans->len + 2);
  self->nodes = g_new (guint32, (gsize) graph->n_nodes + 1);
  for (guint c = 0; c < spans->len; c++) {
    Span span = g_array_index (spans, Span, c);

    memcpy (self->nodes + self->offsets[c], reached + span.start, span.size * sizeof (guint32));
    self->offsets[c + 1] = self->offsets[c] + span.size;
  }
  return self;
}

void
mv_components_free (MvComponents *self)
{
  g_free (self->offsets);
  g_free (self->nodes);
  g_free (self);
}
