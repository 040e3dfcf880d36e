#include "render/scene/mv-card.h"

#include "model/data/mv-attribute.h"
#include "render/text/mv-wording.h"

#include <glib/gi18n.h>
#include <math.h>

#define CARD_LINES 10

/* The columns that the picture shows come first. Where there are many columns that are mostly zero,
 * one line names those that the node has. */
GPtrArray *
mv_card_list_values (const MvStyle *style, guint node)
{
  const MvTable *table = style->snapshot->network->nodes;
  GPtrArray *cells = g_ptr_array_new_with_free_func (g_free);
  g_autoptr (GString) present = g_string_new (NULL);

  for (int first = 1; first >= 0; first--)
    for (MV_EACH_COLUMN (column, table)) {
      gboolean shown = column == style->fill.column || column == style->size_column ||
                       column == style->shape.column;

      if (shown != first || column == style->label_column || mv_bitset_has (column->missing, node))
        continue;
      if (!shown && column->role != MV_ROLE_ATTRIBUTE && column->role != MV_ROLE_LABEL)
        continue;
      if (!shown && table->n_columns > 2 * CARD_LINES && mv_attribute_is_presence (column)) {
        if (mv_column_get_number (column, node) != 0)
          g_string_append_printf (present, present->len ? ", %s" : "%s", column->name);
      } else if (cells->len < 2 * CARD_LINES) {
        g_ptr_array_add (cells, g_strdup (column->name));
        g_ptr_array_add (cells, column->kind == MV_KIND_NUMBER
                                    ? mv_wording_value (column, mv_column_get_number (column, node))
                                    : mv_wording_cell (column, node));
      }
    }
  if (present->len > 0) {
    /* Translators: stands before the list of a node's yes-or-no attributes that are yes */
    g_ptr_array_add (cells, g_strdup (_ ("Has")));
    g_ptr_array_add (cells, g_strdup (present->str));
  }
  return cells;
}

void
mv_card_draw (const MvScene *scene, cairo_t *cr, guint node)
{
  const MvTheme *theme = &scene->style->theme;
  const MvCamera *camera = &scene->camera;
  g_auto (MvPen) pen = mv_pen_make (cr, theme);
  g_autofree char *title = mv_style_dup_name (scene->style, node);
  g_autoptr (GPtrArray) cells = mv_card_list_values (scene->style, node);
  double em = theme->font_size, line = round (em * 1.25), widths[2] = { 0, 0 };
  double limits[2] = { fmin (em * 9, camera->width / 4), fmin (em * 17, camera->width / 3) };
  guint n_lines = (guint) fmax (fmin (cells->len / 2.0, (camera->height - 24) / line - 1), 0);

  /* What surrounds the nodes shows this one's values, and must stay in sight. */
  if (scene->inner_radius > 0)
    n_lines = MIN (n_lines, 1);
  for (guint i = 0; i < 2 * n_lines; i++)
    widths[i % 2] =
        fmax (widths[i % 2], mv_pen_measure (&pen, cells->pdata[i], MV_TEXT_SMALL, limits[i % 2]));

  double limit = limits[0] + limits[1], gap = mv_scene_radius_of (scene, node) + 14;
  double inner =
      fmax (widths[0] + widths[1] + 10, mv_pen_measure (&pen, title, MV_TEXT_BOLD, limit));
  MvPixel at = mv_scene_locate (scene, node);
  MvRect box = { at.x + gap, at.y + gap, inner + 18, (n_lines + 1) * line + 14 };

  if (box.x + box.width > camera->width - 4 ||
      (scene->inner_radius > 0 && at.x > camera->width / 2))
    box.x = fmax (at.x - gap - box.width, 4);
  if (box.y + box.height > camera->height - 4 ||
      (scene->inner_radius > 0 && at.y > camera->height / 2))
    box.y = fmax (at.y - gap - box.height, 4);
  mv_pen_card (&pen, box, 0.985);
  mv_pen_text (&pen, title, box.x + 9, box.y + 6 + line / 2, theme->text, MV_TEXT_BOLD, limit);
  for (guint row = 0; row < n_lines; row++)
    for (guint side = 0; side < 2; side++)
      mv_pen_text (&pen, cells->pdata[2 * row + side], box.x + 9 + side * (widths[0] + 10),
                   box.y + 8 + line * (row + 1.5), side ? theme->text : theme->dim, MV_TEXT_SMALL,
                   limits[side]);
}
