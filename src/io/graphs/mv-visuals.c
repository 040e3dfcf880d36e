#include "io/graphs/mv-visuals.h"

#include "io/tables/mv-names.h"
#include "model/util/mv-each.h"
#include "model/util/mv-parse.h"
#include "model/util/mv-text.h"

#include <math.h>

static MvCells *
find (const GPtrArray *columns, const char *words, MvRole role)
{
  for (MV_EACH_POINTER (MvCells, cells, columns))
    if (cells->role == role && mv_name_is (cells->name, words))
      return cells;
  return NULL;
}

static gboolean
holds_hex_colours (const MvCells *cells)
{
  for (guint code = 1; code < mv_dictionary_size (cells->texts); code++)
    if (*mv_dictionary_get (cells->texts, code) == '#')
      return TRUE;
  return FALSE;
}

static MvCells *
append (GPtrArray *columns, const char *name, const MvCells *origin)
{
  MvCells *cells = mv_cells_new (name, origin->file);

  cells->role = MV_ROLE_VISUAL;
  cells->scaled = TRUE;
  g_ptr_array_add (columns, cells);
  return cells;
}

/* From "1.5, 2", "[1.5 2]" or "1.5;2". */
static gboolean
parse_point (const char *text, double *point)
{
  for (guint axis = 0; axis < 2; axis++) {
    char *end;

    text += strspn (text, "[(,; ");
    point[axis] = g_ascii_strtod (text, &end);
    if (end == text || !isfinite (point[axis]))
      return FALSE;
    text = end;
  }
  return TRUE;
}

static void
split_points (GPtrArray *columns, MvCells *points, guint n_rows)
{
  g_autofree guint32 *codes = mv_cells_dup_codes (points, n_rows);
  g_autoptr (GString) text = g_string_new (NULL);
  double point[2];

  for (guint code = 1; code < mv_dictionary_size (points->texts); code++)
    if (!parse_point (mv_dictionary_get (points->texts, code), point))
      return;
  points->role = MV_ROLE_VISUAL;
  points->kind = points->kind_chosen ? points->kind : MV_KIND_TEXT;
  for (guint axis = 0; axis < 2; axis++) {
    MvCells *cells = append (columns, axis == 0 ? "x" : "y", points);

    for (guint row = 0; row < n_rows; row++)
      if (parse_point (mv_dictionary_get (points->texts, codes[row]), point)) {
        mv_text_append_number (g_string_truncate (text, 0),
                               axis == 1 && points->downward ? -point[axis] : point[axis]);
        mv_cells_set (cells, row, text->str, 0);
      }
  }
}

static void
join_channels (GPtrArray *columns, MvCells *const *channels, guint n_rows)
{
  MvCells *cells = append (columns, "color", channels[0]);
  g_autofree gint32 *colours = g_new0 (gint32, (gsize) n_rows + 1);

  cells->kind = MV_KIND_CATEGORY;
  for (guint i = 0; i < 3; i++) {
    g_autofree guint32 *codes = mv_cells_dup_codes (channels[i], n_rows);
    double value;

    for (guint row = 0; row < n_rows; row++)
      colours[row] = colours[row] >= 0 &&
                             mv_parse_number (mv_dictionary_get (channels[i]->texts, codes[row]),
                                              MV_NUMBER_PLAIN, &value) &&
                             value >= 0 && value < 256
                         ? colours[row] * 256 + (gint32) value
                         : -1;
  }
  for (guint row = 0; row < n_rows; row++) {
    char text[16];

    g_snprintf (text, sizeof text, "#%06x", (guint) colours[row]);
    mv_cells_set (cells, row, colours[row] >= 0 ? text : "", 0);
  }
}

void
mv_visuals_mark (GPtrArray *columns, guint n_rows, gboolean drawn)
{
  MvCells *channels[] = { find (columns, "r", MV_N_ROLES), find (columns, "g", MV_N_ROLES),
                          find (columns, "b", MV_N_ROLES) };
  MvCells *points = drawn ? find (columns, "pos", MV_N_ROLES) : NULL;
  gboolean rgb =
      channels[0] && channels[1] && channels[2] && !find (columns, "c d e f", MV_N_ROLES);
  /* Where the format has a place of its own for a drawing, attributes of the same names are none.
   */
  gboolean own = find (columns, "x x2", MV_ROLE_VISUAL) != NULL;
  gboolean placed = !own && (drawn || rgb) && find (columns, "x xcoordinate", MV_N_ROLES) &&
                    find (columns, "y ycoordinate", MV_N_ROLES);
  gboolean cytoscape = find (columns, "suid", MV_N_ROLES) != NULL;

  if (points != NULL && !own && !placed) {
    split_points (columns, points, n_rows);
    placed = points->role == MV_ROLE_VISUAL;
  }
  for (MV_EACH_POINTER (MvCells, cells, columns)) {
    const char *name = cells->name;

    if (cells->role == MV_N_ROLES &&
        ((rgb && mv_name_is (name, "r g b")) || (cytoscape && mv_name_is (name, "selected")) ||
         (placed && mv_name_is (name, "x y z xcoordinate ycoordinate")) ||
         ((rgb || placed) && mv_name_is (name, "size color colour shape labelcolor labelsize")) ||
         (*name == '_' && mv_name_is (name, "pos")) ||
         (mv_name_is (name, "color colour") && holds_hex_colours (cells))))
      cells->role = MV_ROLE_VISUAL;
    if (cells->role == MV_ROLE_VISUAL && cells->kind == MV_N_KINDS &&
        mv_name_is (name, "color colour color2"))
      cells->kind = MV_KIND_CATEGORY;
    /* Coordinates that happen to be 0 and 1 are still numbers. */
    cells->scaled |= cells->role == MV_ROLE_VISUAL && !mv_name_is (name, "selected");
  }
  if (rgb && drawn && find (columns, "color colour", MV_ROLE_VISUAL) == NULL)
    join_channels (columns, channels, n_rows);
}
