/* The choices that make the first picture of a network a good one. */
#include "model/data/mv-stored-drawing.h"
#include "model/session/mv-session.h"

/* More levels than the palette has colours make a poor first picture. */
#define MAX_COLOUR_LEVELS 10

/* The share of links within a level, less the share that chance would give. */
static double
cohesion (const MvGraph *graph, const MvColumn *column)
{
  double ends[MAX_COLOUR_LEVELS] = { 0 }, total = 0, within = 0, chance = 0;

  for (guint i = 0; i < graph->n_nodes; i++) {
    if (column->codes[i] == MV_NONE)
      continue;
    ends[column->codes[i]] += mv_graph_degree (graph, i);
    for (guint k = graph->offsets[i]; k < graph->offsets[i + 1]; k++)
      within += column->codes[graph->neighbours[k]] == column->codes[i];
  }
  total = MAX (2.0 * graph->n_links, 1);
  for (guint level = 0; level < column->n_levels; level++)
    chance += (ends[level] / total) * (ends[level] / total);
  return within / total - chance;
}

/* Nearly every node would have one colour. */
static gboolean
is_lopsided (const MvColumn *column)
{
  for (guint level = 0; level < column->n_levels; level++)
    if (column->level_counts[level] > 0.95 * column->n_rows)
      return TRUE;
  return FALSE;
}

/* The colours that the file has, else the category that the ties follow most; without one, the
 * clusters. */
static char *
choose_colour (const MvSnapshot *snapshot)
{
  const MvTable *nodes = snapshot->network->nodes;
  const MvColumn *best = NULL;
  double best_cohesion = 0;

  if (mv_stored_drawing_find_varied (nodes, MV_DRAWN_COLOUR) != NULL)
    return g_strdup (mv_stored_drawing_find (nodes, MV_DRAWN_COLOUR)->name);
  for (MV_EACH_COLUMN (column, nodes)) {
    if (column->role != MV_ROLE_ATTRIBUTE || column->kind != MV_KIND_CATEGORY ||
        column->n_levels < 2 || column->n_levels > MAX_COLOUR_LEVELS ||
        column->n_missing > column->n_rows / 2 || is_lopsided (column))
      continue;

    double value = cohesion (snapshot->graph, column);

    if (best == NULL || value > best_cohesion) {
      best = column;
      best_cohesion = value;
    }
  }
  return best ? g_strdup (best->name) : mv_snapshot_dup_cluster_name (snapshot);
}

void
mv_session_choose_colour (MvSession *self)
{
  g_autofree char *colour = choose_colour (mv_session_get_snapshot (self));

  mv_session_set (self, MV_APPEARANCE, "colour", colour, NULL);
}

static const char *
name_of_role (const MvTable *table, MvRole role, const char *otherwise)
{
  const MvColumn *column = mv_table_find_role (table, role);

  return column && column->n_missing < column->n_rows ? column->name : otherwise;
}

static const char *
name_of_drawn (const MvTable *table, MvDrawn what, const char *otherwise)
{
  const MvColumn *column = mv_stored_drawing_find_varied (table, what);

  return column ? column->name : otherwise;
}

void
mv_session_start (MvSession *self, const MvNetwork *network)
{
  const MvTable *edges = network->edges->table;
  g_autoptr (MvBitset) none = mv_bitset_new (network->n_nodes);

  mv_session_begin_restore (self);
  mv_session_set (self, MV_DATA, "network", network, "weight",
                  name_of_role (edges, MV_ROLE_WEIGHT, NULL), "relation-column",
                  name_of_role (edges, MV_ROLE_RELATION, NULL), NULL);
  mv_session_set (self, MV_SELECTION, "nodes", none, NULL);

  const MvSnapshot *snapshot = mv_session_get_snapshot (self);
  g_autofree char *colour = choose_colour (snapshot);
  gboolean by_degree = snapshot->graph->n_links > 0 &&
                       mv_table_find (snapshot->network->nodes, "degree")->kind == MV_KIND_NUMBER;

  mv_session_set (self, MV_APPEARANCE, "colour", colour, "size",
                  name_of_drawn (network->nodes, MV_DRAWN_SIZE, by_degree ? "degree" : NULL),
                  "label", name_of_role (network->nodes, MV_ROLE_LABEL, "id"), "patterns", TRUE,
                  NULL);
  mv_session_set (self, MV_EDGES, "colour-by", name_of_drawn (edges, MV_DRAWN_COLOUR, NULL),
                  "width-by", name_of_drawn (edges, MV_DRAWN_SIZE, NULL), NULL);
  mv_session_end_restore (self);
}
