#include "analysis/terrain/mv-hill.h"

#include "model/util/mv-sort.h"

static guint32
find_root (guint32 *parents, guint32 v)
{
  while (parents[v] != v)
    v = parents[v] = parents[parents[v]];
  return v;
}

static guint
climb (const MvTerrain *terrain, const float *heights, guint vertex)
{
  g_autofree guint32 *upward = mv_order_new (terrain->n_vertices);

  for (guint t = 0; t < terrain->n_triangles; t++) {
    const guint32 *corners = terrain->triangles[t];
    guint32 top = corners[heights[corners[1]] > heights[corners[0]]];

    top = heights[corners[2]] > heights[top] ? corners[2] : top;
    for (int k = 0; k < 3; k++)
      if (heights[top] > heights[upward[corners[k]]])
        upward[corners[k]] = top;
  }
  return find_root (upward, vertex);
}

MvHill
mv_hill_find (const MvTerrain *terrain, guint surface, guint vertex, double share)
{
  const float *heights = terrain->surfaces[surface].heights;
  guint summit = climb (terrain, heights, vertex);
  MvHill self = { surface, summit, (float) (heights[summit] * share),
                  mv_bitset_new (terrain->n_vertices), mv_bitset_new (terrain->n_nodes) };
  g_autofree guint32 *parents = mv_order_new (terrain->n_vertices);
  g_autoptr (MvBitset) touched = mv_bitset_new (terrain->n_vertices);

  for (guint t = 0; t < terrain->n_triangles; t++)
    for (int k = 0; k < 3; k++) {
      guint32 a = terrain->triangles[t][k], b = terrain->triangles[t][(k + 1) % 3];

      if (heights[a] > self.foot && heights[b] > self.foot) {
        guint32 root = find_root (parents, b);

        parents[find_root (parents, a)] = root;
      }
    }
  for (guint v = 0, root = find_root (parents, summit); v < terrain->n_vertices; v++)
    if (heights[v] > self.foot && find_root (parents, v) == root)
      mv_bitset_add (self.vertices, v);

  /* The vertex nearest to a node at the very foot may lie just outside. */
  for (guint t = 0; t < terrain->n_triangles; t++)
    for (int k = 0; k < 3; k++)
      for (int j = 0; j < 3 && mv_bitset_has (self.vertices, terrain->triangles[t][k]); j++)
        mv_bitset_add (touched, terrain->triangles[t][j]);
  for (guint i = 0; i < terrain->n_nodes; i++)
    if (terrain->surfaces[surface].node_heights[i] > self.foot &&
        mv_bitset_has (touched, terrain->node_vertices[i]))
      mv_bitset_add (self.nodes, i);
  return self;
}

void
mv_hill_clear (MvHill *self)
{
  g_clear_pointer (&self->vertices, mv_bitset_unref);
  g_clear_pointer (&self->nodes, mv_bitset_unref);
}
