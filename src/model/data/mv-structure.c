#include "model/data/mv-structure.h"

static double *
degrees (const MvGraph *graph)
{
  double *values = g_new (double, graph->n_nodes);

  for (guint i = 0; i < graph->n_nodes; i++)
    values[i] = mv_graph_degree (graph, i);
  return values;
}

/* Each link is followed only toward its end of higher degree, which meets every triangle once and
 * keeps a hub from costing the square of its degree. */
static double *
clustering (const MvGraph *graph)
{
  guint n = graph->n_nodes;
  double *values = g_new0 (double, (gsize) n + 1);
  g_autofree guint32 *starts = g_new0 (guint32, (gsize) n + 1);
  g_autofree guint32 *upward = g_new0 (guint32, (gsize) graph->n_links + 1);
  g_autofree guint32 *mark = g_new0 (guint32, (gsize) n + 1);

  for (guint i = 0, count = 0; i < n; i++) {
    for (guint k = graph->offsets[i]; k < graph->offsets[i + 1]; k++) {
      guint j = graph->neighbours[k];
      guint own = mv_graph_degree (graph, i), other = mv_graph_degree (graph, j);

      if (other > own || (other == own && j > i))
        upward[count++] = j;
    }
    starts[i + 1] = count;
  }
  for (guint i = 0; i < n; i++) {
    for (guint k = starts[i]; k < starts[i + 1]; k++)
      mark[upward[k]] = i + 1;
    for (guint k = starts[i]; k < starts[i + 1]; k++) {
      guint j = upward[k];

      for (guint l = starts[j]; l < starts[j + 1]; l++) {
        if (mark[upward[l]] == i + 1) {
          values[i]++;
          values[j]++;
          values[upward[l]]++;
        }
      }
    }
  }
  for (guint i = 0; i < n; i++) {
    double degree = mv_graph_degree (graph, i);

    if (degree > 1)
      values[i] /= degree * (degree - 1) / 2;
  }
  return values;
}

/* Peels the nodes in order of their remaining degree, kept sorted in buckets. */
static double *
coreness (const MvGraph *graph)
{
  gsize n = graph->n_nodes;
  double *values = g_new (double, n + 1);
  g_autofree guint32 *degree = g_new0 (guint32, n + 1);
  g_autofree guint32 *bucket = g_new0 (guint32, n + 2);
  g_autofree guint32 *order = g_new0 (guint32, n + 1);
  g_autofree guint32 *place = g_new0 (guint32, n + 1);

  for (guint i = 0; i < n; i++) {
    degree[i] = mv_graph_degree (graph, i);
    bucket[degree[i]]++;
  }
  for (guint d = 1; d <= n; d++)
    bucket[d] += bucket[d - 1];
  for (guint i = 0; i < n; i++) {
    place[i] = --bucket[degree[i]];
    order[place[i]] = i;
  }
  for (guint at = 0; at < n; at++) {
    guint i = order[at];

    values[i] = degree[i];
    for (guint k = graph->offsets[i]; k < graph->offsets[i + 1]; k++) {
      guint j = graph->neighbours[k];

      if (degree[j] > degree[i]) {
        guint front = bucket[degree[j]--]++;
        guint displaced = order[front];

        order[place[j]] = displaced;
        place[displaced] = place[j];
        order[front] = j;
        place[j] = front;
      }
    }
  }
  return values;
}

static double *
directed_degrees (const MvGraph *graph, guint way)
{
  double *values = g_new0 (double, graph->n_nodes);

  for (guint i = 0; i < graph->n_nodes; i++)
    for (guint k = graph->offsets[i]; k < graph->offsets[i + 1]; k++)
      values[i] += graph->arrows[k] == 0 || (graph->arrows[k] & way);
  return values;
}

static double *
in_degrees (const MvGraph *graph)
{
  return directed_degrees (graph, MV_ARROW_IN);
}

static double *
out_degrees (const MvGraph *graph)
{
  return directed_degrees (graph, MV_ARROW_OUT);
}

static const struct {
  const char *name;
  double *(*compute) (const MvGraph *graph);
} measures[] = { { "degree", degrees },
                 { "clustering", clustering },
                 { "coreness", coreness },
                 { "in-degree", in_degrees },
                 { "out-degree", out_degrees } };

#define N_BASIC 3

static gboolean
is_among (const MvColumn *column, guint n)
{
  for (guint m = 0; m < n && column->role == MV_ROLE_MEASURE; m++)
    if (g_str_equal (column->name, measures[m].name))
      return TRUE;
  return FALSE;
}

gboolean
mv_structure_is_basic (const MvColumn *column)
{
  return is_among (column, N_BASIC);
}

gboolean
mv_structure_is_kept (const MvColumn *column)
{
  return column->role == MV_ROLE_MEASURE && !is_among (column, G_N_ELEMENTS (measures));
}

MvTable *
mv_structure_measure (const MvGraph *graph)
{
  MvTable *table = mv_table_new (graph->n_nodes);

  for (guint m = 0; m < (graph->directed ? G_N_ELEMENTS (measures) : N_BASIC); m++) {
    g_autoptr (MvColumn) column =
        mv_column_new_numeric (measures[m].name, MV_KIND_NUMBER, MV_ROLE_MEASURE, graph->n_nodes,
                               measures[m].compute (graph));

    mv_table_put (table, column);
  }
  return table;
}
