#include "layout/mv-compare-session.h"

#include "model/filter/mv-edge-comparison.h"

#include <complex.h>
#include <math.h>

struct _MvCompareSession {
  MvSession *first, *second;
  MvPositions *origin; /* the first's positions that the second's come from */
  MvLayout *layout;
  char *side;
  MvPositions *unaligned, *aligned;
};

MvCompareSession *
mv_compare_session_new (MvSession *first)
{
  MvCompareSession *self = g_new0 (MvCompareSession, 1);

  *self = (MvCompareSession){ g_object_ref (first), mv_session_copy (first) };
  mv_compare_session_follow (self);
  return self;
}

void
mv_compare_session_free (MvCompareSession *self)
{
  g_object_unref (self->first);
  g_object_unref (self->second);
  g_clear_pointer (&self->origin, mv_positions_unref);
  g_clear_pointer (&self->unaligned, mv_positions_unref);
  g_clear_pointer (&self->aligned, mv_positions_unref);
  g_free (self->side);
  g_free (self);
}

MvSession *
mv_compare_session_get_session (const MvCompareSession *self)
{
  return self->second;
}

/* The second session has its own side of the comparison, and its own positions. */
static gboolean
is_own_option (MvOptions *group, const char *name)
{
  return g_str_equal (mv_options_get_name (group), MV_COMPARE)
             ? g_str_equal (name, "first") || g_str_equal (name, "second")
             : MV_IS_LAYOUT (group) && g_str_equal (name, "positions");
}

/* While the first is on its way the second waits, since it would only have to start again. */
static MvPositions *
derive_start (const MvPositions *origin)
{
  if (origin == NULL || origin->state == MV_POSITIONS_EMPTY)
    return NULL;
  return mv_positions_copy (origin, origin->state == MV_POSITIONS_SETTLED ? MV_POSITIONS_REFINE
                                                                          : MV_POSITIONS_SETTLED);
}

void
mv_compare_session_follow (MvCompareSession *self)
{
  const GPtrArray *from = mv_session_get_groups (self->first),
                  *to = mv_session_get_groups (self->second);
  const MvNetwork *network = mv_session_get_data (self->first);
  g_auto (MvEdgeComparison) comparison =
      mv_edge_comparison_read (mv_session_get_group (self->first, MV_COMPARE), network);
  MvLayout *layout = mv_layouts_get_shown (self->first);
  const MvPositions *origin = mv_layout_get_positions (layout);

  mv_session_begin_restore (self->second);
  mv_session_assign (self->second, self->first, is_own_option);
  mv_session_set (self->second, MV_COMPARE, "first", comparison.texts[1], "second",
                  comparison.texts[0], NULL);
  if (origin != self->origin || layout != self->layout ||
      g_strcmp0 (self->side, comparison.texts[1]) != 0) {
    g_autoptr (MvPositions) start = derive_start (origin);

    if (start == NULL)
      start = mv_positions_new (network->n_nodes, MV_POSITIONS_SETTLED);
    for (guint i = 0; i < to->len; i++)
      if (MV_IS_LAYOUT (to->pdata[i]))
        g_object_set (to->pdata[i], "positions", from->pdata[i] == layout ? start : NULL, NULL);
    g_clear_pointer (&self->origin, mv_positions_unref);
    self->origin = origin ? mv_positions_ref (origin) : NULL;
    self->layout = layout;
    g_free (self->side);
    self->side = g_strdup (comparison.texts[1]);
  }
  mv_session_end_restore (self->second);
}

static double complex
point_of (const MvPositions *positions, guint node)
{
  return positions->points[node].x + positions->points[node].y * I;
}

/* Procrustes' fit, in which a turn is a product of complex numbers. */
static MvPositions *
fit_onto (const MvPositions *positions, const MvPositions *target)
{
  guint n = positions->n_nodes;
  MvPositions *fitted = mv_positions_copy (positions, positions->state);
  double complex from = 0, to = 0, straight = 0, mirrored = 0;
  double own_spread = 0, spread = 0;

  for (guint i = 0; i < n; i++) {
    from += point_of (positions, i) / n;
    to += point_of (target, i) / n;
  }
  for (guint i = 0; i < n; i++) {
    double complex a = point_of (positions, i) - from, b = point_of (target, i) - to;

    straight += b * conj (a);
    mirrored += b * a;
    own_spread += creal (a * conj (a));
    spread += creal (b * conj (b));
  }

  gboolean mirror = cabs (mirrored) > cabs (straight);
  double complex factor =
      sqrt (spread / own_spread) * cexp (I * carg (mirror ? mirrored : straight));

  for (guint i = 0; i < n && own_spread > 0 && spread > 0; i++) {
    double complex a = point_of (positions, i) - from, b = to + factor * (mirror ? conj (a) : a);

    fitted->points[i] = (MvPoint){ creal (b), cimag (b), positions->points[i].z };
  }
  return fitted;
}

const MvPositions *
mv_compare_session_align (MvCompareSession *self, const MvPositions *positions)
{
  if (positions == NULL || self->origin == NULL || self->origin->n_nodes != positions->n_nodes ||
      !MV_LAYOUT_GET_CLASS (self->layout)->is_free || !mv_bitset_is_empty (positions->pinned))
    return positions;
  if (positions != self->unaligned) {
    g_clear_pointer (&self->unaligned, mv_positions_unref);
    g_clear_pointer (&self->aligned, mv_positions_unref);
    self->unaligned = mv_positions_ref (positions);
    self->aligned = fit_onto (positions, self->origin);
  }
  return self->aligned;
}
