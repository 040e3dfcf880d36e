#include "render/scene/mv-keys.h"

#include "model/util/mv-text.h"
#include "render/text/mv-wording.h"

#include <glib/gi18n.h>

static void
key_clear (gpointer key)
{
  g_free (((MvKey *) key)->text);
}

GArray *
mv_keys_start (void)
{
  GArray *keys = g_array_new (FALSE, FALSE, sizeof (MvKey));

  g_array_set_clear_func (keys, key_clear);
  return keys;
}

MvKey *
mv_keys_add (GArray *keys, MvKeyType type, char *text)
{
  MvKey key = { type, NULL, MV_NONE, MV_NONE };

  key.text = text;
  g_array_append_val (keys, key);
  return &g_array_index (keys, MvKey, keys->len - 1);
}

void
mv_keys_add_group (GArray *keys, char *text, const MvBitset *nodes, MvShape shape, MvColour colour)
{
  MvKey *key = mv_keys_add (keys, MV_KEY_NODE, text);

  key->count = mv_bitset_count (nodes);
  key->nodes = nodes;
  key->shape = shape;
  key->look.from = colour;
}

MvBitset *
mv_key_select (const MvKey *self, const MvStyle *style)
{
  if (self->swatch == MV_NONE)
    return self->nodes ? mv_bitset_ref (self->nodes) : NULL;

  MvBitset *nodes = mv_bitset_new (style->snapshot->network->n_nodes);

  for (guint i = 0; i < nodes->size; i++)
    if (style->fill.swatch_of[i] == self->swatch)
      mv_bitset_add (nodes, i);
  return nodes;
}

static void
add_colouring (GArray *keys, const MvColouring *colouring, MvKeyType type, gboolean patterned)
{
  if (colouring->ramp)
    mv_keys_add (keys, MV_KEY_RAMP, NULL)->colouring = colouring;
  for (guint s = 0; s < colouring->n_swatches; s++) {
    const MvSwatch *swatch = &colouring->swatches[s];
    MvKey *key = mv_keys_add (keys, type, g_strdup (swatch->label));

    key->count = swatch->count;
    key->swatch = type == MV_KEY_NODE ? s : MV_NONE;
    key->look = (MvStroke){ 2.5, 1, swatch->colour, swatch->colour, .dash = patterned ? s : 0 };
    key->shape = patterned ? swatch->shape : MV_SHAPE_DISC;
  }
}

void
mv_keys_add_colours (GArray *keys, const MvStyle *style)
{
  if (style->fill.column == NULL)
    return;
  mv_keys_add (keys, MV_KEY_TITLE, g_strdup (style->fill.column->name));
  add_colouring (keys, &style->fill, MV_KEY_NODE, style->shape.column == style->fill.column);
}

static void
add_nodes (GArray *keys, const MvStyle *style)
{
  const MvColumn *shaped = style->shape.column;

  mv_keys_add_colours (keys, style);
  /* One list serves for both where they say the same. */
  if (shaped == NULL || shaped == style->fill.column)
    return;
  mv_keys_add (keys, MV_KEY_TITLE, mv_text_phrase (_ ("Shape: %s"), shaped->name));
  for (guint s = 0; s < style->shape.n_swatches; s++) {
    MvKey *key = mv_keys_add (keys, MV_KEY_NODE, g_strdup (style->shape.swatches[s].label));

    key->count = style->shape.swatches[s].count;
    key->shape = style->shape.swatches[s].shape;
    key->look.from = style->theme.dim;
  }
}

static void
add_ends (GArray *keys, const MvStyle *style, const MvColumn *column, MvRange range,
          gboolean of_width)
{
  for (int place = 0; place <= 1; place++)
    mv_keys_add (keys, MV_KEY_EDGE, mv_wording_value (column, place ? range.max : range.min))
        ->look =
        (MvStroke){ of_width ? mv_edge_style_widen (&style->edges, style->snapshot->graph, place)
                             : 2.5,
                    of_width ? 0.8 : mv_edge_style_dim (place) / mv_edge_style_dim (1),
                    style->theme.edge, style->theme.edge };
}

static void
add_presences (GArray *keys, const MvEdgeStyle *edges)
{
  mv_keys_add (keys, MV_KEY_TITLE, g_strdup (_ ("Ties")));
  for (MvPresence presence = MV_PRESENCE_FIRST; presence < MV_N_PRESENCES; presence++) {
    MvColour colour = mv_edge_style_presence_colour (edges, presence);
    MvKey *key =
        mv_keys_add (keys, MV_KEY_EDGE,
                     presence == MV_PRESENCE_BOTH
                         ? g_strdup (_ ("In both"))
                         : mv_text_phrase (_ ("Only “%s”"), edges->side_labels[presence - 1]));

    key->count = edges->side_counts[presence];
    key->look = (MvStroke){ presence == MV_PRESENCE_BOTH ? 2.8 : 1.8, 1, colour, colour,
                            .dash = mv_edge_style_presence_dash (edges, presence) };
  }
}

