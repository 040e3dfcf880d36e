#include "render/charts/ties/mv-ties-rows.h"

#include "model/util/mv-text.h"
#include "render/charts/ties/mv-ties-words.h"

#include <glib/gi18n.h>
#include <math.h>

#define MARGIN 12
#define NARROW_EMS 24

/* The accent above chance, the counter colour below it, and grey unless it is `real`. */
static MvColour
colour_null (const MvNull *null, const MvTheme *theme, gboolean real)
{
  return !real ? theme->dim : null->observed > null->mean ? theme->accent : theme->counter;
}

void
mv_ties_draw_null (const MvNull *null, const MvPen *pen, MvRect box, double least, double most)
{
  double scale = box.width / (most - least), width = fmax ((null->most - null->least) * scale, 2);
  double x = box.x + ((null->least + null->most) / 2 - least) * scale - width / 2;
  double step = box.height > 30 ? 4 : 2, counts[MV_NULL_BINS] = { 0 }, highest = 1;
  guint n_bars = MV_NULL_BINS / 2;

  if (null->n_shuffles == 0)
    return;
  while (n_bars > 1 && width / n_bars < step / 1.5)
    n_bars /= 2;
  for (guint b = 0; b < MV_NULL_BINS; b++) {
    counts[b * n_bars / MV_NULL_BINS] += null->bins[b];
    highest = fmax (highest, counts[b * n_bars / MV_NULL_BINS]);
  }
  for (guint b = 0; b < n_bars; b++) {
    double height = counts[b] > 0 ? fmax (counts[b] / highest * box.height, 1) : 0;
    double left = round (x + width * b / n_bars), right = round (x + width * (b + 1) / n_bars);

    cairo_rectangle (pen->cr, left, round (box.y + box.height - height),
                     right - left - (right - left > 4), round (height));
  }
  mv_pen_colour (pen, pen->theme->muted, 1);
  cairo_fill (pen->cr);
}

static void
draw_dot (const MvPen *pen, double x, double y, double radius, MvColour colour, gboolean filled)
{
  cairo_new_path (pen->cr);
  cairo_arc (pen->cr, x, y, radius, 0, 2 * G_PI);
  mv_pen_colour (pen, filled ? colour : pen->theme->background, 1);
  cairo_fill_preserve (pen->cr);
  mv_pen_stroke (pen, 1.2, colour, 1);
}

/* Two linked nodes, a triangle of them, or an odd one between two. */
static void
draw_icon (const MvPen *pen, const MvStyle *style, const MvInsight *insight, gboolean coloured,
           double x, double y)
{
  const MvTheme *theme = pen->theme;
  double u = theme->font_size * 0.36, radius = u * 0.48;

  if (insight->type == MV_INSIGHT_COMMUNITY) {
    MvColour colour =
        coloured ? style->fill.colours[mv_bitset_next (insight->nodes, 0)] : theme->dim;

    draw_dot (pen, x, y - u * 0.7, radius, colour, TRUE);
    draw_dot (pen, x - u * 0.8, y + u * 0.7, radius, colour, TRUE);
    draw_dot (pen, x + u * 0.8, y + u * 0.7, radius, colour, TRUE);
  } else if (insight->type == MV_INSIGHT_MISFIT) {
    draw_dot (pen, x, y, u * 1.15, theme->muted, FALSE);
    draw_dot (pen, x, y, radius, theme->counter, TRUE);
  } else {
    gboolean real = insight->type == MV_INSIGHT_ATTRIBUTE;
    MvColour colour = real ? colour_null (&insight->tie->r, theme, TRUE) : theme->dim;

    mv_pen_line (pen, x - u, y + u * 0.6, x + u, y - u * 0.6, 1.2, colour);
    draw_dot (pen, x - u, y + u * 0.6, radius, colour, real);
    draw_dot (pen, x + u, y - u * 0.6, radius, colour, colour == theme->accent);
  }
}

void
mv_ties_draw_findings_heading (const MvTies *ties, MvPen *pen, MvRect line)
{
  const MvHomophily *homophily = ties->homophily;
  guint n_real = 0;

  for (guint i = 0; i < homophily->n_tested; i++)
    n_real += homophily->rows[i].q < MV_TIES_Q;

  g_autofree char *real = mv_text_count (n_real);
  g_autofree char *tested = mv_text_count (homophily->n_tested);
  g_autofree char *text = mv_text_phrase (_ ("Attributes beyond chance: %s of %s"), real, tested);

  mv_pen_text (pen,
               mv_table_find_role (homophily->columns, MV_ROLE_MEASURE) ? _ ("Findings") : text,
               line.x + MARGIN, line.y + line.height / 2, pen->theme->dim,
               MV_TEXT_SMALL | MV_TEXT_BOLD, line.width - 2 * MARGIN);
}

static char *
spell_note (const MvInsight *insight)
{
  if (insight->type == MV_INSIGHT_ATTRIBUTE)
    return mv_ties_spell_r (insight->tie->r.observed);
  if (insight->type != MV_INSIGHT_COMMUNITY)
    return g_strdup ("");

  guint n = mv_bitset_count (insight->nodes);

  return mv_text_plural ("%s node", "%s nodes", n);
}

