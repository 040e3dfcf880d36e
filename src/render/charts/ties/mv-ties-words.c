#include "render/charts/ties/mv-ties-words.h"

#include "model/util/mv-text.h"
#include "render/text/mv-wording.h"

#include <glib/gi18n.h>
#include <math.h>

#define STRONG 0.5
#define WEAK 0.2
#define MAX_NAME 30

char *
mv_ties_spell_r (double r)
{
  return mv_wording_fixed (r, 2, TRUE);
}

char *
mv_ties_spell_p (double p)
{
  return p < 0.00095 ? g_strdup_printf ("%.1g", p)
         : isnan (p) ? g_strdup ("–")
                     : g_strdup_printf ("%.3f", p);
}

char *
mv_ties_spell_trait (const MvTrait *trait)
{
  g_autofree char *inside = mv_wording_mean (trait->attribute.column, trait->inside);
  g_autofree char *outside = mv_wording_mean (trait->attribute.column, trait->outside);

  /* Translators: a mean or share within a community, and the same outside it */
  return mv_text_phrase (_ ("%s against %s"), inside, outside);
}

const char *
mv_ties_name_level (const MvColumn *column, guint level)
{
  if (level == MV_NONE)
    return _ ("Others");
  if (column->kind == MV_KIND_BINARY)
    return mv_wording_yes_or_no (level > 0);
  return column->levels[level];
}

static char *
name_pattern (const MvTie *tie)
{
  double r = tie->r.observed;

  if (r < tie->r.mean)
    return mv_text_phrase (_ ("Linked nodes differ in “%s”"), tie->column->name);
  return mv_text_phrase (r >= STRONG ? _ ("Ties follow “%s” strongly")
                         : r >= WEAK ? _ ("Ties follow “%s”")
                                     : _ ("Ties follow “%s” slightly"),
                         tie->column->name);
}

static char *
name_trait (const MvTrait *trait)
{
  const MvColumn *column = trait->attribute.column;
  g_autofree char *label = mv_attribute_dup_label (trait->attribute);
  gboolean more = trait->inside > trait->outside;

  if (column->kind == MV_KIND_NUMBER)
    return mv_text_phrase (more ? _ ("high %s") : _ ("low %s"), label);
  if (column->kind == MV_KIND_DATE)
    return mv_text_phrase (more ? _ ("late %s") : _ ("early %s"), label);
  /* A level speaks for itself, unless it is a mere code. */
  if (more && trait->attribute.level != MV_NONE &&
      g_utf8_strlen (column->levels[trait->attribute.level], -1) > 3)
    return g_strdup (column->levels[trait->attribute.level]);
  return more ? g_steal_pointer (&label) : mv_text_phrase (_ ("seldom %s"), label);
}

char *
mv_ties_headline (const MvTies *ties, const MvInsight *insight, const MvStyle *style)
{
  if (insight->type == MV_INSIGHT_NOTHING)
    return g_strdup (insight->tie == NULL ? _ ("There is no attribute to test")
                     : mv_homophily_count_needed_shuffles (ties->homophily) > 0
                         ? _ ("Too few shuffles for so many attributes")
                         : _ ("No attribute survives correction"));
  if (insight->type == MV_INSIGHT_ATTRIBUTE)
    return name_pattern (insight->tie);
  if (insight->type == MV_INSIGHT_MISFIT) {
    g_autofree char *name = mv_style_dup_name (style, insight->node);

    return mv_text_phrase (_ ("Unlike its neighbours: “%s”"), name);
  }

  g_autoptr (GString) traits = g_string_new (NULL);

  for (guint i = 0; i < MIN (insight->n_traits, 3); i++) {
    g_autofree char *trait = name_trait (&insight->traits[i]);

    g_string_append_printf (traits, i > 0 ? ", %s" : "%s", trait);
  }
  return mv_text_phrase (_ ("Community %s: %s"), ties->communities->levels[insight->community],
                         traits->str);
}

static char *
spell_figures (const MvTie *tie)
{
  g_autofree char *r = mv_ties_spell_r (tie->r.observed);
  g_autofree char *p = mv_ties_spell_p (tie->r.p);
  g_autofree char *q = mv_ties_spell_p (tie->q);

  return g_strdup_printf ("r\u00a0=\u00a0%s, p\u00a0=\u00a0%s, q\u00a0=\u00a0%s", r, p, q);
}

