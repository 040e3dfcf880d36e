#include "app/import/mv-import-summary.h"

#include "io/source/mv-input-error.h"
#include "model/util/mv-each.h"
#include "model/util/mv-text.h"

#include <glib/gi18n.h>

char *
mv_import_summary_count (const MvNetwork *network)
{
  GString *text = g_string_new (NULL);

  mv_text_add_plural (text, "%s node", "%s nodes", network->n_nodes);
  mv_text_add_plural (text, "%s edge", "%s edges", network->edges->n_edges);
  return g_string_free (text, FALSE);
}

static char *
describe_table (const MvImportOptions *found, const MvAnswer *shape)
{
  const MvAnswer *source = mv_import_options_recall (found, MV_ASK_SOURCE, shape->table),
                 *target = mv_import_options_recall (found, MV_ASK_TARGET, shape->table);

  if (source != NULL && target != NULL) {
    g_autofree char *from = mv_input_excerpt (source->value),
                    *to = mv_input_excerpt (target->value);

    return mv_text_phrase (_ ("Edges from “%s” to “%s”"), from, to);
  }
  for (const MvChoice *known = mv_questions[MV_ASK_TABLE].values; known->id != NULL; known++)
    if (g_str_equal (known->id, shape->value))
      return g_strdup (_ (known->label));
  return NULL;
}

char *
mv_import_summary_describe (const MvNetwork *network, const MvImportOptions *found)
{
  g_autofree char *counts = mv_import_summary_count (network);
  GString *text = g_string_new (NULL);
  const MvAnswer *edges = NULL;
  guint n_with_edges = 0, n_left_out = 0;

  /* Translators: %s is such as "5 nodes · 3 edges" */
  g_string_printf (text, _ ("Imported %s"), counts);
  for (MV_EACH_POINTER (const MvAnswer, answer, found->answers)) {
    if (answer->question != MV_ASK_TABLE || g_str_equal (answer->value, "nodes"))
      continue;
    if (g_str_equal (answer->value, "skip")) {
      n_left_out++;
    } else {
      edges = answer;
      n_with_edges++;
    }
  }

  g_autofree char *origin = n_with_edges == 1 ? describe_table (found, edges) : NULL;

  if (origin != NULL)
    g_string_append_printf (text, " · %s", origin);
  if (n_left_out > 0)
    mv_text_add_plural (text, "%s table left out", "%s tables left out", n_left_out);
  return g_string_free (text, FALSE);
}
