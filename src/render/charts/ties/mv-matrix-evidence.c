/* The mixing matrix: the links between each two levels, against those that chance would give. */
#include "model/util/mv-text.h"
#include "render/charts/ties/mv-evidence.h"
#include "render/charts/ties/mv-ties-words.h"

#include <glib/gi18n.h>
#include <math.h>

/* The ratio at which a cell's colour is fullest. */
#define FULL_RATIO 5
#define LEAST_ROW_EMS 1.1

static double
line_height (const MvEvidence *self)
{
  return round (self->style->theme.font_size * 1.3);
}

static const char *
name_class (const MvEvidence *self, guint place)
{
  return mv_ties_name_level (self->column, self->mixing->levels[place]);
}

static void
place (MvEvidence *self)
{
  g_auto (MvPen) ruler = mv_pen_make (NULL, &self->style->theme);
  double em = ruler.theme->font_size, height = self->body.height - 2 * line_height (self) - 2;
  double room = fmin (height / (em * LEAST_ROW_EMS), self->body.width * 0.65 / (em * 2.2)),
         left = 0;

  self->mixing = mv_mixing_new (self->ties->snapshot->graph, self->column,
                                (guint) fmin (fmax (room, 2), MV_MIXING_MAX));
  self->n_sides = self->mixing->n_classes;
  for (guint a = 0; a < self->n_sides; a++)
    left = fmax (left, mv_pen_measure (&ruler, name_class (self, a), MV_TEXT_SMALL, em * 14));
  left = round (fmin (left + em * 2.6, self->body.width * (self->n_sides > 4 ? 0.35 : 0.4)));

  double width = floor (fmin ((self->body.width - left) / self->n_sides, em * 11));

  self->plot =
      (MvRect){ self->body.x + left, self->body.y + line_height (self), width * self->n_sides,
                fmax (floor (fmin (height / self->n_sides, em * 6)), 4) * self->n_sides };
}

static MvRect
locate (const MvEvidence *self, guint row, guint column)
{
  double width = self->plot.width / self->n_sides, height = self->plot.height / self->n_sides;

  return (MvRect){ self->plot.x + column * width, self->plot.y + row * height, width, height };
}

static char *
spell_expected (double count)
{
  return count < 9.95 ? g_strdup_printf ("%.1f", count) : mv_text_count ((guint) round (count));
}

static char *
spell_ratio (double ratio)
{
  return ratio == 0 ? g_strdup ("0")
                    : g_strdup_printf ("%.*f×",
                                       ratio >= 9.95    ? 0
                                       : ratio >= 0.095 ? 1
                                                        : 2,
                                       ratio);
}

/* A cell that rests on a link or two stays pale. */
static MvColour
colour_cell (const MvTheme *theme, double observed, double expected)
{
  double lean = log ((observed + 1) / (expected + 1)) / log (FULL_RATIO);

  return mv_colour_mix (mv_colour_mix (theme->background, theme->text, 0.04),
                        lean > 0 ? theme->accent : theme->counter,
                        fmin (fabs (lean), 1) * (lean > 0 ? 0.62 : 0.36));
}

static gboolean
shows_counts (const MvEvidence *self)
{
  MvRect cell = locate (self, 0, 0);
  double em = self->style->theme.font_size;

  return cell.width > em * (cell.height > em * 2.6 ? 4.2 : 8);
}

static void
draw_cell (const MvEvidence *self, MvPen *pen, guint a, guint b)
{
  const MvTheme *theme = pen->theme;
  MvRect cell = locate (self, a, b);
  double observed = self->mixing->observed[a][b], expected = self->mixing->expected[a][b];
  double x = cell.x + cell.width / 2, y = cell.y + cell.height / 2, em = theme->font_size;
  MvTextFlags flags = MV_TEXT_CENTRE | (a == b ? MV_TEXT_BOLD : 0);
  g_autofree char *count = mv_text_count ((guint) observed);
  g_autofree char *chance = spell_expected (expected);

  mv_pen_box (pen, (MvRect){ cell.x, cell.y, cell.width - 1, cell.height - 1 }, 2,
              colour_cell (theme, observed, expected), 1);
  if (expected == 0 || cell.height < em * 0.9)
    return;
  if (shows_counts (self) && cell.height > em * 2.6) {
    g_autofree char *note = g_strdup_printf ("(%s)", chance);

    mv_pen_text (pen, count, x, y - em * 0.55, theme->text, flags, cell.width);
    mv_pen_text (pen, note, x, y + em * 0.6, theme->text, MV_TEXT_CENTRE | MV_TEXT_SMALL,
                 cell.width);
    return;
  }

  g_autofree char *text = shows_counts (self) ? g_strdup_printf ("%s (%s)", count, chance)
                                              : spell_ratio (observed / expected);

  pen->zoom = cell.width < em * 3 ? 0.88 : 1;
  mv_pen_text (pen, text, x, y - 0.5, theme->text, flags | MV_TEXT_SMALL, cell.width + 4);
  pen->zoom = 1;
}

