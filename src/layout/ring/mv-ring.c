#include "analysis/clusters/mv-cluster-names.h"
#include "layout/ring/mv-ring-spacing.h"
#include "model/util/mv-shared.h"

#include <math.h>

/* A block's width, as a share of the angle between neighbouring blocks. */
#define BLOCK_WIDTH 0.86

static double
scale (const MvColumn *column, double value)
{
  double half = column->max / 2 - column->min / 2;

  if (column->kind == MV_KIND_BINARY || isnan (value))
    return value;
  return half > 0 ? (value / 2 - column->min / 2) / half : 0;
}

/* Links hold floats, so the threshold is rounded alike, and a value equal to it passes. */
static gboolean
passes (const MvRing *self, float value)
{
  return value > 0 && value >= (float) self->threshold;
}

static gboolean
has_level (MvAttribute attribute, guint node)
{
  guint n_codes;
  const guint32 *codes = mv_column_get_codes (attribute.column, node, &n_codes);

  for (guint k = 0; k < n_codes; k++)
    if (codes[k] == attribute.level)
      return TRUE;
  return FALSE;
}

float *
mv_ring_dup_values (MvAttribute attribute)
{
  const MvColumn *column = attribute.column;
  float *values = g_new0 (float, (gsize) column->n_rows + 1);
  float zero = column->rows ? (float) scale (column, 0) : 0;

  for (guint i = 0; i < column->n_rows; i++)
    values[i] = attribute.level != MV_NONE ? (float) has_level (attribute, i) : zero;
  for (guint k = 0; k < column->n_stored; k++)
    values[column->rows ? column->rows[k] : k] =
        isnan (column->values[k]) ? 0 : (float) scale (column, column->values[k]);
  return values;
}

double
mv_ring_get_value (const MvRing *self, guint block, guint node)
{
  MvAttribute attribute = self->blocks[block].attribute;

  if (attribute.level == MV_NONE)
    return scale (attribute.column, mv_column_get_number (attribute.column, node));
  if (mv_bitset_has (attribute.column->missing, node))
    return NAN;
  return has_level (attribute, node);
}

guint
mv_ring_count_links (const MvRing *self, MvAttribute attribute)
{
  const MvColumn *column = attribute.column;

  if (attribute.level != MV_NONE)
    return column->level_counts[attribute.level];
  if (!mv_column_is_numeric (column))
    return column->n_rows - column->n_missing;

  guint count = passes (self, (float) scale (column, 0)) ? column->n_rows - column->n_stored : 0;

  for (guint k = 0; k < column->n_stored; k++)
    count += passes (self, (float) scale (column, column->values[k]));
  return count;
}

static void
find_links (MvRing *self)
{
  MvRingLinks *links = self->links = g_atomic_rc_box_new0 (MvRingLinks);

  /* Counting two places ahead lets the offsets serve as cursors in the second pass. */
  links->offsets = g_new0 (gsize, (gsize) self->n_nodes + 2);
  for (guint b = 0; b < self->n_blocks; b++) {
    g_autofree float *values = mv_ring_dup_values (self->blocks[b].attribute);

    for (guint i = 0; i < self->n_nodes; i++)
      links->offsets[i + 2] += passes (self, values[i]);
    self->blocks[b].n_links = mv_ring_count_links (self, self->blocks[b].attribute);
  }
  for (guint i = 0; i < self->n_nodes; i++)
    links->offsets[i + 2] += links->offsets[i + 1];
  links->entries = g_new (MvRingLink, links->offsets[self->n_nodes + 1] + 1);
  for (guint b = 0; b < self->n_blocks; b++) {
    g_autofree float *values = mv_ring_dup_values (self->blocks[b].attribute);

    for (guint i = 0; i < self->n_nodes; i++)
      if (passes (self, values[i]))
        links->entries[links->offsets[i + 1]++] = (MvRingLink){ b, values[i] };
  }
}

static gboolean
share_links (MvRing *self, const MvRing *earlier)
{
  if (earlier == NULL || earlier->n_blocks != self->n_blocks || earlier->n_nodes != self->n_nodes ||
      earlier->threshold != self->threshold)
    return FALSE;
  for (guint b = 0; b < self->n_blocks; b++) {
    if (mv_ring_find (earlier, self->blocks[b].attribute) != b)
      return FALSE;
    self->blocks[b].n_links = earlier->blocks[b].n_links;
  }
  self->links = g_atomic_rc_box_acquire (earlier->links);
  return TRUE;
}

static guint
join_group (MvRing *self, const MvPlan *plan, const char *name, double block_width)
{
  guint g = 0;

  while (g < self->n_groups && !g_str_equal (self->groups[g].name, name))
    g++;
  if (g == self->n_groups) {
    double start, width = mv_plan_get_arc (plan, name, &start);

    self->groups[self->n_groups++] =
        (MvBlockGroup){ g_strdup (name), 0, mv_angle_wrap (start - block_width / 2),
                        MIN (width + block_width, 2 * G_PI) };
  }
  self->groups[g].n_blocks++;
  return g;
}

