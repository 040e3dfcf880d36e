#include "model/data/mv-attribute.h"

#include "model/data/mv-structure.h"

#include <math.h>

#define QUANTITIES                                                                                 \
  (MV_KIND_BIT (MV_KIND_NUMBER) | MV_KIND_BIT (MV_KIND_BINARY) | MV_KIND_BIT (MV_KIND_TAGS))

char *
mv_attribute_dup_label (MvAttribute attribute)
{
  if (attribute.level == MV_NONE)
    return g_strdup (attribute.column->name);
  return g_strdup_printf ("%s = %s", attribute.column->name,
                          attribute.column->levels[attribute.level]);
}

gboolean
mv_attribute_is_presence (const MvColumn *column)
{
  return column->kind == MV_KIND_BINARY || column->rows != NULL;
}

MvBitset *
mv_attribute_select (MvAttribute attribute)
{
  const MvColumn *column = attribute.column;
  MvBitset *nodes = mv_bitset_new (column->n_rows);

  if (mv_column_is_numeric (column)) {
    gboolean presence = mv_attribute_is_presence (column);

    for (guint k = 0; k < column->n_stored; k++)
      if (presence ? fabs (column->values[k]) > 0 : column->values[k] > column->mean)
        mv_bitset_add (nodes, column->rows ? column->rows[k] : k);
    return nodes;
  }
  for (guint i = 0; i < column->n_rows; i++) {
    guint n_codes;
    const guint32 *codes = mv_column_get_codes (column, i, &n_codes);

    for (guint k = 0; k < n_codes; k++)
      if (attribute.level == MV_NONE || codes[k] == attribute.level)
        mv_bitset_add (nodes, i);
  }
  return nodes;
}

static gboolean
is (const MvColumn *column, MvRole role, guint kinds)
{
  return column->role == role && (MV_KIND_BIT (column->kind) & kinds) &&
         (role != MV_ROLE_MEASURE || mv_structure_is_basic (column));
}

static guint
count_features (const MvTable *nodes, guint kinds)
{
  guint count = 0;

  for (MV_EACH_COLUMN (column, nodes)) {
    if (!is (column, MV_ROLE_ATTRIBUTE, kinds))
      continue;
    if (mv_column_is_numeric (column))
      count += column->min < column->max;
    else if (column->n_levels > 1)
      count += column->n_levels;
  }
  return count;
}

MvTable *
mv_attributes_default (const MvTable *nodes)
{
  MvTable *active = mv_table_new (nodes->n_rows);
  guint kinds = QUANTITIES;

  if (count_features (nodes, kinds) < 3)
    kinds |= MV_KIND_BIT (MV_KIND_CATEGORY);

  MvRole role = count_features (nodes, kinds) > 0 ? MV_ROLE_ATTRIBUTE : MV_ROLE_MEASURE;

  for (MV_EACH_COLUMN (column, nodes))
    if (is (column, role, kinds))
      mv_table_put (active, column);
  return active;
}

gboolean
mv_attribute_can_activate (const MvColumn *column)
{
  return column->kind != MV_KIND_TEXT && column->role != MV_ROLE_CLUSTER;
}

MvTable *
mv_attributes_listed (const MvTable *nodes, const MvTable *active)
{
  MvTable *listed = mv_table_new (nodes->n_rows);
  gboolean with_measures = count_features (nodes, QUANTITIES) == 0;

  for (MV_EACH_COLUMN (column, nodes))
    if (is (column, MV_ROLE_ATTRIBUTE, ~MV_KIND_BIT (MV_KIND_TEXT)) ||
        column->role == MV_ROLE_CLUSTER || (with_measures && mv_structure_is_basic (column)) ||
        mv_structure_is_kept (column) || mv_table_find (active, column->name))
      mv_table_put (listed, column);
  return listed;
}
