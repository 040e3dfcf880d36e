#include "layout/pursuit/mv-pursuit-layout.h"

#include "layout/pursuit/mv-projection-drag.h"
#include "layout/pursuit/mv-pursuit.h"

#include <glib/gi18n.h>

struct _MvPursuitLayout {
  MvLayout parent_instance;
  MvSpace *space;
  MvProjectionDrag *drag; /* of the last drag */

  /* A frozen copy posts the space that it has built to its original. */
  MvPursuitLayout *original;
  MvSpace *posted;

  /* The last biplot, and what it was made for. */
  MvBiplot *biplot;
  MvProjection *plotted;
  guint32 plotted_request;
};

G_DEFINE_FINAL_TYPE (MvPursuitLayout, mv_pursuit_layout, MV_TYPE_LAYOUT)
G_LOCK_DEFINE_STATIC (posted);

enum {
  EDGES_NONE,
  EDGES_WITH,
  EDGES_ALONE
};

static const MvChoice edge_choices[] = {
  { "none", N_ ("Attributes") },
  { "with", N_ ("Attributes and edges") },
  { "alone", N_ ("Edges alone") },
  { NULL },
};

/* clang-format off */
static const MvOptionSpec specs[] = {
  /* Translators: a verb: what is projected onto the plane */
  { "edges", MV_OPTION_CHOICE, MV_CHANGE_LAYOUT, N_ ("Project"),
    N_ ("With edges, being linked to a given node counts as an attribute"),
    .choices = edge_choices },
  { "least-degree", MV_OPTION_INT, MV_CHANGE_LAYOUT, N_ ("Least degree"),
    N_ ("When edges are projected, links to a node count if it has at least this many neighbours"),
    MV_OPTION_ADVANCED, 1, 1000, 2 },
  { "centre", MV_OPTION_BOOL, MV_CHANGE_LAYOUT, N_ ("Centre attributes"),
    N_ ("Start from how nodes differ from the average node, rather than from zero"),
    MV_OPTION_ADVANCED, .initial = TRUE },
  /* Translators: a verb */
  { "separate", MV_OPTION_NODE_COLUMN, MV_CHANGE_LAYOUT, N_ ("Separate"),
    N_ ("The category whose classes are pulled apart"), MV_OPTION_NO_CONTROL,
    .kinds = MV_KIND_BIT (MV_KIND_CATEGORY) },
  { "left-out", MV_OPTION_BOXED, MV_CHANGE_LAYOUT, N_ ("Nodes left out"),
    .flags = MV_OPTION_NO_CONTROL, .get_boxed_type = mv_bitset_get_type },
};
/* clang-format on */

static MvPursuit
read_request (MvPursuitLayout *self, const MvSnapshot *snapshot)
{
  MvOptions *options = MV_OPTIONS (self);
  guint edges = mv_options_get_choice (options, "edges");
  const MvBitset *left_out = mv_options_get_boxed (options, "left-out");
  const char *separate = mv_options_get_string (options, "separate");
  const MvColumn *classes = mv_table_find (snapshot->network->nodes, separate);

  return (MvPursuit){
    .source = { snapshot, edges != EDGES_ALONE, edges != EDGES_NONE,
                mv_options_get_int (options, "least-degree"),
                left_out && left_out->size == snapshot->network->n_nodes ? left_out : NULL },
    .centred = mv_options_get_bool (options, "centre"),
    .separate = separate,
    .classes = classes && classes->kind == MV_KIND_CATEGORY ? classes : NULL,
  };
}

static MvSession *
get_session (MvPursuitLayout *self)
{
  return mv_options_get_session (MV_OPTIONS (self));
}

static MvPursuit
read_present_request (MvPursuitLayout *self)
{
  return read_request (self, mv_session_get_snapshot (get_session (self)));
}

/* Takes over the posted space if it is the present one. Only the runner's calls do this, so that
 * the biplot does not change between its signals. */
static void
collect_space (MvPursuitLayout *self)
{
  MvPursuit request = read_present_request (self);

  G_LOCK (posted);

  g_autoptr (MvSpace) posted = g_steal_pointer (&self->posted);

  G_UNLOCK (posted);
  if (!mv_space_is_from (posted, &request.source))
    return;
  g_clear_pointer (&self->drag, mv_projection_drag_free);
  g_clear_pointer (&self->space, mv_space_unref);
  self->space = g_steal_pointer (&posted);
}