void
mv_ties_draw_finding (const MvTies *ties, const MvStyle *style, MvPen *pen, guint place,
                      MvRect line)
{
  const MvInsight *insight = mv_ties_get_insight (ties, place);
  g_autofree char *text = mv_ties_headline (ties, insight, style);
  g_autofree char *note = spell_note (insight);
  double em = pen->theme->font_size, y = line.y + line.height / 2;
  double x = line.x + MARGIN + em * 1.6, right = line.x + line.width - MARGIN;

  draw_icon (pen, style, insight, style->fill.column == ties->communities,
             line.x + MARGIN + em * 0.55, y);
  if (line.width > NARROW_EMS * em && *note != '\0')
    right -= 6 + mv_pen_text (pen, note, right, y, pen->theme->dim, MV_TEXT_SMALL | MV_TEXT_RIGHT,
                              em * 8);
  mv_pen_text (pen, text, x, y, pen->theme->text, place == 0 ? MV_TEXT_BOLD : MV_TEXT_PLAIN,
               right - x);
}

/* The right ends of the three figures, and the plot. A narrow list leaves out p, and a narrower one
 * the plot too. */
typedef struct {
  double r, p, q;
  MvRect plot;
  double least, most;
} Fields;

static Fields
place_fields (const MvHomophily *homophily, const MvTheme *theme, MvRect line)
{
  double em = theme->font_size, step = em * 3.3, q = line.x + line.width - MARGIN;
  gboolean narrow = line.width < NARROW_EMS * em;
  Fields self = { q - step * (narrow ? 1 : 2), narrow ? NAN : q - step, q, .least = -0.05,
                  .most = 0.05 };
  double room = self.r - step - line.x - MARGIN;
  double width = room < 12 * em ? 0 : fmin (room * 0.52, em * 22);

  self.plot = (MvRect){ self.r - step - width, line.y + 4, width - 2, line.height - 8 };
  for (guint i = 0; i < homophily->n_tested; i++) {
    const MvNull *r = &homophily->rows[i].r;

    self.least = fmin (self.least, fmin (r->least, r->observed));
    self.most = fmax (self.most, fmax (r->most, r->observed));
  }
  return self;
}

static void
draw_figures (MvPen *pen, const Fields *fields, double y, const char *const *texts, MvColour colour,
              MvTextFlags flags)
{
  const double ends[] = { fields->r, fields->p, fields->q };

  for (guint i = 0; i < G_N_ELEMENTS (ends); i++)
    if (!isnan (ends[i]))
      mv_pen_text (pen, texts[i], ends[i], y, colour, flags | MV_TEXT_SMALL | MV_TEXT_RIGHT,
                   pen->theme->font_size * 3.3);
}

void
mv_ties_draw_ranking_heading (const MvTies *ties, MvPen *pen, MvRect line)
{
  Fields fields = place_fields (ties->homophily, pen->theme, line);
  MvTextFlags flags = MV_TEXT_SMALL | MV_TEXT_BOLD;
  double y = line.y + line.height / 2, em = pen->theme->font_size;

  mv_pen_text (pen, _ ("Attribute"), line.x + MARGIN, y, pen->theme->dim, flags,
               fields.plot.x - line.x - MARGIN);
  if (fields.plot.width > 0)
    mv_pen_text (pen, fields.plot.width > 11 * em ? _ ("Shuffled and observed") : _ ("Shuffled"),
                 fields.plot.x, y, pen->theme->dim, flags, fields.plot.width + 2 * em);
  draw_figures (pen, &fields, y, (const char *[]){ "r", "p", "q" }, pen->theme->dim, flags);
}

void
mv_ties_draw_rank (const MvTies *ties, MvPen *pen, guint place, MvRect line)
{
  const MvTheme *theme = pen->theme;
  const MvTie *tie = &ties->homophily->rows[place];
  Fields fields = place_fields (ties->homophily, theme, line);
  gboolean real = tie->q < MV_TIES_Q && tie->column->role != MV_ROLE_MEASURE;
  MvColour colour = colour_null (&tie->r, theme, real);
  double y = line.y + line.height / 2, scale = fields.plot.width / (fields.most - fields.least);
  g_autofree char *r = mv_ties_spell_r (tie->r.observed);
  g_autofree char *p = mv_ties_spell_p (tie->r.p);
  g_autofree char *q = mv_ties_spell_p (tie->q);

  mv_pen_text (pen, tie->column->name, line.x + MARGIN, y, real ? theme->text : theme->dim,
               MV_TEXT_NAME, fields.plot.x - line.x - MARGIN - 8);
  draw_figures (pen, &fields, y, (const char *[]){ r, p, q }, real ? theme->text : theme->dim, 0);
  if (tie->r.n_shuffles == 0 || fields.plot.width <= 0)
    return;

  double x = fields.plot.x + (tie->r.observed - fields.least) * scale;

  mv_ties_draw_null (&tie->r, pen, fields.plot, fields.least, fields.most);
  mv_pen_line (pen, fields.plot.x + (tie->r.mean - fields.least) * scale, y, x, y, 1, colour);
  draw_dot (pen, x, y, theme->font_size * 0.22, colour, real);
}
