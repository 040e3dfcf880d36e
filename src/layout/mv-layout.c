#include "layout/mv-layout.h"

#include <glib/gi18n.h>

G_DEFINE_ABSTRACT_TYPE (MvLayout, mv_layout, MV_TYPE_OPTIONS)

static const MvOptionSpec specs[] = {
  { "positions", MV_OPTION_BOXED, MV_CHANGE_POSITIONS, N_ ("Positions"),
    .flags = MV_OPTION_NO_CONTROL, .get_boxed_type = mv_positions_get_type },
};

const MvPositions *
mv_layout_get_positions (MvLayout *self)
{
  return mv_options_get_boxed (MV_OPTIONS (self), "positions");
}

MvPositions *
mv_layout_dup_start (MvLayout *self, guint n_nodes)
{
  const MvPositions *present = mv_layout_get_positions (self);

  if (present != NULL && present->n_nodes == n_nodes)
    return mv_positions_ref (present);
  return mv_positions_new (n_nodes, MV_POSITIONS_EMPTY);
}

MvPositions *
mv_layout_dup_unsettled (MvLayout *self, MvPositionsState state)
{
  MvSession *session = mv_options_get_session (MV_OPTIONS (self));
  g_autoptr (MvPositions) start =
      mv_layout_dup_start (self, mv_session_get_data (session)->n_nodes);

  return mv_positions_copy (start, MIN (start->state, state));
}

gboolean
mv_layout_suits (MvLayout *self)
{
  const MvLayoutClass *klass = MV_LAYOUT_GET_CLASS (self);

  return klass->suits == NULL ||
         klass->suits (mv_session_get_whole (mv_options_get_session (MV_OPTIONS (self))));
}

gboolean
mv_layout_is_linear (MvLayout *self)
{
  return MV_LAYOUT_GET_CLASS (self)->get_biplot != NULL;
}

const MvBiplot *
mv_layout_get_biplot (MvLayout *self)
{
  return mv_layout_is_linear (self) ? MV_LAYOUT_GET_CLASS (self)->get_biplot (self) : NULL;
}

MvLayout *
mv_layout_freeze (MvLayout *self)
{
  MvLayout *copy = MV_LAYOUT (mv_options_copy (MV_OPTIONS (self)));

  if (MV_LAYOUT_GET_CLASS (self)->share != NULL)
    MV_LAYOUT_GET_CLASS (self)->share (self, copy);
  return copy;
}

MvChange
mv_layout_get_inputs (MvLayout *self)
{
  const MvLayoutClass *klass = MV_LAYOUT_GET_CLASS (self);
  const MvSnapshot *snapshot = mv_session_get_snapshot (mv_options_get_session (MV_OPTIONS (self)));

  return MV_CHANGE_NODES | klass->inputs |
         (klass->get_more_inputs ? klass->get_more_inputs (self, snapshot) : 0);
}

void
mv_layout_follow_clusters (MvLayout *self)
{
  MvSession *session = mv_options_get_session (MV_OPTIONS (self));

  if (!(mv_layout_get_inputs (self) & MV_CHANGE_CLUSTERS))
    return;

  g_autoptr (MvPositions) unsettled = mv_layout_dup_unsettled (self, MV_POSITIONS_REFINE);

  mv_session_settle (session, MV_OPTIONS (self), "positions", unsettled);
}

void
mv_layout_confine (MvLayout *self, MvPositions *positions)
{
  const MvLayoutClass *klass = MV_LAYOUT_GET_CLASS (self);

  for (guint i = 0; klass->confine != NULL && i < positions->n_nodes; i++)
    positions->points[i] = klass->confine (self, positions->points[i]);
}

MvPositions *
mv_layout_refuse_move (MvLayout *self, const MvBitset *nodes, double dx, double dy)
{
  return NULL;
}

/* Positions that are unsettled already are still replaced: the history knows by their address which
 * step a result belongs to. */
static void
follow (MvOptions *options, MvSession *session, MvChange changes, MvChange own)
{
  MvLayout *self = MV_LAYOUT (options);
  MvChange causes = (changes & mv_layout_get_inputs (self)) | (own & MV_CHANGE_LAYOUT);

  /* Before its first run even a resting layout needs a value in this step, or undoing the step
   * would leave it with a result for other nodes. */
  if (MV_LAYOUT_GET_CLASS (self)->rests && (changes & MV_CHANGE_FILTERS) &&
      mv_layout_get_positions (self) != NULL)
    causes &= MV_CHANGE_SEED | MV_CHANGE_LAYOUT;
  if (causes == 0)
    return;

  MvPositionsState state = causes & MV_CHANGE_SEED ? MV_POSITIONS_RESTART : MV_POSITIONS_REFINE;
  g_autoptr (MvPositions) unsettled = mv_layout_dup_unsettled (self, state);

  mv_layout_confine (self, unsettled);
  g_object_set (self, "positions", unsettled, NULL);
}

static void
mv_layout_class_init (MvLayoutClass *klass)
{
  MV_OPTIONS_CLASS (klass)->follow = follow;
  mv_options_class_add (MV_OPTIONS_CLASS (klass), specs, G_N_ELEMENTS (specs));
}

static void
mv_layout_init (MvLayout *self)
{
}
