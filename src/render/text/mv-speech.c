#include "render/text/mv-speech.h"

#include "model/util/mv-text.h"
#include "render/scene/mv-card.h"

#include <glib/gi18n.h>

#define MAX_NAMED 3

char *
mv_speech_describe_node (const MvStyle *style, const MvBitset *selection, guint node)
{
  guint degree = mv_graph_degree (style->snapshot->graph, node);
  g_autofree char *name = mv_style_dup_name (style, node);
  g_autofree char *count = mv_text_count (degree);
  g_autoptr (GPtrArray) cells = mv_card_list_values (style, node);
  GString *text = g_string_new (NULL);

  g_string_printf (
      text,
      mv_bitset_has (selection, node)
          /* Translators: spoken; the first %s is the name of a node */
          ? ngettext ("%s, selected, %s neighbour.", "%s, selected, %s neighbours.", degree)
          /* Translators: spoken; the first %s is the name of a node */
          : ngettext ("%s, %s neighbour.", "%s, %s neighbours.", degree),
      name, count);
  for (guint i = 0; i + 1 < cells->len; i += 2)
    g_string_append_printf (text, " %s: %s.", (const char *) cells->pdata[i],
                            (const char *) cells->pdata[i + 1]);
  return g_string_free (text, FALSE);
}

static void
append_names (GString *text, const MvStyle *style, const MvBitset *nodes)
{
  MV_BITSET_FOREACH (node, nodes) {
    g_autofree char *name = mv_style_dup_name (style, node);

    g_string_append_printf (text, " %s.", name);
  }
}

/* `nodes` is NULL for all. */
static void
append_colours (GString *text, const MvColouring *fill, const MvBitset *nodes)
{
  guint counts[MV_NO_SWATCH + 1] = { 0 }, n_said = 0;

  if (fill->column == NULL || fill->ramp)
    return;
  if (nodes != NULL)
    MV_BITSET_FOREACH (node, nodes)
      counts[fill->swatch_of[node]]++;
  for (guint s = 0; s < fill->n_swatches; s++) {
    guint n = nodes ? counts[s] : fill->swatches[s].count;
    g_autofree char *count = mv_text_count (n);

    if (n == 0)
      continue;
    if (n_said++ == 0)
      g_string_append_printf (text, " %s:", fill->column->name);
    g_string_append_printf (text, n_said > 1 ? ", %s (%s)" : " %s (%s)", fill->swatches[s].label,
                            count);
  }
  if (n_said > 0)
    g_string_append_c (text, '.');
}

char *
mv_speech_summarise_selection (const MvStyle *style, const MvBitset *selection)
{
  guint n_nodes = style->snapshot->network->n_nodes, n_selected = mv_bitset_count (selection);
  g_autofree char *all = mv_text_count (n_nodes);
  g_autofree char *selected = mv_text_count (n_selected);
  GString *text = g_string_new (NULL);

  if (n_selected == 0)
    g_string_printf (
        text, ngettext ("%s node, none selected.", "%s nodes, none selected.", n_nodes), all);
  else
    g_string_printf (text,
                     ngettext ("%s of %s node selected.", "%s of %s nodes selected.", n_nodes),
                     selected, all);
  if (n_selected <= MAX_NAMED)
    append_names (text, style, selection);
  append_colours (text, &style->fill, n_selected > 0 ? selection : NULL);
  return g_string_free (text, FALSE);
}
