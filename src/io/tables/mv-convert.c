#include "io/tables/mv-convert.h"

#include "io/tables/mv-infer.h"

MvColumn *
mv_column_convert (const MvColumn *column, MvKind kind, GError **error)
{
  if (column->kind == kind)
    return mv_column_ref (column);

  g_autoptr (MvCells) cells = mv_cells_new (column->name, NULL);
  g_autoptr (GString) text = g_string_new (NULL);
  /* An id that is made a number or a category is wanted as an attribute. */
  MvRole role =
      column->role == MV_ROLE_ID && kind != MV_KIND_TEXT ? MV_ROLE_ATTRIBUTE : column->role;

  for (guint row = 0; row < column->n_rows; row++) {
    mv_column_append_cell (column, row, g_string_truncate (text, 0));
    mv_cells_set (cells, row, text->str, 0);
  }
  return mv_infer_column_as (cells, column->n_rows, kind, role, NULL, error);
}