/* Levels of two columns may share a name; those blocks say which column is theirs. */
static void
label_blocks (MvRing *self)
{
  g_autoptr (GHashTable) counts = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);

  for (guint b = 0; b < self->n_blocks; b++) {
    char *label = self->blocks[b].label = mv_attribute_dup_short_label (self->blocks[b].attribute);

    g_hash_table_insert (counts, g_strdup (label),
                         GINT_TO_POINTER (g_hash_table_contains (counts, label)));
  }
  for (guint b = 0; b < self->n_blocks; b++) {
    if (g_hash_table_lookup (counts, self->blocks[b].label) != NULL) {
      g_free (self->blocks[b].label);
      self->blocks[b].label = mv_attribute_dup_label (self->blocks[b].attribute);
    }
  }
}

MvRing *
mv_ring_new (const MvPlan *plan, double radius, double threshold, const MvRing *earlier)
{
  MvRing *self = g_atomic_rc_box_new0 (MvRing);
  double width = BLOCK_WIDTH * mv_plan_get_pitch (plan);

  *self = (MvRing){ .radius = radius,
                    .threshold = threshold,
                    .n_nodes = plan->network->n_nodes,
                    .n_blocks = plan->n_slots,
                    .blocks = g_new0 (MvBlock, plan->n_slots + 1),
                    .groups = g_new0 (MvBlockGroup, plan->n_slots + 1),
                    .unknown = g_new0 (char *, plan->unknown->len + 1),
                    .columns = mv_table_ref (plan->network->nodes) };
  for (guint b = 0; b < self->n_blocks; b++) {
    const MvSlot *slot = &plan->slots[b];
    guint group = slot->group ? join_group (self, plan, slot->group, width) : MV_NONE;

    self->blocks[b] = (MvBlock){ slot->attribute, NULL, slot->angle, width, group, slot->off };
  }
  for (guint i = 0; i < plan->unknown->len; i++)
    self->unknown[i] = g_strdup (plan->unknown->pdata[i]);
  label_blocks (self);
  if (!share_links (self, earlier))
    find_links (self);
  return self;
}

static void
links_clear (gpointer data)
{
  g_free (((MvRingLinks *) data)->offsets);
  g_free (((MvRingLinks *) data)->entries);
}

static void
ring_clear (MvRing *self)
{
  for (guint b = 0; b < self->n_blocks; b++) {
    g_free (self->blocks[b].label);
    g_free (self->groups[b].name);
  }
  g_free (self->blocks);
  g_free (self->groups);
  g_atomic_rc_box_release_full (self->links, links_clear);
  g_strfreev (self->unknown);
  mv_table_unref (self->columns);
}

MV_DEFINE_SHARED (MvRing, mv_ring, ring_clear)

MvPoint
mv_ring_get_point (const MvRing *self, guint block)
{
  double angle = self->blocks[block].angle;

  return (MvPoint){ self->radius * cos (angle), self->radius * sin (angle) };
}

MvBitset *
mv_ring_select_linked (const MvRing *self, const MvBitset *blocks)
{
  MvBitset *nodes = mv_bitset_new (self->n_nodes);

  MV_BITSET_FOREACH (block, blocks) {
    g_autofree float *values = mv_ring_dup_values (self->blocks[block].attribute);

    for (guint i = 0; i < self->n_nodes; i++)
      if (passes (self, values[i]))
        mv_bitset_add (nodes, i);
  }
  return nodes;
}

MvBitset *
mv_ring_select_group (const MvRing *self, guint group)
{
  MvBitset *blocks = mv_bitset_new (self->n_blocks);

  for (guint b = 0; b < self->n_blocks; b++)
    if (self->blocks[b].group == group)
      mv_bitset_add (blocks, b);
  return blocks;
}

guint
mv_ring_find (const MvRing *self, MvAttribute attribute)
{
  for (guint b = 0; b < self->n_blocks; b++)
    if (self->blocks[b].attribute.column == attribute.column &&
        self->blocks[b].attribute.level == attribute.level)
      return b;
  return MV_NONE;
}

guint
mv_ring_block_at (const MvRing *self, double angle)
{
  guint nearest = MV_NONE;
  double least = INFINITY;

  for (guint b = 0; b < self->n_blocks; b++) {
    double away = fabs (remainder (angle - self->blocks[b].angle, 2 * G_PI));

    if (away <= self->blocks[b].width / 2 && away <= least) {
      least = away;
      nearest = b;
    }
  }
  return nearest;
}

guint
mv_ring_group_at (const MvRing *self, double angle)
{
  guint narrowest = MV_NONE;

  for (guint g = 0; g < self->n_groups; g++)
    if (mv_angle_wrap (angle - self->groups[g].start) <= self->groups[g].width &&
        (narrowest == MV_NONE || self->groups[g].width < self->groups[narrowest].width))
      narrowest = g;
  return narrowest;
}
