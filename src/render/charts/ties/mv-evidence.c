#include "render/charts/ties/mv-evidence.h"

#include "render/charts/ties/mv-ties-words.h"

#include <math.h>

#define MARGIN 12
#define LEAST_BODY 30

void
mv_evidence_choose (const MvTies *ties, MvOptions *options, const MvInsight **insight,
                    const MvTie **tie)
{
  guint place = MIN ((guint) mv_options_get_int (options, "finding"), ties->insights->len) - 1;

  /* The ranking has no row for a community or a node. */
  if (g_str_equal (mv_options_get_string (options, "page"), "ranking") &&
      mv_ties_get_insight (ties, place)->nodes != NULL)
    place = 0;
  *tie = mv_homophily_find (ties->homophily, mv_options_get_string (options, "evidence"));
  *insight = *tie ? NULL : mv_ties_get_insight (ties, place);
  if (*insight != NULL)
    *tie = (*insight)->tie;
}

static MvTextFlags
caption_flags (const MvEvidence *self)
{
  return self->area.height < self->style->theme.font_size * 22 &&
                 self->area.width < self->style->theme.font_size * 45
             ? MV_TEXT_SMALL
             : MV_TEXT_PLAIN;
}

static MvEvidence *
place (MvEvidence *self, const MvStyle *style, MvRect area)
{
  g_auto (MvPen) ruler = mv_pen_make (NULL, &style->theme);

  self->style = mv_style_ref (style);
  self->area = area;

  double top = 8 + mv_pen_paragraph (&ruler, self->caption, 0, 0, 0, caption_flags (self),
                                     area.width - 2 * MARGIN);

  self->body =
      (MvRect){ area.x + MARGIN, area.y + top, area.width - 2 * MARGIN, area.height - top - 2 };
  if (self->body.height < LEAST_BODY || self->body.width < 4 * LEAST_BODY)
    self->kind = NULL;
  if (self->kind != NULL && self->kind->place != NULL)
    self->kind->place (self);
  return self;
}

MvEvidence *
mv_evidence_new (const MvTies *ties, const MvStyle *style, MvOptions *options, MvRect area)
{
  MvEvidence *self = g_new0 (MvEvidence, 1);
  const MvTie *tie;

  mv_evidence_choose (ties, options, &self->insight, &tie);
  self->ties = mv_ties_ref (ties);
  self->column = tie ? tie->column : NULL;
  self->caption = self->insight ? mv_ties_explain (ties, self->insight, style)
                                : mv_ties_explain_tie (ties, tie);
  if (tie != NULL && isnan (tie->r.observed))
    self->kind = NULL;
  else if (tie != NULL &&
           (tie->column->kind == MV_KIND_NUMBER || tie->column->kind == MV_KIND_DATE))
    self->kind = &mv_scatter_evidence;
  else if (self->insight != NULL && self->insight->n_traits > 0)
    self->kind = &mv_traits_evidence;
  else if (tie != NULL)
    self->kind = &mv_matrix_evidence;
  return place (self, style, area);
}

MvEvidence *
mv_evidence_new_cohesion (const MvCohesion *cohesion, const MvStyle *style, MvRect area)
{
  MvEvidence *self = g_new0 (MvEvidence, 1);

  self->kind = &mv_cohesion_evidence;
  self->cohesion = *cohesion;
  self->caption = mv_ties_explain_cohesion (cohesion);
  return place (self, style, area);
}

void
mv_evidence_free (MvEvidence *self)
{
  g_free (self->caption);
  g_free (self->mixing);
  g_free (self->points);
  g_clear_pointer (&self->ties, mv_ties_unref);
  mv_style_unref (self->style);
  g_free (self);
}

void
mv_evidence_draw (const MvEvidence *self, MvPen *pen, const MvBitset *selection)
{
  if (self->kind == NULL) {
    mv_pen_notice (pen, self->caption, self->area);
    return;
  }
  mv_pen_paragraph (pen, self->caption, self->body.x, self->area.y + 4, pen->theme->text,
                    caption_flags (self), self->body.width);
  if (self->insight != NULL && self->insight->nodes != NULL && mv_bitset_is_empty (selection))
    selection = self->insight->nodes;
  self->kind->draw (self, pen, selection);
}