char *
mv_ties_explain_tie (const MvTies *ties, const MvTie *tie)
{
  const MvHomophily *homophily = ties->homophily;
  const char *name = tie->column->name;
  g_autofree char *figures = spell_figures (tie);
  g_autofree char *pattern = name_pattern (tie);
  guint needed = mv_homophily_count_needed_shuffles (homophily);

  if (isnan (tie->r.observed))
    return mv_text_phrase (_ ("“%s” does not vary among linked nodes, so it cannot be tested."),
                           name);
  if (tie->column->role == MV_ROLE_MEASURE)
    return mv_text_phrase (_ ("“%s” is made from the ties, so p proves nothing (%s)."), name,
                           figures);
  if (tie->q < MV_TIES_Q)
    return mv_text_phrase ("%s (%s).", pattern, figures);
  if (needed > 0 && tie->r.p < 1.5 / (1 + homophily->n_shuffles))
    return mv_text_phrase (
        ngettext ("“%s” beats all %u shuffles, but among %u attribute q needs about %u (%s).",
                  "“%s” beats all %u shuffles, but among %u attributes q needs about %u (%s).",
                  homophily->n_tested),
        name, homophily->n_shuffles, homophily->n_tested, needed, figures);
  if (tie->r.p < MV_TIES_Q)
    return mv_text_phrase (ngettext ("Among %u attribute, the pattern of “%s” may be luck (%s).",
                                     "Among %u attributes, the pattern of “%s” may be luck (%s).",
                                     homophily->n_tested),
                           homophily->n_tested, name, figures);
  return mv_text_phrase (_ ("Chance can explain how “%s” lies along the ties (%s)."), name,
                         figures);
}

static char *
explain_misfit (const MvInsight *insight, const MvStyle *style)
{
  const MvColumn *column = insight->tie->column;
  const MvTrait *trait = &insight->traits[0];
  g_autofree char *full = mv_style_dup_name (style, insight->node);
  g_autofree char *start = mv_wording_shorten (full, MAX_NAME);
  g_autofree char *name = g_strconcat (start, strlen (start) < strlen (full) ? "…" : NULL, NULL);
  g_autofree char *own = mv_wording_cell (column, insight->node);
  g_autofree char *mean = mv_wording_mean (column, trait->inside);

  if (column->kind == MV_KIND_NUMBER || column->kind == MV_KIND_DATE)
    return mv_text_phrase (ngettext ("“%s” has %s = %s, while its %u neighbour averages %s.",
                                     "“%s” has %s = %s, while its %u neighbours average %s.",
                                     insight->n_neighbours),
                           name, column->name, own, insight->n_neighbours, mean);
  return mv_text_phrase (ngettext ("“%s” has %s = %s, unlike %u of its %u neighbour.",
                                   "“%s” has %s = %s, unlike %u of its %u neighbours.",
                                   insight->n_neighbours),
                         name, column->name, own, insight->n_unlike, insight->n_neighbours);
}

char *
mv_ties_explain (const MvTies *ties, const MvInsight *insight, const MvStyle *style)
{
  if (insight->type == MV_INSIGHT_MISFIT)
    return explain_misfit (insight, style);
  if (insight->type == MV_INSIGHT_COMMUNITY) {
    g_autofree char *count = mv_text_count (mv_bitset_count (insight->nodes));

    return mv_text_phrase (
        ngettext ("What sets the %s node of community %s apart (each q is below 0.05):",
                  "What sets the %s nodes of community %s apart (each q is below 0.05):",
                  mv_bitset_count (insight->nodes)),
        count, ties->communities->levels[insight->community]);
  }
  if (insight->tie != NULL)
    return mv_ties_explain_tie (ties, insight->tie);
  return g_strdup (
      ties->snapshot->graph->n_links == 0
          ? _ ("No two nodes are linked. Show some edges, or make them under Edges.")
          : _ ("No attribute varies among the linked nodes. Open a node table with the "
               "edges to learn whether ties follow its columns."));
}

char *
mv_ties_explain_cohesion (const MvCohesion *cohesion)
{
  const MvNull *density = &cohesion->density;
  g_autofree char *count = mv_text_count (cohesion->n_nodes);
  g_autofree char *inside = mv_text_count (cohesion->n_inside);
  g_autofree char *outward = mv_text_count (cohesion->n_outward);

  return mv_text_phrase (!(density->p < MV_TIES_Q)
                             ? ngettext ("The %s selected node is linked about as much as a "
                                         "random group (links within: %s, outward: %s).",
                                         "The %s selected nodes are linked about as much as a "
                                         "random group (links within: %s, outward: %s).",
                                         cohesion->n_nodes)
                         : density->observed > density->mean
                             ? ngettext ("The %s selected node sticks together more than random "
                                         "groups do (links within: %s, outward: %s).",
                                         "The %s selected nodes stick together more than random "
                                         "groups do (links within: %s, outward: %s).",
                                         cohesion->n_nodes)
                             : ngettext ("The %s selected node avoids itself more than random "
                                         "groups do (links within: %s, outward: %s).",
                                         "The %s selected nodes avoid each other more than random "
                                         "groups do (links within: %s, outward: %s).",
                                         cohesion->n_nodes),
                         count, inside, outward);
}