static void
add_taper (GArray *keys, const MvStyle *style)
{
  g_autofree char *most = mv_text_number (style->edges.greatest_volume);

  mv_keys_add (keys, MV_KEY_TITLE, g_strdup (_ ("Width at each end: sent")));
  /* Translators: a legend's example of an edge; %s is its weight */
  mv_keys_add (keys, MV_KEY_EDGE, mv_text_phrase (_ ("%s one way, none back"), most))->look =
      (MvStroke){ mv_edge_style_taper (1), 0.8, style->theme.edge, style->theme.edge,
                  mv_edge_style_taper (0) };
}

static void
add_edges (GArray *keys, const MvStyle *style)
{
  static const char *const tints[] = { [MV_TINT_SOURCE] = N_ ("Edges: colour of the source"),
                                       [MV_TINT_TARGET] = N_ ("Edges: colour of the target"),
                                       [MV_TINT_BLEND] = N_ ("Edges: colours of both ends") };
  const MvEdgeStyle *edges = &style->edges;
  const MvGraph *graph = style->snapshot->graph;

  if (edges->sides != NULL) {
    add_presences (keys, edges);
  } else if (edges->colouring.column != NULL) {
    mv_keys_add (keys, MV_KEY_TITLE,
                 mv_text_phrase (_ ("Edges: %s"), edges->colouring.column->name));
    add_colouring (keys, &edges->colouring, MV_KEY_EDGE, edges->dashed);
  } else if (tints[edges->tint] != NULL) {
    mv_keys_add (keys, MV_KEY_NOTE, g_strdup (_ (tints[edges->tint])));
  }
  if (edges->sides != NULL) {
    /* The width says in how many sides a tie is. */
  } else if (edges->volumes != NULL) {
    add_taper (keys, style);
  } else if (edges->width.column != NULL) {
    mv_keys_add (keys, MV_KEY_TITLE, mv_text_phrase (_ ("Width: %s"), edges->width.column->name));
    add_ends (keys, style, edges->width.column, edges->width.range, TRUE);
  } else if (style->weight_column != NULL && graph->max_weight > graph->min_weight) {
    mv_keys_add (keys, MV_KEY_TITLE, mv_text_phrase (_ ("Width: %s"), style->weight_column->name));
    add_ends (keys, style, style->weight_column, (MvRange){ graph->min_weight, graph->max_weight },
              TRUE);
  } else if (graph->max_weight > graph->min_weight) {
    mv_keys_add (keys, MV_KEY_NOTE, g_strdup (_ ("Width: number of edges")));
  }
  if (edges->opacity.column != NULL) {
    mv_keys_add (keys, MV_KEY_TITLE,
                 mv_text_phrase (_ ("Opacity: %s"), edges->opacity.column->name));
    add_ends (keys, style, edges->opacity.column, edges->opacity.range, FALSE);
  } else if (edges->darken) {
    mv_keys_add (keys, MV_KEY_NOTE, g_strdup (_ ("Heavier edges are stronger")));
  }
  if (edges->groups != NULL)
    mv_keys_add (keys, MV_KEY_NOTE,
                 mv_text_phrase (_ ("Bands: edges between “%s”"), edges->groups->name));
  if (edges->shape == MV_EDGES_CURVED && graph->directed)
    mv_keys_add (keys, MV_KEY_NOTE, g_strdup (_ ("Edges run clockwise")));
}

GArray *
mv_keys_list (const MvStyle *style, gboolean of_network)
{
  GArray *keys = mv_keys_start ();
  const MvColumn *sized = style->size_column;

  add_nodes (keys, style);
  if (!of_network)
    return keys;
  if (sized != NULL && (!mv_column_is_numeric (sized) || sized->max > sized->min)) {
    mv_keys_add (keys, MV_KEY_TITLE, mv_text_phrase (_ ("Size: %s"), sized->name));
    if (mv_column_is_numeric (sized))
      mv_keys_add (keys, MV_KEY_SIZES, NULL);
  }
  if (style->label_sized && style->label_column != NULL)
    mv_keys_add (keys, MV_KEY_NOTE, g_strdup (_ ("Label size: degree")));
  add_edges (keys, style);
  return keys;
}