static MvSpace *
build_space (MvPursuitLayout *self, const MvSpaceSource *source, const MvProgress *progress)
{
  MvPursuitLayout *owner = self->original ? self->original : self;
  MvSpace *space = mv_space_new (source);

  /* A cancelled run must not replace the space of its successor. */
  G_LOCK (posted);
  if (!mv_progress_is_cancelled (progress)) {
    g_clear_pointer (&owner->posted, mv_space_unref);
    owner->posted = mv_space_ref (space);
  }
  G_UNLOCK (posted);
  if (owner == self)
    collect_space (self);
  return space;
}

/* The space of the layout's positions, or NULL if that is not the present one or not built. */
static const MvSpace *
find_fitting_space (MvPursuitLayout *self, const MvPursuit *request)
{
  const MvPositions *positions = mv_layout_get_positions (MV_LAYOUT (self));
  const MvSpace *space = self->space;

  return mv_space_is_from (space, &request->source) && positions &&
                 positions->n_nodes == space->kept->size &&
                 mv_space_fits (space, mv_projection_of (positions))
             ? space
             : NULL;
}

/* The same, if the positions are settled too. */
static const MvSpace *
find_space_to_move (MvPursuitLayout *self)
{
  MvPursuit request = read_present_request (self);
  const MvSpace *space = find_fitting_space (self, &request);

  return space && mv_layout_get_positions (MV_LAYOUT (self))->state == MV_POSITIONS_SETTLED ? space
                                                                                            : NULL;
}

static gboolean
is_ready (MvLayout *layout)
{
  collect_space (MV_PURSUIT_LAYOUT (layout));
  return find_space_to_move (MV_PURSUIT_LAYOUT (layout)) != NULL;
}

static MvPositions *
run (MvLayout *layout, const MvSnapshot *snapshot, const MvPositions *start, MvProgress *progress,
     GString *report)
{
  MvPursuitLayout *self = MV_PURSUIT_LAYOUT (layout);
  MvPursuit request = read_request (self, snapshot);
  g_autoptr (MvSpace) space = mv_space_is_from (self->space, &request.source)
                                  ? mv_space_ref (self->space)
                                  : build_space (self, &request.source, progress);
  MvPositions *positions = mv_pursuit_find_positions (&request, space, start, progress);

  if (report != NULL && positions != NULL) {
    g_autoptr (MvBiplot) biplot = mv_pursuit_plot (&request, space, mv_projection_of (positions));

    mv_pursuit_report (biplot, report);
  }
  return positions;
}

static MvPositions *
move (MvLayout *layout, const MvBitset *nodes, double dx, double dy)
{
  MvPursuitLayout *self = MV_PURSUIT_LAYOUT (layout);
  const MvSpace *space = find_space_to_move (self);

  if (space == NULL)
    return NULL;
  if (!mv_projection_drag_holds (self->drag, space, nodes)) {
    g_clear_pointer (&self->drag, mv_projection_drag_free);
    self->drag = mv_projection_drag_new (space, nodes);
  }
  return mv_projection_drag_drag (self->drag, mv_layout_get_positions (layout), dx, dy);
}

static void
share (MvLayout *layout, MvLayout *frozen)
{
  MvPursuitLayout *self = MV_PURSUIT_LAYOUT (layout), *copy = MV_PURSUIT_LAYOUT (frozen);

  collect_space (self);
  copy->original = g_object_ref (self);
  copy->space = self->space ? mv_space_ref (self->space) : NULL;
}

static MvChange
get_more_inputs (MvLayout *layout, const MvSnapshot *snapshot)
{
  MvPursuit request = read_request (MV_PURSUIT_LAYOUT (layout), snapshot);

  return (request.source.adjacency ? MV_CHANGE_GRAPH : 0) |
         (request.separate ? MV_CHANGE_COLUMNS : 0) |
         (mv_snapshot_names_clusters (snapshot, request.separate) ? MV_CHANGE_CLUSTERS : 0);
}

static void
forget_biplot (MvPursuitLayout *self)
{
  g_clear_pointer (&self->biplot, mv_biplot_free);
  g_clear_pointer (&self->plotted, mv_by_product_unref);
}

