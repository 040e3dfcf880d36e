/* The evidence about groups: their traits as pairs of bars, and their cohesion beside chance. */
#include "model/util/mv-text.h"
#include "render/charts/ties/mv-evidence.h"
#include "render/charts/ties/mv-ties-rows.h"
#include "render/charts/ties/mv-ties-words.h"

#include <glib/gi18n.h>
#include <math.h>

static double
draw_key (MvPen *pen, double x, double y, const char *text, MvColour colour)
{
  double em = pen->theme->font_size;

  mv_pen_box (pen, (MvRect){ x, y - em * 0.3, em * 0.8, em * 0.6 }, 2, colour, 1);
  return x + em * 2 +
         mv_pen_text (pen, text, x + em * 1.1, y, pen->theme->dim, MV_TEXT_SMALL, em * 12);
}

static void
draw_trait (const MvTrait *trait, MvPen *pen, MvRect line)
{
  const MvColumn *column = trait->attribute.column;
  const MvTheme *theme = pen->theme;
  g_autofree char *label = mv_attribute_dup_label (trait->attribute);
  g_autofree char *figures = mv_ties_spell_trait (trait);
  gboolean share = column->kind != MV_KIND_NUMBER && column->kind != MV_KIND_DATE;
  MvRuler ruler = { share ? 0 : column->min, share ? 1 : column->max };
  double em = theme->font_size, y = line.y + line.height / 2,
         thickness = fmin (line.height * 0.27, em * 0.7);
  double note = fmin (em * 8.6, line.width * 0.42), name = (line.width - note) * 0.62;
  double width = line.width - note - name;

  mv_pen_text (pen, label, line.x, y, theme->text, MV_TEXT_SMALL | MV_TEXT_NAME, name - 6);
  mv_pen_box (pen,
              (MvRect){ line.x + name, y - thickness,
                        fmax (width * mv_ruler_place_of (&ruler, trait->inside), 1), thickness },
              2, theme->accent, 1);
  mv_pen_box (pen,
              (MvRect){ line.x + name, y + 1,
                        fmax (width * mv_ruler_place_of (&ruler, trait->outside), 1), thickness },
              2, theme->muted, 1);
  mv_pen_text (pen, figures, line.x + line.width, y, theme->text, MV_TEXT_SMALL | MV_TEXT_RIGHT,
               note - 4);
}

static void
draw_traits (const MvEvidence *self, MvPen *pen, const MvBitset *selection)
{
  const MvInsight *insight = self->insight;
  gboolean of_community = insight->type == MV_INSIGHT_COMMUNITY;
  double row = mv_theme_get_row_height (pen->theme);
  guint n = (guint) fmin (insight->n_traits, fmax (self->body.height / row - 0.9, 1));
  MvRect line = { self->body.x, self->body.y, self->body.width,
                  fmax (fmin ((self->body.height - row) / n, row * 1.6), row) };

  for (guint i = 0; i < n; i++) {
    draw_trait (&insight->traits[i], pen, line);
    line.y += line.height;
  }
  line.x = draw_key (pen, line.x, line.y + row / 2,
                     of_community ? _ ("Community") : _ ("Neighbours"), pen->theme->accent);
  draw_key (pen, line.x, line.y + row / 2, of_community ? _ ("Other nodes") : _ ("All nodes"),
            pen->theme->muted);
}

const MvEvidenceKind mv_traits_evidence = { draw_traits };

/* With two digits, however small: densities often are. */
static char *
spell_share (double share)
{
  return share > 0 && share < 0.01 ? g_strdup_printf (_ ("%.2g%%"), 100 * share)
                                   : mv_text_percent (share);
}

static void
draw_test (const MvNull *null, const char *title, MvPen *pen, MvRect box)
{
  const MvTheme *theme = pen->theme;
  double em = theme->font_size;

  mv_pen_text (pen, title, box.x, box.y + em * 0.7, theme->text, MV_TEXT_SMALL | MV_TEXT_BOLD,
               box.width);
  if (null->n_shuffles == 0) {
    mv_pen_notice (pen, _ ("These nodes have no links."), box);
    return;
  }

  g_autofree char *observed = spell_share (null->observed);
  g_autofree char *mean = spell_share (null->mean);
  g_autofree char *p = mv_ties_spell_p (null->p);
  g_autofree char *note =
      /* Translators: the observed figure, that of random groups, and a probability */
      mv_text_phrase (_ ("%s against %s at random, p = %s"), observed, mean, p);
  g_autofree char *short_note = g_strconcat ("p = ", p, NULL);
  double least = fmin (null->least, null->observed), most = fmax (null->most, null->observed);
  double spare = most > least ? (most - least) * 0.05 : 0.01;
  MvRuler ruler = { 100 * (least - spare), 100 * (most + spare) };
  MvRect plot = { box.x, box.y + em * 3.9, box.width, fmax (box.height - em * 5.4, 4) };
  double x = plot.x + plot.width * mv_ruler_place_of (&ruler, 100 * null->observed);
  double chance = plot.x + plot.width * mv_ruler_place_of (&ruler, 100 * null->mean);
  double foot = round (plot.y + plot.height);
  MvColour colour = null->p < MV_TIES_Q ? theme->accent : theme->dim;
  g_autoptr (GArray) ticks = mv_ticks_new ();

  /* A p that was cut short would read as a smaller one. */
  mv_pen_text (pen,
               mv_pen_measure (pen, note, MV_TEXT_SMALL, 100 * em) <= box.width ? note : short_note,
               box.x, box.y + em * 1.9, theme->text, MV_TEXT_SMALL, box.width);
  mv_ties_draw_null (null, pen, plot, least - spare, most + spare);
  mv_pen_line (pen, plot.x, foot + 0.5, plot.x + plot.width, foot + 0.5, 1, theme->muted);
  mv_pen_line (pen, round (x), plot.y, round (x), foot, 2, colour);
  mv_pen_text (pen, _ ("Selection"), fmin (fmax (x, box.x + em * 2), box.x + box.width - em * 2),
               plot.y - em * 0.6, colour, MV_TEXT_SMALL | MV_TEXT_CENTRE, em * 6);
  if (fabs (x - chance) > em * 8)
    mv_pen_text (pen, _ ("Random groups"),
                 fmin (fmax (chance, box.x + em * 3.4), box.x + box.width - em * 3.4),
                 plot.y - em * 0.6, theme->dim, MV_TEXT_SMALL | MV_TEXT_CENTRE, em * 9);
  mv_ticks_add_round (ticks, &ruler,
                      (MvStretch){ plot.x, plot.x + plot.width, plot.x, plot.x + plot.width },
                      em * 4);
  for (MV_EACH (const MvTick, tick, ticks)) {
    g_autofree char *text = g_strdup_printf (_ ("%s%%"), tick->text);

    mv_pen_line (pen, floor (tick->at) + 0.5, foot, floor (tick->at) + 0.5, foot + 3, 1,
                 theme->muted);
    mv_pen_text (pen, text, tick->at, foot + em * 0.85, theme->dim, MV_TEXT_SMALL | MV_TEXT_CENTRE,
                 em * 5);
  }
}

static void
draw_cohesion (const MvEvidence *self, MvPen *pen, const MvBitset *selection)
{
  MvRect half = self->body;

  half.width = half.width / 2 - 12;
  half.height = fmin (half.height, half.width * 0.8);
  draw_test (&self->cohesion.density, _ ("Density within"), pen, half);
  half.x += half.width + 24;
  draw_test (&self->cohesion.outward, _ ("Share of links that lead outward"), pen, half);
}

const MvEvidenceKind mv_cohesion_evidence = { draw_cohesion };
