#include "layout/pursuit/mv-pursuit-layout.h"

#include "layout/mv-quality.h"
#include "layout/pursuit/mv-grip.h"
#include "layout/pursuit/mv-separation.h"

#include <glib/gi18n.h>

struct _MvPursuitLayout {
  MvLayout parent_instance;
  MvSpace *space;
  MvGrip *grip; /* of the last drag */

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
  { "edges", MV_OPTION_CHOICE, MV_CHANGE_LAYOUT, N_ ("Project"),
    N_ ("With edges, being linked to a given node counts as an attribute"),
    .choices = edge_choices },
  { "least-degree", MV_OPTION_INT, MV_CHANGE_LAYOUT, N_ ("Least degree"),
    N_ ("When edges are projected, links to a node count if it has at least this many neighbours"),
    MV_OPTION_ADVANCED, 1, 1000, 2 },
  { "centre", MV_OPTION_BOOL, MV_CHANGE_LAYOUT, N_ ("Centre attributes"),
    N_ ("Start from how nodes differ from the average node, rather than from zero"),
    MV_OPTION_ADVANCED, .initial = TRUE },
  { "separate", MV_OPTION_NODE_COLUMN, MV_CHANGE_LAYOUT, N_ ("Separate"),
    N_ ("The category whose classes are pulled apart"), MV_OPTION_NO_CONTROL,
    .kinds = MV_KIND_BIT (MV_KIND_CATEGORY) },
  { "left-out", MV_OPTION_BOXED, MV_CHANGE_LAYOUT, N_ ("Nodes left out"),
    .flags = MV_OPTION_NO_CONTROL, .get_boxed_type = mv_bitset_get_type },
};
/* clang-format on */

/* What the options ask for. */
typedef struct {
  MvSpaceSource source;
  gboolean centred;
  const char *separate;
  const MvColumn *classes;
} Request;