static const MvBiplot *
get_biplot (MvLayout *layout)
{
  MvPursuitLayout *self = MV_PURSUIT_LAYOUT (layout);
  MvPursuit request = read_present_request (self);
  const MvSpace *space = find_fitting_space (self, &request);

  if (space == NULL)
    return NULL;

  const MvProjection *projection = mv_projection_of (mv_layout_get_positions (MV_LAYOUT (self)));
  guint32 digest = mv_pursuit_digest (&request);

  if (self->plotted != projection || self->biplot->space != space ||
      self->plotted_request != digest) {
    forget_biplot (self);
    self->biplot = mv_pursuit_plot (&request, space, projection);
    self->plotted = mv_by_product_ref (projection);
    self->plotted_request = digest;
  }
  return self->biplot;
}

void
mv_pursuit_layout_separate (MvPursuitLayout *self, const char *column)
{
  MvSession *session = get_session (self);
  g_autoptr (MvPositions) unsettled =
      mv_layout_dup_unsettled (MV_LAYOUT (self), MV_POSITIONS_RESTART);

  mv_session_begin (session, column ? _ ("Separate classes") : _ ("Reset projection"), FALSE);
  g_object_set (self, "separate", column, "positions", unsettled, NULL);
  mv_session_end (session);
}

static void
change_left_out (MvPursuitLayout *self, const char *label,
                 void (*change) (MvBitset *, const MvBitset *), const MvBitset *nodes)
{
  MvSession *session = get_session (self);
  const MvBitset *before = read_present_request (self).source.left_out;
  g_autoptr (MvBitset) after = before && nodes
                                   ? mv_bitset_copy (before)
                                   : mv_bitset_new (mv_session_get_data (session)->n_nodes);

  if (nodes != NULL)
    change (after, nodes);
  mv_session_begin (session, label, FALSE);
  g_object_set (self, "left-out", mv_bitset_is_empty (after) ? NULL : after, NULL);
  mv_session_end (session);
}

void
mv_pursuit_layout_leave_out (MvPursuitLayout *self, const MvBitset *nodes)
{
  change_left_out (self, _ ("Leave nodes out"), mv_bitset_unite, nodes);
}

void
mv_pursuit_layout_put_back (MvPursuitLayout *self, const MvBitset *nodes)
{
  change_left_out (self, _ ("Put nodes back"), mv_bitset_subtract, nodes);
}

gboolean
mv_pursuit_layout_stretch (MvPursuitLayout *self, const MvBitset *nodes, double factor)
{
  const MvSpace *space = find_space_to_move (self);
  g_autoptr (MvPositions) positions =
      space ? mv_projection_drag_stretch (space, mv_layout_get_positions (MV_LAYOUT (self)), nodes,
                                          factor)
            : NULL;

  if (positions == NULL)
    return FALSE;
  mv_session_begin (get_session (self), factor < 1 ? _ ("Gather nodes") : _ ("Spread nodes"),
                    FALSE);
  g_object_set (self, "positions", positions, NULL);
  mv_session_end (get_session (self));
  return TRUE;
}

static void
finalize (GObject *object)
{
  MvPursuitLayout *self = MV_PURSUIT_LAYOUT (object);

  forget_biplot (self);
  g_clear_pointer (&self->drag, mv_projection_drag_free);
  g_clear_pointer (&self->space, mv_space_unref);
  g_clear_pointer (&self->posted, mv_space_unref);
  g_clear_object (&self->original);
  G_OBJECT_CLASS (mv_pursuit_layout_parent_class)->finalize (object);
}

static void
mv_pursuit_layout_class_init (MvPursuitLayoutClass *klass)
{
  MvLayoutClass *layout_class = MV_LAYOUT_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = finalize;
  layout_class->id = "pursuit";
  layout_class->label = N_ ("Projection pursuit");
  layout_class->question = N_ ("Which attributes tell the groups apart?");
  layout_class->help = N_ ("Drag a group of nodes and learn which attributes set it apart");
  layout_class->inputs = MV_CHANGE_FEATURES;
  layout_class->run = run;
  layout_class->makes_piles = TRUE;
  layout_class->get_more_inputs = get_more_inputs;
  layout_class->share = share;
  layout_class->is_ready = is_ready;
  layout_class->move = move;
  layout_class->get_biplot = get_biplot;
  MV_OPTIONS_CLASS (klass)->by_product = &mv_projection_kind;
  mv_options_class_add (MV_OPTIONS_CLASS (klass), specs, G_N_ELEMENTS (specs));
}

static void
mv_pursuit_layout_init (MvPursuitLayout *self)
{
}
