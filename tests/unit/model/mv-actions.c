#include "mv-actions.h"

#include "layout/mv-layouts.h"
#include "model/edit/mv-edit.h"
#include "model/expr/mv-formula.h"

static guint
below (GRand *random, guint n)
{
  return n > 0 ? (guint) g_rand_int_range (random, 0, (int) n) : 0;
}

static MvBitset *
pick_rows (GRand *random, guint n_rows, guint most)
{
  MvBitset *rows = mv_bitset_new (n_rows);

  for (guint i = below (random, most) + 1; n_rows > 0 && i > 0; i--)
    mv_bitset_add (rows, below (random, n_rows));
  return rows;
}

static const MvTable *
get_table (MvSession *session, gboolean of_edges)
{
  const MvNetwork *network = mv_session_get_data (session);

  return of_edges ? network->edges->table : network->nodes;
}

static const char *
pick_column (MvSession *session, gboolean of_edges, guint kinds, GRand *random)
{
  const MvTable *table = get_table (session, of_edges);
  const MvColumn *column =
      table->n_columns > 0 ? table->columns[below (random, table->n_columns)] : NULL;

  return column && (kinds == 0 || (kinds & MV_KIND_BIT (column->kind))) ? column->name : NULL;
}

static void
change_setting (MvSession *session, GRand *random)
{
  const GPtrArray *groups = mv_session_get_groups (session);
  MvOptions *group = groups->pdata[below (random, groups->len)];
  const MvOptionSpec *spec = mv_options_get_spec (group, below (random, mv_options_count (group)));
  double number = spec->initial + g_rand_double_range (random, -2, 2);
  guint n_choices = 0;

  while (spec->choices != NULL && spec->choices[n_choices].id != NULL)
    n_choices++;
  if (spec->type == MV_OPTION_BOOL)
    g_object_set (group, spec->name, !mv_options_get_bool (group, spec->name), NULL);
  else if (spec->type == MV_OPTION_INT)
    g_object_set (group, spec->name, (int) CLAMP (number, spec->min, spec->max), NULL);
  else if (spec->type == MV_OPTION_REAL)
    g_object_set (group, spec->name, CLAMP (number, spec->min, spec->max), NULL);
  else if (n_choices > 0)
    g_object_set (group, spec->name, spec->choices[below (random, n_choices)].id, NULL);
  else if (spec->type == MV_OPTION_NODE_COLUMN || spec->type == MV_OPTION_EDGE_COLUMN)
    g_object_set (group, spec->name,
                  pick_column (session, spec->type == MV_OPTION_EDGE_COLUMN, spec->kinds, random),
                  NULL);
  else if (MV_IS_LAYOUT (group))
    g_object_set (mv_session_get_group (session, MV_APPEARANCE), "layout",
                  mv_options_get_name (group), NULL);
}

static void
select_some (MvSession *session, GRand *random)
{
  guint n = mv_session_get_data (session)->n_nodes;
  g_autoptr (MvBitset) nodes = pick_rows (random, n, n);

  mv_session_select (session, nodes, MV_ORIGIN_STRUCTURE, NULL);
}

/* In several movements, which merge. */
static void
drag (MvSession *session, GRand *random)
{
  MvOptions *layout = mv_session_get_group (session, "force");
  guint n = mv_session_get_data (session)->n_nodes, node = below (random, n);

  for (guint movement = 0; n > 0 && movement < 3; movement++) {
    const MvPositions *present = mv_layout_get_positions (MV_LAYOUT (layout));
    g_autoptr (MvPositions) moved = mv_positions_copy (present, present->state);

    moved->points[node].x += g_rand_double (random);
    moved->points[node].y -= g_rand_double (random);
    mv_bitset_add (moved->pinned, node);
    mv_session_begin (session, "Move", TRUE);
    g_object_set (layout, "positions", moved, NULL);
    mv_session_end (session);
  }
}

/* A text that the column refuses changes nothing. */
static void
edit_cells (MvSession *session, GRand *random)
{
  static const char *const texts[] = { "", "1", "0", "2.5", "p;z", "é", "2020-03-04" };
  gboolean of_edges = g_rand_boolean (random);
  const char *name = pick_column (session, of_edges, 0, random);
  g_autoptr (MvBitset) rows = pick_rows (random, get_table (session, of_edges)->n_rows, 3);

  if (name != NULL)
    mv_edit_set_cells (session, of_edges, name, rows, texts[below (random, G_N_ELEMENTS (texts))],
                       NULL);
}

static void
edit_columns (MvSession *session, GRand *random)
{
  gboolean of_edges = below (random, 4) == 0;
  g_autofree char *name = g_strdup (pick_column (session, of_edges, 0, random));
  g_autofree char *new_name = g_strdup_printf ("c%u", g_rand_int (random));
  g_autofree char *formula = g_strdup_printf ("`%s`", name ? name : "");
  g_autoptr (MvColumn) column =
      mv_formula_compute (mv_session_get_whole (session), of_edges, new_name, formula, NULL, NULL);
  guint choice = below (random, 3), n_columns = get_table (session, of_edges)->n_columns;

  if (choice == 0 && column != NULL && n_columns < 12)
    mv_edit_put_column (session, of_edges, column);
  else if (choice == 1 && n_columns > 3)
    mv_edit_delete_column (session, of_edges, name);
  else if (name != NULL)
    mv_edit_rename_column (session, of_edges, name, new_name, NULL);
}

static void
add_row (MvSession *session, GRand *random)
{
  const MvNetwork *whole = mv_session_get_whole (session);
  g_autofree char *id = g_strdup_printf ("n%u", g_rand_int (random));

  if (whole->n_nodes == 0 || g_rand_boolean (random)) {
    mv_edit_add_node (session, id, NULL);
    return;
  }

  g_autofree char *source = g_strdup (mv_network_get_id (whole, below (random, whole->n_nodes)));
  g_autofree char *target = g_strdup (mv_network_get_id (whole, below (random, whole->n_nodes)));

  mv_edit_add_edge (session, source, target, g_rand_boolean (random), NULL);
}

static void
delete_rows (MvSession *session, GRand *random)
{
  gboolean of_edges = g_rand_boolean (random);
  g_autoptr (MvBitset) rows = pick_rows (random, get_table (session, of_edges)->n_rows, 2);

  mv_edit_delete_rows (session, of_edges, rows);
}

static void
change_filters (MvSession *session, GRand *random)
{
  g_autoptr (MvFilter) filter = mv_filter_new (
      g_rand_boolean (random) ? MV_FILTER_CORE : MV_FILTER_COMPONENT, FALSE, NULL, NULL);

  filter->count = 1 + below (random, 3);
  if (*mv_session_get_filters (session) == NULL)
    mv_session_put_filter (session, MV_NONE, filter);
  else
    mv_session_put_filter (session, 0, g_rand_boolean (random) ? filter : NULL);
}

void
act (MvSession *session, Action action, GRand *random)
{
  static void (*const actions[N_ACTIONS]) (MvSession * session, GRand * random) = {
    change_setting, select_some, drag,        edit_cells,
    edit_columns,   add_row,     delete_rows, change_filters,
  };

  mv_session_seal (session);
  actions[action](session, random);
}
