#include "model/data/mv-stored-drawing.h"

#include "model/util/mv-parse.h"

const MvColumn *
mv_stored_drawing_find (const MvTable *table, MvDrawn what)
{
  static const char *const names[] = { "x x_coordinate", "y y_coordinate", "size width",
                                       "color colour" };

  for (MV_EACH_COLUMN (column, table)) {
    if (column->role != MV_ROLE_VISUAL || column->n_missing == column->n_rows ||
        column->kind != (what == MV_DRAWN_COLOUR ? MV_KIND_CATEGORY : MV_KIND_NUMBER))
      continue;

    /* It is "x 2" where an attribute is "x". */
    g_autofree char *name = g_strndup (column->name, strcspn (column->name, " "));

    if (mv_parse_is_one_of (name, names[what]))
      return column;
  }
  return NULL;
}

const MvColumn *
mv_stored_drawing_find_varied (const MvTable *table, MvDrawn what)
{
  const MvColumn *column = mv_stored_drawing_find (table, what);

  return column && (what == MV_DRAWN_COLOUR ? column->n_levels > 1 : column->max > column->min)
             ? column
             : NULL;
}

gboolean
mv_stored_drawing_has_positions (const MvTable *nodes)
{
  return mv_stored_drawing_find (nodes, MV_DRAWN_X) && mv_stored_drawing_find (nodes, MV_DRAWN_Y) &&
         (mv_stored_drawing_find_varied (nodes, MV_DRAWN_X) ||
          mv_stored_drawing_find_varied (nodes, MV_DRAWN_Y));
}
