#include "render/charts/significance/mv-verdict.h"

#include "model/util/mv-text.h"
#include "render/text/mv-wording.h"

#include <glib/gi18n.h>

#define N_MENTIONED 3

static char *
describe (const MvContrast *contrast)
{
  const MvColumn *column = contrast->attribute.column;
  g_autofree char *name = mv_attribute_dup_label (contrast->attribute);
  g_autofree char *selected = mv_wording_mean (column, contrast->selected);
  g_autofree char *rest = mv_wording_mean (column, contrast->rest);
  gboolean more = contrast->effect > 0;

  if (contrast->test == MV_TEST_FISHER)
    /* Translators: these phrases complete "The 12 selected nodes have …" */
    return mv_text_phrase (more ? _ ("“%s” more often (%s against %s)")
                                : _ ("“%s” less often (%s against %s)"),
                           name, selected, rest);
  /* The test is of ranks, and a few extreme values can put the means the other way round. */
  if (more != (contrast->selected > contrast->rest))
    return mv_text_phrase (more ? _ ("mostly a higher “%s”") : _ ("mostly a lower “%s”"), name);
  if (column->kind == MV_KIND_DATE)
    return mv_text_phrase (more ? _ ("a later “%s” (mean %s against %s)")
                                : _ ("an earlier “%s” (mean %s against %s)"),
                           name, selected, rest);
  return mv_text_phrase (more ? _ ("a higher “%s” (mean %s against %s)")
                              : _ ("a lower “%s” (mean %s against %s)"),
                         name, selected, rest);
}

/* The strongest contrasts that tell the user something new: not the clusters, nor the column that
 * the selection was made by, nor a second level of one category. */
static GPtrArray *
choose_contrasts (const MvComparison *comparison, const char *origin, const char *against)
{
  GPtrArray *phrases = g_ptr_array_new_with_free_func (g_free);
  g_autoptr (GPtrArray) used = g_ptr_array_new ();

  for (guint k = 0; k < comparison->n_tested && phrases->len < N_MENTIONED; k++) {
    const MvContrast *contrast = &comparison->contrasts[comparison->by_p[k]];
    const MvColumn *column = contrast->attribute.column;

    if (!(contrast->q < MV_SIGNIFICANT_Q))
      break;
    if (column->role == MV_ROLE_CLUSTER || g_strcmp0 (column->name, origin) == 0 ||
        g_strcmp0 (column->name, against) == 0 || g_ptr_array_find (used, column, NULL))
      continue;
    if (column->kind == MV_KIND_CATEGORY)
      g_ptr_array_add (used, (gpointer) column);
    g_ptr_array_add (phrases, describe (contrast));
  }
  return phrases;
}

static char *
join (const GPtrArray *phrases)
{
  char *const *parts = (char *const *) phrases->pdata;

  if (phrases->len == 1)
    return g_strdup (parts[0]);
  if (phrases->len == 2)
    return mv_text_phrase (C_ ("list", "%s and %s"), parts[0], parts[1]);
  return mv_text_phrase (C_ ("list", "%s, %s and %s"), parts[0], parts[1], parts[2]);
}

static char *
summarise (MvSession *session, const MvComparison *comparison)
{
  MvOptions *selection = mv_session_get_group (session, MV_SELECTION);
  const char *origin = mv_options_get_string (selection, "origin-column");
  guint n = comparison->n_selected;

  if (n == 0)
    return g_strdup (_ ("Select some nodes in any view to learn what sets them apart."));
  if (comparison->n_rest == 0)
    return g_strdup (_ ("All nodes are selected, so there are no others to compare them with."));

  g_autoptr (GPtrArray) phrases =
      choose_contrasts (comparison, origin, mv_options_get_string (selection, "against-name"));
  g_autofree char *count = mv_text_count (n);

  if (phrases->len == 0 && origin != NULL)
    return mv_text_phrase (
        ngettext ("Other than “%s”, nothing sets the %s selected node apart beyond chance.",
                  "Other than “%s”, nothing sets the %s selected nodes apart beyond chance.", n),
        origin, count);
  if (phrases->len == 0)
    return mv_text_phrase (ngettext ("Nothing sets the %s selected node apart beyond chance.",
                                     "Nothing sets the %s selected nodes apart beyond chance.", n),
                           count);

  g_autofree char *list = join (phrases);

  return mv_text_phrase (
      /* Translators: a count, and a list of phrases such as: a higher “age” (mean 51 against 38) */
      ngettext ("The %s selected node has %s.", "The %s selected nodes have %s.", n), count, list);
}

char *
mv_verdict_summarise (MvSession *session, const MvComparison *comparison)
{
  const char *against =
      mv_options_get_string (mv_session_get_group (session, MV_SELECTION), "against-name");
  g_autofree char *sentence = summarise (session, comparison);
  g_autofree char *count = mv_text_count (comparison->n_rest);

  if (against == NULL || comparison->n_selected == 0)
    return g_steal_pointer (&sentence);
  return mv_text_phrase (ngettext ("Against the %s node of “%s”: %s",
                                   "Against the %s nodes of “%s”: %s", comparison->n_rest),
                         count, against, sentence);
}

const char *
mv_verdict_get_caution (MvSession *session)
{
  guint origin = mv_options_get_choice (mv_session_get_group (session, MV_SELECTION), "origin");

  return origin == MV_ORIGIN_FEATURES ? _ ("p is optimistic: these attributes made the selection")
                                      : NULL;
}

char *
mv_verdict_dup_caption (MvSession *session, const MvComparison *comparison)
{
  g_autofree char *sentence = mv_verdict_summarise (session, comparison);

  return g_strjoin (" ", sentence, mv_verdict_get_caution (session), NULL);
}