static void
draw_key (const MvEvidence *self, MvPen *pen)
{
  /* Translators: the ends of a colour scale: fewer or more links than by chance */
  const char *texts[] = { _ ("fewer"), _ ("more") };
  double em = pen->theme->font_size, x = self->body.x, right = self->body.x + self->body.width;
  double y = self->plot.y + self->plot.height + line_height (self) / 2 + 1;

  x += mv_pen_text (pen,
                    shows_counts (self) ? _ ("Links observed (and expected)")
                                        : _ ("Links observed ÷ expected"),
                    x, y, pen->theme->dim, MV_TEXT_SMALL, self->body.width);
  for (guint i = 0; i < 2 && right - x > em * 4.5 * (2 - i); i++) {
    mv_pen_box (pen, (MvRect){ x + em * 0.8, y - em * 0.35, em * 0.7, em * 0.7 }, 2,
                colour_cell (pen->theme, i ? FULL_RATIO : 0, i ? 0 : FULL_RATIO), 1);
    x += em * 1.7 +
         mv_pen_text (pen, texts[i], x + em * 1.7, y, pen->theme->dim, MV_TEXT_SMALL, em * 6);
  }
}

/* Where names do not fit above the columns, letters stand for them. */
static void
draw (const MvEvidence *self, MvPen *pen, const MvBitset *selection)
{
  const MvTheme *theme = pen->theme;
  double em = theme->font_size, width = locate (self, 0, 0).width, widest = 0;

  for (guint a = 0; a < self->n_sides; a++)
    widest = fmax (widest, mv_pen_measure (pen, name_class (self, a), MV_TEXT_SMALL, em * 5));

  gboolean lettered = widest > width - 2;

  for (guint a = 0; a < self->n_sides; a++) {
    MvRect cell = locate (self, a, a);
    const char letter[] = { (char) ('A' + a), '\0' };
    double x = self->body.x, y = cell.y + cell.height / 2;
    const MvSwatch *swatch =
        mv_colouring_find_level (&self->style->fill, self->column, self->mixing->levels[a]);

    if (swatch != NULL)
      mv_style_draw_swatch (self->style, pen, swatch, (MvPixel){ x + em * 0.3, y }, em * 0.3);
    x += self->style->fill.column == self->column ? em * 0.85 : 0;
    mv_pen_text (pen, name_class (self, a), x, y, theme->text, MV_TEXT_SMALL,
                 self->plot.x - x - em * (lettered ? 1.1 : 0.3));
    if (lettered)
      mv_pen_text (pen, letter, self->plot.x - em * 0.55, y, theme->dim,
                   MV_TEXT_SMALL | MV_TEXT_CENTRE, em * 2);
    mv_pen_text (pen, lettered ? letter : name_class (self, a), cell.x + width / 2,
                 self->plot.y - line_height (self) / 2, theme->dim, MV_TEXT_SMALL | MV_TEXT_CENTRE,
                 width - 2);
    for (guint b = 0; b < self->n_sides; b++)
      draw_cell (self, pen, a, b);
  }
  draw_key (self, pen);
}

/* The classes between two distances from the start of the matrix, as bits. */
static guint
find_classes (const MvEvidence *self, double from, double to, double length)
{
  guint classes = 0;

  for (guint a = 0; a < self->n_sides; a++)
    if (fmax (from, to) >= length * a / self->n_sides &&
        fmin (from, to) < length * (a + 1) / self->n_sides)
      classes |= 1U << a;
  return classes;
}

/* The names of the rows and the columns stand for all the nodes of their levels. */
static MvBitset *
select_cells (const MvEvidence *self, MvPixel from, MvPixel to)
{
  MvRect plot = self->plot;
  guint rows = find_classes (self, from.y - plot.y, to.y - plot.y, plot.height);
  guint columns = find_classes (self, from.x - plot.x, to.x - plot.x, plot.width);
  const MvGraph *graph = self->ties->snapshot->graph;

  if (rows != 0 && columns != 0)
    return mv_mixing_select (self->mixing, graph, rows, columns);
  return mv_mixing_select (self->mixing, graph,
                           to.x < plot.x                           ? rows
                           : to.y < plot.y && to.y >= self->body.y ? columns
                                                                   : 0,
                           0);
}

static char *
describe (const MvEvidence *self, guint row, guint column)
{
  guint n = (guint) self->mixing->observed[row][column];
  g_autofree char *count = mv_text_count (n);
  g_autofree char *chance = spell_expected (self->mixing->expected[row][column]);

  return mv_text_phrase (ngettext ("%s and %s: %s link, where chance gives %s",
                                   "%s and %s: %s links, where chance gives %s", n),
                         name_class (self, row), name_class (self, column), count, chance);
}

const MvEvidenceKind mv_matrix_evidence = { draw, place, select_cells, locate, describe };
