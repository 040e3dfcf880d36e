/* What a legend lists: a title for each mapping of a style, and its keys. */
#pragma once
#include "render/scene/mv-style.h"

typedef enum {
  MV_KEY_TITLE,
  MV_KEY_NOTE,
  MV_KEY_NODE,  /* a shape and a colour */
  MV_KEY_EDGE,  /* a stroke */
  MV_KEY_RAMP,  /* the colours of numbers */
  MV_KEY_SIZES, /* the areas of numbers */
  MV_KEY_DRAWN, /* whatever `draw` makes of it */
  MV_KEY_TEXT,  /* a plain line, closer to the last than a note is */
} MvKeyType;

typedef struct _MvKey {
  MvKeyType type;
  char *text;
  guint count;  /* or MV_NONE */
  guint swatch; /* of the nodes' colours, or MV_NONE */
  MvShape shape;
  MvStroke look; /* its width is a factor on that of an ordinary edge */
  const MvColouring *colouring;
  MvRect box;            /* for the legend to fill in */
  const MvBitset *nodes; /* that a click on the key selects, or NULL; not owned */

  /* For MV_KEY_DRAWN. It is this many lines high in a box, and one in a strip. */
  double n_lines;
  void (*draw) (const struct _MvKey *self, MvPen *pen, gboolean in_strip);
  gconstpointer data;
} MvKey;

/* An empty array of MvKey. Adding takes over `text`; its result lasts until the next is added. */
GArray *mv_keys_start (void);
MvKey *mv_keys_add (GArray *keys, MvKeyType type, char *text);

/* A key that counts `nodes` and selects them on a click. It borrows them. */
void mv_keys_add_group (GArray *keys, char *text, const MvBitset *nodes, MvShape shape,
                        MvColour colour);

/* The nodes that a key stands for, or NULL. */
MvBitset *mv_key_select (const MvKey *self, const MvStyle *style);

/* The title and the keys of the nodes' colours, if a column gives them. */
void mv_keys_add_colours (GArray *keys, const MvStyle *style);

/* All of a style's keys. A scatterplot has none for sizes and edges. */
GArray *mv_keys_list (const MvStyle *style, gboolean of_network);
