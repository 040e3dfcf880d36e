/* What a legend lists: a title for each mapping of a style, and its keys. */
#pragma once
#include "render/mv-marks.h"
#include "render/mv-style.h"

typedef enum {
  MV_KEY_TITLE,
  MV_KEY_NOTE,
  MV_KEY_NODE,  /* a shape and a colour */
  MV_KEY_EDGE,  /* a stroke */
  MV_KEY_RAMP,  /* the colours of numbers */
  MV_KEY_SIZES, /* the areas of numbers */
} MvKeyType;

typedef struct {
  MvKeyType type;
  char *text;
  guint count;  /* or MV_NONE */
  guint swatch; /* of the nodes' colours, or MV_NONE */
  MvShape shape;
  MvStroke look; /* its width is a factor on that of an ordinary edge */
  const MvColouring *colouring;
  MvRect box; /* for the legend to fill in */
} MvKey;

GArray *mv_keys_list (const MvStyle *style, gboolean of_network);
