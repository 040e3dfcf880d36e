#include "io/tables/mv-roles.h"

#include "io/graphs/mv-visuals.h"
#include "io/source/mv-input-error.h"
#include "io/tables/mv-convert.h"
#include "io/tables/mv-infer.h"
#include "io/tables/mv-names.h"

#include <glib/gi18n.h>

typedef struct {
  guint n_values, n_distinct;
  gsize length; /* of the distinct values together */
} Census;

static Census
take_census (const MvCells *cells, guint n_rows)
{
  g_autofree guint32 *counts = mv_cells_dup_counts (cells, n_rows);
  Census census = { n_rows - counts[MV_BLANK] };

  for (guint code = 1; code < mv_dictionary_size (cells->texts); code++) {
    census.n_distinct += counts[code] > 0;
    census.length += counts[code] > 0 ? strlen (mv_dictionary_get (cells->texts, code)) : 0;
  }
  return census;
}

static gboolean
is_mostly_distinct (const MvCells *cells, guint n_rows)
{
  Census census = take_census (cells, n_rows);

  return 2 * census.n_distinct > census.n_values;
}

/* The first column that has one of these names and no role yet. */
static MvCells *
find (const GPtrArray *columns, const char *words)
{
  for (MV_EACH_POINTER (MvCells, cells, columns))
    if (cells->role == MV_N_ROLES && mv_name_is (cells->name, words))
      return cells;
  return NULL;
}

static gboolean
has_role (const GPtrArray *columns, MvRole role)
{
  for (guint c = 0; c < columns->len; c++)
    if (((MvCells *) columns->pdata[c])->role == role)
      return TRUE;
  return FALSE;
}

/* A column whose kind the user has chosen only takes a role that suits it. */
static void
assign (MvCells *cells, MvRole role, MvKind kind)
{
  if (cells->kind_chosen && cells->kind != kind)
    return;
  cells->role = role;
  cells->kind = kind;
}

/* A "label" whose few values recur is a class, as in data sets for machine learning. */
static void
mark_label (const GPtrArray *columns, guint n_rows)
{
  static const char *const names[] = { "label", "name nodename fullname displayname", "sharedname",
                                       "title" };

  for (guint i = 0; i < G_N_ELEMENTS (names) && !has_role (columns, MV_ROLE_LABEL); i++) {
    MvCells *cells = find (columns, names[i]);

    if (cells != NULL &&
        (is_mostly_distinct (cells, n_rows) ||
         (cells->type != MV_CELLS_LEVELS && take_census (cells, n_rows).n_distinct > 50)))
      assign (cells, MV_ROLE_LABEL, MV_KIND_TEXT);
  }
}

static MvColumn *
read_column (const MvCells *cells, guint n_rows, GPtrArray *warnings)
{
  MvRole role = cells->role != MV_N_ROLES ? cells->role : MV_ROLE_ATTRIBUTE;
  g_autoptr (GError) error = NULL;

  if (cells->kind != MV_N_KINDS) {
    MvColumn *column = mv_infer_column_as (cells, n_rows, cells->kind, role, warnings, &error);

    if (column != NULL)
      return column;
    if (cells->kind_chosen && cells->import_options != NULL &&
        cells->import_options->misfit == NULL)
      cells->import_options->misfit = g_error_copy (error);
    mv_input_warning (
        warnings, NULL, 0,
        /* Translators: %s is a message that says which value does not fit its column */
        role == MV_ROLE_WEIGHT ? _ ("%s, so the edges have no weights")
                               : _ ("%s, so the column was kept as text"),
        error->message);
    return mv_infer_column (cells, n_rows, MV_ROLE_ATTRIBUTE, NULL);
  }
  if (role != MV_ROLE_ATTRIBUTE)
    return mv_infer_column (cells, n_rows, role, warnings);
  if (mv_name_is_identifier (cells->name) && is_mostly_distinct (cells, n_rows))
    return mv_infer_column_as (cells, n_rows, MV_KIND_TEXT, MV_ROLE_ID, NULL, NULL);

  g_autoptr (MvColumn) column = mv_infer_column (cells, n_rows, role, warnings);

  /* Numbers that name groups have no order and no mean. */
  if (column->kind == MV_KIND_NUMBER && !is_mostly_distinct (cells, n_rows) &&
      (mv_name_is_identifier (cells->name) ||
       mv_name_is (cells->name,
                   "modularityclass community cluster partition membership componentnumber")))
    return mv_column_convert (column, MV_KIND_CATEGORY, NULL);
  return g_steal_pointer (&column);
}

