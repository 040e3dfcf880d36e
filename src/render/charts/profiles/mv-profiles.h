/* Parallel coordinates: an upright axis for each chosen column, and a line for each node. */
#pragma once
#include "render/scene/mv-camera.h"
#include "render/scene/mv-style.h"

/* The kinds of column that can be an axis. */
#define MV_PROFILES_KINDS (~(MV_KIND_BIT (MV_KIND_TEXT) | MV_KIND_BIT (MV_KIND_TAGS)))

/* A place on an axis runs from 0 at its foot to 1 at its head. Nodes of one level or one binary
 * value are spread over a band, so that their lines do not hide each other. */
typedef struct {
  const MvColumn *column;
  float *places; /* for each node; NaN if its value is missing */
  guint n_bands; /* 0 for numbers and dates */
  double *bands; /* the foot and the head of each */
  double *means; /* for each cluster: its mean, or the middle of its commonest level */
} MvProfileAxis;

/* Immutable. */
typedef struct {
  MvStyle *style;
  MvClustering *clustering; /* NULL when no means are drawn */
  guint n_axes;
  MvProfileAxis axes[];
} MvProfiles;

/* Follows the group MV_PROFILES. Until the user has chosen axes, it picks a few telling ones. */
MvProfiles *mv_profiles_new (MvSession *session, const MvStyle *style);
void mv_profiles_free (MvProfiles *self);

/* The brushed part of an axis. */
typedef struct {
  double low, high; /* NaN for none */
} MvSpan;

MvSpan mv_profiles_get_span (MvOptions *group, const MvColumn *column);
void mv_profiles_set_span (MvOptions *group, const MvColumn *column, MvSpan span);

/* The nodes that pass through every span; none if there is no span. `only` receives the column if
 * just one has a span, else NULL. */
MvBitset *mv_profiles_select (const MvProfiles *self, MvOptions *group, const MvColumn **only);

/* Where the axes stand in a view. */
typedef struct {
  double first, step; /* x */
  double head, foot;  /* y */
  double width, height;
} MvFrame;

MvFrame mv_profiles_frame (const MvProfiles *self, double width, double height);

/* The node whose line passes within a few pixels, or MV_NONE. */
guint mv_profiles_pick (const MvProfiles *self, const MvFrame *frame, const MvBitset *emphasis,
                        MvPixel at);

void mv_profiles_draw (const MvProfiles *self, const MvFrame *frame, cairo_t *cr, MvOptions *group,
                       const MvBitset *emphasis);

/* Over the picture: one node's line, with its values. */
void mv_profiles_draw_node (const MvProfiles *self, const MvFrame *frame, cairo_t *cr, guint node);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (MvProfiles, mv_profiles_free)