static Request
read_request (MvPursuitLayout *self, const MvSnapshot *snapshot)
{
  MvOptions *options = MV_OPTIONS (self);
  guint edges = mv_options_get_choice (options, "edges");
  const MvBitset *left_out = mv_options_get_boxed (options, "left-out");
  const char *separate = mv_options_get_string (options, "separate");
  const MvColumn *classes = mv_table_find (snapshot->network->nodes, separate);

  return (Request){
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

static Request
read_present_request (MvPursuitLayout *self)
{
  return read_request (self, mv_session_get_snapshot (get_session (self)));
}

static guint32
digest_request (const Request *request)
{
  guint32 digest =
      mv_digest_add (request->centred, request->separate ? g_str_hash (request->separate) : 0);

  for (guint i = 0; request->classes != NULL && i < request->classes->n_rows; i++)
    digest = mv_digest_add (digest, request->classes->codes[i]);
  return digest;
}

/* NULL if it has yet to be built. */
static const MvSpace *
find_space (MvPursuitLayout *self, const MvSpaceSource *source)
{
  if (mv_space_is_from (self->space, source))
    return self->space;
  G_LOCK (posted);

  g_autoptr (MvSpace) posted = g_steal_pointer (&self->posted);

  G_UNLOCK (posted);
  if (!mv_space_is_from (posted, source))
    return NULL;
  g_clear_pointer (&self->grip, mv_grip_free);
  g_clear_pointer (&self->space, mv_space_unref);
  return self->space = g_steal_pointer (&posted);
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
  return space;
}

/* The space of the layout's positions, or NULL if that is not the present one or not built. */
static const MvSpace *
find_fitting_space (MvPursuitLayout *self, const Request *request)
{
  const MvPositions *positions = mv_layout_get_positions (MV_LAYOUT (self));
  const MvSpace *space = find_space (self, &request->source);

  return space && positions && positions->n_nodes == space->kept->size &&
                 mv_space_fits (space, positions->projection)
             ? space
             : NULL;
}

/* The same, if the positions are settled too. */
static const MvSpace *
find_space_to_move (MvPursuitLayout *self)
{
  Request request = read_present_request (self);
  const MvSpace *space = find_fitting_space (self, &request);

  return space && mv_layout_get_positions (MV_LAYOUT (self))->state == MV_POSITIONS_SETTLED ? space
                                                                                            : NULL;
}

static gboolean
is_ready (MvLayout *layout)
{
  return find_space_to_move (MV_PURSUIT_LAYOUT (layout)) != NULL;
}

/* Makes `projection` the nearest to a picture. The second step takes back most of the shrinking. */
static void
imitate (const MvSpace *space, const MvPositions *picture, MvProjection *projection)
{
  g_autofree double *misses = g_new (double, 2 * (gsize) picture->n_nodes + 1);
  guint n_kept = mv_bitset_count (space->kept);

  MV_BITSET_FOREACH (i, space->kept) {
    projection->centre[0] += picture->points[i].x / n_kept;
    projection->centre[1] += picture->points[i].y / n_kept;
  }
  for (guint step = 0; step < 2; step++) {
    mv_features_project (space->features, projection->weights, 2, misses);
    for (gsize i = 0; i < picture->n_nodes; i++) {
      misses[2 * i] = picture->points[i].x - misses[2 * i];
      misses[2 * i + 1] = picture->points[i].y - misses[2 * i + 1];
    }

    g_autofree double *change = mv_ridge_solve (space->ridge, misses, 2, NULL);

    for (gsize k = 0; k < 2 * (gsize) projection->n_features; k++)
      projection->weights[k] += change[k];
  }
  projection->moved = TRUE;
}

static gboolean
start_afresh (const MvSpace *space, const Request *request, MvProjection *projection,
              MvProgress *progress)
{
  if (request->classes != NULL && !mv_separate (space, request->classes, projection, progress))
    return FALSE;
  if (projection->accuracy.n_classes == 0 && projection->n_features > 0) {
    g_autoptr (MvPca) pca = mv_space_find_pca (space, request->centred, progress);

    if (pca == NULL)
      return FALSE;
    memcpy (projection->weights, pca->loadings, 2 * sizeof (double) * projection->n_features);
  }
  if (!request->centred) {
    MvPoint zero = mv_space_project_zero (space, projection);

    projection->centre[0] = -zero.x;
    projection->centre[1] = -zero.y;
  }
  return TRUE;
}

static MvPositions *
find_positions (const MvSpace *space, const Request *request, const MvPositions *start,
                MvProgress *progress)
{
  const MvProjection *old = start->state >= MV_POSITIONS_REFINE ? start->projection : NULL;
  g_autoptr (MvProjection) projection = mv_projection_new (space->features->n_features);

  projection->space = space->digest;
  projection->request = digest_request (request);

  gboolean as_asked = old != NULL && old->request == projection->request;

  if (start->state == MV_POSITIONS_SETTLED && mv_space_fits (space, old))
    return mv_positions_ref (start);
  if (as_asked && mv_space_fits (space, old))
    return mv_positions_copy (start, MV_POSITIONS_SETTLED);
  if (as_asked && old->moved && request->classes == NULL && projection->n_features > 0)
    imitate (space, start, projection);
  else if (!start_afresh (space, request, projection, progress))
    return NULL;
  return mv_space_project (space, projection);
}

/* While a request waits for its worker, the projection knows nothing of its classes. */
static MvBiplot *
plot (const MvSpace *space, const MvProjection *projection, const Request *request, guint32 digest)
{
  gboolean as_asked = projection->request == digest;

  return mv_biplot_new (space, projection, request->centred, as_asked ? request->separate : NULL,
                        as_asked ? request->classes : NULL);
}

static void
add_text (GString *report, const char *name, const char *text)
{
  if (text != NULL)
    g_string_append_printf (report, "%s: %s\n", name, text);
}

static void
write_report (const MvBiplot *biplot, GString *report)
{
  mv_report_add (report, "features", biplot->n_axes);
  mv_report_add (report, "filled", biplot->space->features->n_filled);
  mv_report_add (report, "left-out", mv_bitset_count (biplot->left_out));
  if (biplot->separated != NULL) {
    mv_report_add (report, "classes", biplot->accuracy.n_classes);
    mv_report_add (report, "fitted-accuracy", biplot->accuracy.fitted);
    mv_report_add (report, "held-out-accuracy", biplot->accuracy.held_out);
    mv_report_add (report, "chance", biplot->accuracy.chance);
    mv_report_add (report, "p", biplot->accuracy.p);
    mv_report_add (report, "better-than-chance", biplot->beats_chance);
  }
  add_text (report, "verdict", biplot->verdict);
  add_text (report, "caveat", biplot->caveat);
  add_text (report, "notice", biplot->notice);
}

static MvPositions *
run (MvLayout *layout, const MvSnapshot *snapshot, const MvPositions *start, MvProgress *progress,
     GString *report)
{
  MvPursuitLayout *self = MV_PURSUIT_LAYOUT (layout);
  Request request = read_request (self, snapshot);
  const MvSpace *known = find_space (self, &request.source);
  g_autoptr (MvSpace) space =
      known ? mv_space_ref (known) : build_space (self, &request.source, progress);
  MvPositions *positions = find_positions (space, &request, start, progress);

  if (report != NULL && positions != NULL) {
    g_autoptr (MvBiplot) biplot =
        plot (space, positions->projection, &request, digest_request (&request));

    write_report (biplot, report);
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
  if (!mv_grip_holds (self->grip, space, nodes)) {
    g_clear_pointer (&self->grip, mv_grip_free);
    self->grip = mv_grip_new (space, nodes);
  }
  return mv_grip_drag (self->grip, mv_layout_get_positions (layout), dx, dy);
}

static void
share (MvLayout *layout, MvLayout *frozen)
{
  MvPursuitLayout *self = MV_PURSUIT_LAYOUT (layout), *copy = MV_PURSUIT_LAYOUT (frozen);
  Request request = read_present_request (self);
  const MvSpace *space = find_space (self, &request.source);

  copy->original = g_object_ref (self);
  copy->space = space ? mv_space_ref (space) : NULL;
}

static MvChange
get_more_inputs (MvLayout *layout, const MvSnapshot *snapshot)
{
  Request request = read_request (MV_PURSUIT_LAYOUT (layout), snapshot);
  g_autofree char *clusters = mv_snapshot_dup_cluster_name (snapshot);

  return (request.source.adjacency ? MV_CHANGE_GRAPH : 0) |
         (request.separate ? MV_CHANGE_COLUMNS : 0) |
         (g_strcmp0 (request.separate, clusters) == 0 ? MV_CHANGE_CLUSTERS : 0);
}

static void
forget_biplot (MvPursuitLayout *self)
{
  g_clear_pointer (&self->biplot, mv_biplot_unref);
  g_clear_pointer (&self->plotted, mv_projection_unref);
}

const MvBiplot *
mv_pursuit_layout_get_biplot (MvPursuitLayout *self)
{
  Request request = read_present_request (self);
  const MvSpace *space = find_fitting_space (self, &request);

  if (space == NULL)
    return NULL;

  const MvProjection *projection = mv_layout_get_positions (MV_LAYOUT (self))->projection;
  guint32 digest = digest_request (&request);

  if (self->plotted != projection || self->biplot->space != space ||
      self->plotted_request != digest) {
    forget_biplot (self);
    self->biplot = plot (space, projection, &request, digest);
    self->plotted = mv_projection_ref (projection);
    self->plotted_request = digest;
  }
  return self->biplot;
}

static void
restart (MvPursuitLayout *self, const char *label, const char *column)
{
  MvSession *session = get_session (self);
  g_autoptr (MvPositions) start =
      mv_layout_dup_start (MV_LAYOUT (self), mv_session_get_data (session)->n_nodes);
  g_autoptr (MvPositions) unsettled =
      mv_positions_copy (start, MIN (start->state, MV_POSITIONS_RESTART));

  mv_session_begin (session, label, FALSE);
  g_object_set (self, "separate", column, "positions", unsettled, NULL);
  mv_session_end (session);
}

void
mv_pursuit_layout_separate (MvPursuitLayout *self, const char *column)
{
  restart (self, _ ("Separate classes"), column);
}

void
mv_pursuit_layout_reset (MvPursuitLayout *self)
{
  restart (self, _ ("Reset projection"), NULL);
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

static gboolean
stretch (MvPursuitLayout *self, const char *label, const MvBitset *nodes, double factor)
{
  const MvSpace *space = find_space_to_move (self);
  g_autoptr (MvPositions) positions =
      space ? mv_grip_stretch (space, mv_layout_get_positions (MV_LAYOUT (self)), nodes, factor)
            : NULL;

  if (positions == NULL)
    return FALSE;
  mv_session_begin (get_session (self), label, FALSE);
  g_object_set (self, "positions", positions, NULL);
  mv_session_end (get_session (self));
  return TRUE;
}

gboolean
mv_pursuit_layout_gather (MvPursuitLayout *self, const MvBitset *nodes)
{
  return stretch (self, _ ("Gather nodes"), nodes, 0.5);
}

gboolean
mv_pursuit_layout_spread (MvPursuitLayout *self, const MvBitset *nodes)
{
  return stretch (self, _ ("Spread nodes"), nodes, 2);
}

static void
finalize (GObject *object)
{
  MvPursuitLayout *self = MV_PURSUIT_LAYOUT (object);

  forget_biplot (self);
  g_clear_pointer (&self->grip, mv_grip_free);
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
  layout_class->help = N_ ("Drag a group of nodes and learn which attributes set it apart");
  layout_class->inputs = MV_CHANGE_FEATURES;
  layout_class->run = run;
  layout_class->get_more_inputs = get_more_inputs;
  layout_class->share = share;
  layout_class->is_ready = is_ready;
  layout_class->move = move;
  mv_options_class_add (MV_OPTIONS_CLASS (klass), specs, G_N_ELEMENTS (specs));
}

static void
mv_pursuit_layout_init (MvPursuitLayout *self)
{
}