/* The names in `reserved` belong to the network's own columns. */
static MvTable *
read_table (GPtrArray *columns, guint n_rows, const char *const *reserved, GPtrArray *warnings)
{
  MvTable *table = mv_table_new (n_rows);

  for (guint c = 0; c < columns->len; c++) {
    g_autoptr (MvCells) cells = g_steal_pointer (&columns->pdata[c]);
    g_autoptr (MvColumn) column = read_column (cells, n_rows, warnings);
    g_autofree char *free_name =
        g_strconcat (column->name, g_strv_contains (reserved, column->name) ? " 2" : "", NULL);
    g_autofree char *name = mv_table_unique_name (table, free_name);
    g_autoptr (MvColumn) named = g_str_equal (name, column->name)
                                     ? mv_column_ref (column)
                                     : mv_column_copy_as (column, name, column->role);

    mv_table_put (table, named);
  }
  return table;
}

/* Where the ids are mere numbers, short texts that differ for every node make better labels. */
static void
choose_stand_in_label (MvTable *table, const MvDictionary *ids)
{
  for (guint i = 0; i < mv_dictionary_size (ids); i++)
    if (strpbrk (mv_dictionary_get (ids, i), "0123456789") == NULL)
      return;
  for (guint c = 0; c < table->n_columns; c++) {
    const MvColumn *column = table->columns[c];
    gsize length = 0;

    if (column->kind != MV_KIND_TEXT || column->role != MV_ROLE_ATTRIBUTE ||
        column->n_levels < 0.9 * column->n_rows)
      continue;
    for (guint level = 0; level < column->n_levels; level++)
      length += strlen (column->levels[level]);
    if (length <= 30 * (gsize) column->n_levels) {
      g_autoptr (MvColumn) label = mv_column_copy_as (column, column->name, MV_ROLE_LABEL);

      mv_table_put (table, label);
      return;
    }
  }
}

MvTable *
mv_roles_read_nodes (GPtrArray *columns, const MvDictionary *ids, gboolean drawn,
                     GPtrArray *warnings)
{
  static const char *const reserved[] = { "id", NULL };
  guint n_rows = mv_dictionary_size (ids);
  gboolean declared = has_role (columns, MV_ROLE_ATTRIBUTE);

  mark_label (columns, n_rows);
  mv_visuals_mark (columns, n_rows, drawn);

  MvTable *table = read_table (columns, n_rows, reserved, warnings);

  if (!declared && mv_table_find_role (table, MV_ROLE_LABEL) == NULL)
    choose_stand_in_label (table, ids);
  return table;
}

MvTable *
mv_roles_read_edges (GPtrArray *columns, guint n_edges, GPtrArray *warnings)
{
  static const char *const reserved[] = { "source", "target", NULL };
  MvCells *weight = find (columns, "weight weights edgeweight instanceweight"),
          *relation = find (columns, "relation");
  MvCells *value = find (columns, "value strength");

  if (weight == NULL && value != NULL && !value->not_weight) {
    g_autoptr (MvColumn) numbers = mv_infer_column (value, n_edges, MV_ROLE_WEIGHT, NULL);

    if (numbers->kind == MV_KIND_NUMBER)
      weight = value;
  }
  if (weight != NULL && !weight->not_weight && !has_role (columns, MV_ROLE_WEIGHT))
    assign (weight, MV_ROLE_WEIGHT, MV_KIND_NUMBER);
  if (relation != NULL && !has_role (columns, MV_ROLE_RELATION))
    assign (relation, MV_ROLE_RELATION, MV_KIND_CATEGORY);
  mv_visuals_mark (columns, n_edges, FALSE);
  return read_table (columns, n_edges, reserved, warnings);
}
