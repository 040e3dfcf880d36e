/* How each link looks, worked out from the group MV_EDGES. Arrays follow the graph's entries, and
 * parallel edges give their mean. */
#pragma once
#include "model/session/mv-session.h"
#include "render/scene/mv-colouring.h"

/* These mirror the choices of the options "style", "tint" and "direction". */
typedef enum {
  MV_EDGES_STRAIGHT,
  MV_EDGES_CURVED,
  MV_EDGES_GROUPED,
} MvEdgeShape;

typedef enum {
  MV_TINT_SHARED, /* neutral, but tinted between nodes of one colour */
  MV_TINT_NEUTRAL,
  MV_TINT_SOURCE,
  MV_TINT_TARGET,
  MV_TINT_BLEND,
} MvTint;

typedef enum {
  MV_DIRECTION_BOTH,
  MV_DIRECTION_IN,
  MV_DIRECTION_OUT,
} MvDirection;

typedef enum {
  MV_PRESENCE_NONE,
  MV_PRESENCE_FIRST,
  MV_PRESENCE_SECOND,
  MV_PRESENCE_BOTH,
  MV_N_PRESENCES,
} MvPresence;

/* A number of each link, as a place from 0 to 1. */
typedef struct {
  const MvColumn *column; /* NULL when there is no such mapping */
  MvRange range;
  float *places;
} MvLinkScale;

typedef struct {
  MvEdgeShape shape;
  MvTint tint;
  gboolean arrows;
  MvDirection direction; /* of a selection's edges */
  double others;         /* the factor on the opacity of the other edges */

  MvTheme theme;         /* with a palette other than the nodes' */
  MvColouring colouring; /* by an edge column, which then overrides `tint` */
  MvColour *colours;     /* for a ramp; else NULL */
  guint16 *swatches;     /* otherwise a mask of them, as parallel edges may differ; else NULL */
  gboolean dashed;       /* each swatch or side has its dashes too */
  MvLinkScale width;     /* without a column, the weight sets the width */
  MvLinkScale opacity;
  const MvColumn *groups; /* a category between whose levels the edges are grouped, or NULL */
  /* While edges taper: what the row's node sends to the neighbour, as a share of the most. */
  float *volumes;
  double greatest_volume;
  gboolean darken;

  /* While two sides are overlaid: the arrows of the first, and two bits up those of the second. A
   * link without a direction has both arrows. */
  guint8 *sides;
  char *side_labels[2];
  guint side_counts[MV_N_PRESENCES]; /* of ties: directed ones count each way */
} MvEdgeStyle;

/* `colour_column` is the nodes', and may be NULL. */
void mv_edge_style_init (MvEdgeStyle *self, MvSession *session, const MvTheme *theme,
                         const MvColumn *colour_column);
void mv_edge_style_clear (MvEdgeStyle *self);

/* Factors on the width and the opacity, for a place on their scales. */
double mv_edge_style_widen (const MvEdgeStyle *self, const MvGraph *graph, double place);

static inline double
mv_edge_style_dim (double place)
{
  return 0.12 + 1.5 * place;
}

/* The factor on the width at an end that sends this share of the greatest volume. */
static inline double
mv_edge_style_taper (double volume)
{
  return 0.35 + 5.5 * volume;
}

/* In which of the overlaid sides an entry runs along `arrow`, and the colour for that. */
static inline MvPresence
mv_edge_style_presence (const MvEdgeStyle *self, guint entry, guint arrow)
{
  return ((self->sides[entry] & arrow) != 0) | ((self->sides[entry] >> 2 & arrow) != 0) << 1;
}

MvColour mv_edge_style_presence_colour (const MvEdgeStyle *self, MvPresence presence);

static inline guint
mv_edge_style_presence_dash (const MvEdgeStyle *self, MvPresence presence)
{
  return self->dashed && presence != MV_PRESENCE_BOTH ? presence : 0;
}

/* Whether the next two are other than 1 for any link. */
gboolean mv_edge_style_is_varied (const MvEdgeStyle *self, const MvGraph *graph);

/* A link's factors on the width and on the opacity. */
double mv_edge_style_get_width (const MvEdgeStyle *self, const MvGraph *graph, guint entry);
double mv_edge_style_get_opacity (const MvEdgeStyle *self, const MvGraph *graph, guint entry);

/* Whether a link with these arrows, from a selected node to another, is one of the selection's. */
static inline gboolean
mv_edge_style_leads_out (const MvEdgeStyle *self, guint arrows)
{
  return arrows == 0 || self->direction == MV_DIRECTION_BOTH ||
         (arrows & (self->direction == MV_DIRECTION_IN ? MV_ARROW_IN : MV_ARROW_OUT));
}
