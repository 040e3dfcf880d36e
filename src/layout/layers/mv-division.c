#include "layout/layers/mv-division.h"

#include "model/util/mv-shared.h"
#include "model/util/mv-sort.h"

#include <glib/gi18n.h>

#define ROOM (MAX (MV_DIVISION_MAX, MV_DIVISION_MAX_PERIODS) + 3)

MvDivision *
mv_division_start (const MvColumn *column, guint n_nodes)
{
  MvDivision *self = g_atomic_rc_box_new0 (MvDivision);

  self->column = column ? mv_column_ref (column) : NULL;
  self->n_nodes = n_nodes;
  self->part_of = g_new0 (guint32, (gsize) n_nodes + 1);
  self->labels = g_new0 (char *, ROOM);
  self->counts = g_new0 (guint, ROOM);
  self->levels = g_new0 (guint32, ROOM);
  if (column != NULL && (column->n_missing > 0 || n_nodes == 0))
    self->n_unknown = 1 + mv_division_add (self, g_strdup (_ ("Unknown")), MV_NONE);
  return self;
}

guint
mv_division_add (MvDivision *self, char *label, guint level)
{
  self->labels[self->n_parts] = label;
  self->levels[self->n_parts] = level;
  return self->n_parts++;
}

MvDivision *
mv_division_count (MvDivision *self)
{
  memset (self->counts, 0, self->n_parts * sizeof *self->counts);
  for (guint i = 0; i < self->n_nodes; i++)
    self->counts[self->part_of[i]]++;
  return self;
}

MvDivision *
mv_division_new_whole (guint n_nodes, char *notice)
{
  MvDivision *self = mv_division_start (NULL, n_nodes);

  self->notice = notice;
  mv_division_add (self, g_strdup (_ ("All nodes")), MV_NONE);
  return mv_division_count (self);
}

static guint
commonest_level (const MvColumn *column, guint node)
{
  guint n, best = MV_NONE;
  const guint32 *codes = mv_column_get_codes (column, node, &n);

  for (guint k = 0; k < n; k++)
    if (best == MV_NONE || column->level_counts[codes[k]] > column->level_counts[best])
      best = codes[k];
  return best;
}

static char *
name_level (const MvColumn *column, guint level, const MvClustering *clustering)
{
  if (column->role == MV_ROLE_CLUSTER && clustering != NULL && level < clustering->k)
    return g_strdup_printf ("%s · %s", column->levels[level], clustering->names[level]);
  return g_strdup (column->levels[level]);
}

MvDivision *
mv_division_new_by_levels (const MvColumn *column, guint keep, const MvClustering *clustering)
{
  guint n = column->n_rows, n_used = 0;
  g_autofree guint *sizes = g_new0 (guint, (gsize) column->n_levels + 1);
  g_autofree guint32 *parts = g_new0 (guint32, (gsize) column->n_levels + 1);

  for (guint i = 0; i < n; i++)
    if (commonest_level (column, i) != MV_NONE)
      n_used += sizes[commonest_level (column, i)]++ == 0;
  if (keep == 0 && n_used > MV_DIVISION_MAX) {
    MvDivision *whole = mv_division_new_whole (
        n,
        g_strdup_printf (
            ngettext ("“%s” has %u level, too many to tell apart. Keep only the largest.",
                      "“%s” has %u levels, too many to tell apart. Keep only the largest.", n_used),
            column->name, n_used));

    whole->n_too_many = n_used;
    return whole;
  }

  MvDivision *self = mv_division_start (column, n);
  g_autofree guint32 *largest = mv_order_new (column->n_levels);
  guint n_kept = MIN (keep > 0 ? MIN (keep, MV_DIVISION_MAX) : n_used, n_used);
  guint other = n_kept < n_used ? mv_division_add (self, g_strdup (_ ("Other")), MV_NONE) : 0;

  mv_sort_by_size (largest, column->n_levels, sizes);
  for (guint k = 0; k < n_kept; k++)
    parts[largest[k]] = TRUE;
  for (guint level = 0; level < column->n_levels; level++)
    parts[level] = parts[level]
                       ? mv_division_add (self, name_level (column, level, clustering), level)
                       : other;
  for (guint i = 0; i < n; i++)
    if (commonest_level (column, i) != MV_NONE)
      self->part_of[i] = parts[commonest_level (column, i)];
  return mv_division_count (self);
}

static void
clear (MvDivision *self)
{
  g_clear_pointer (&self->column, mv_column_unref);
  g_clear_pointer (&self->cuts, g_array_unref);
  g_strfreev (self->labels);
  g_free (self->part_of);
  g_free (self->counts);
  g_free (self->levels);
  g_free (self->notice);
}

MV_DEFINE_SHARED (MvDivision, mv_division, clear)

MvBitset *
mv_division_select (const MvDivision *self, guint part)
{
  MvBitset *nodes = mv_bitset_new (self->n_nodes);

  for (guint i = 0; i < self->n_nodes; i++)
    if (self->part_of[i] == part)
      mv_bitset_add (nodes, i);
  return nodes;
}

const char *
mv_division_get_key (const MvDivision *self, guint part)
{
  return part < self->n_unknown ? "Unknown" : self->labels[part];
}

guint
mv_division_find (const MvDivision *self, const char *label)
{
  /* Older projects spell "≤ 1990" as "1990 and earlier". */
  gboolean earliest = label != NULL && g_str_has_suffix (label, " and earlier");

  for (guint part = 0; part < self->n_parts; part++)
    if (g_strcmp0 (mv_division_get_key (self, part), label) == 0 ||
        (earliest && g_str_has_prefix (self->labels[part], "≤")))
      return part;
  return MV_NONE;
}

void
mv_division_lift_leaves (MvDivision *self, const MvGraph *graph)
{
  for (guint i = 0; i < self->n_nodes; i++) {
    guint other = mv_graph_degree (graph, i) == 1 ? graph->neighbours[graph->offsets[i]] : MV_NONE;

    if (other != MV_NONE && mv_graph_degree (graph, other) > 1 &&
        MIN (self->part_of[i], self->part_of[other]) >= self->n_unknown)
      self->part_of[i] = self->part_of[other];
  }
  mv_division_count (self);
}

MvChange
mv_division_get_inputs (const MvSnapshot *snapshot, const char *name)
{
  return name == NULL ? 0
                      : MV_CHANGE_COLUMNS |
                            (mv_snapshot_names_clusters (snapshot, name) ? MV_CHANGE_CLUSTERS : 0);
}
