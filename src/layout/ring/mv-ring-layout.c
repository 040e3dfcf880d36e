#include "layout/ring/mv-ring-layout.h"

#include "layout/ring/mv-ring-default.h"
#include "layout/ring/mv-ring-forces.h"
#include "layout/ring/mv-ring-plan.h"

#include <glib/gi18n.h>
#include <math.h>

struct _MvRingLayout {
  MvLayout parent_instance;

  /* The default contents, and what they were chosen from. */
  char **defaults;
  MvNetwork *chosen_for;
  MvTable *candidates;
  MvSnapshot *checked; /* the last snapshot that they were found to suit */

  /* The last ring, and the entries that it was made from. */
  MvRing *ring;
  char **entries;
};

G_DEFINE_FINAL_TYPE (MvRingLayout, mv_ring_layout, MV_TYPE_LAYOUT)

/* clang-format off */
static const MvOptionSpec specs[] = {
  { "attribute-pull", MV_OPTION_REAL, MV_CHANGE_LAYOUT, N_ ("Pull of attributes"),
    N_ ("How strongly nodes are drawn toward the attributes that they have"), 0, 0, 1, 0.5 },
  { "edge-pull", MV_OPTION_REAL, MV_CHANGE_LAYOUT, N_ ("Pull of edges"),
    N_ ("How strongly linked nodes are drawn toward each other"), 0, 0, 1, 0.5 },
  { "threshold", MV_OPTION_REAL, MV_CHANGE_LAYOUT, N_ ("Attribute threshold"),
    N_ ("A node is linked to an attribute if its value is this far from the least to the greatest"),
    0, 0, 1, 0.1 },
  { "radius", MV_OPTION_REAL, MV_CHANGE_LAYOUT, N_ ("Radius"),
    N_ ("The size of the ring, compared with the network inside it"), 0, 0.5, 2.5, 1 },
  { "link-opacity", MV_OPTION_REAL, MV_CHANGE_APPEARANCE, N_ ("Opacity of attribute links"),
    N_ ("How strongly the links from nodes to their attributes are drawn"), 0, 0, 1, 0.25 },
  { "blocks", MV_OPTION_NAMES, MV_CHANGE_LAYOUT, N_ ("Attributes on the ring"),
    .flags = MV_OPTION_NO_CONTROL },
};
/* clang-format on */

static void
forget_defaults (MvRingLayout *self)
{
  g_clear_pointer (&self->defaults, g_strfreev);
  g_clear_pointer (&self->chosen_for, mv_network_unref);
  g_clear_pointer (&self->candidates, mv_table_unref);
}

static void
update_defaults (MvRingLayout *self, const MvSnapshot *snapshot)
{
  g_autoptr (MvTable) candidates = mv_ring_list_candidates (snapshot);

  g_clear_pointer (&self->checked, mv_snapshot_unref);
  self->checked = mv_snapshot_ref (snapshot);
  if (self->defaults != NULL && self->chosen_for->edges == snapshot->network->edges &&
      mv_table_same (self->candidates, candidates))
    return;
  forget_defaults (self);
  self->defaults = mv_ring_choose_entries (snapshot->network, candidates);
  self->chosen_for = mv_network_ref (snapshot->network);
  self->candidates = g_steal_pointer (&candidates);
}

const char *const *
mv_ring_layout_get_entries (MvRingLayout *self, const MvSnapshot *snapshot)
{
  const char *const *entries = mv_options_get_names (MV_OPTIONS (self), "blocks");

  if (entries == NULL && snapshot != self->checked)
    update_defaults (self, snapshot);
  return entries ? entries : (const char *const *) self->defaults;
}

static void
keep_ring (MvRingLayout *self, MvRing *ring, const char *const *entries)
{
  g_clear_pointer (&self->ring, mv_ring_unref);
  g_strfreev (self->entries);
  self->ring = ring;
  self->entries = g_strdupv ((char **) entries);
}

/* Takes the snapshot, since a frozen copy has no session. */
static const MvRing *
get_ring_for (MvRingLayout *self, const MvSnapshot *snapshot)
{
  const char *const *entries = mv_ring_layout_get_entries (self, snapshot);
  double radius = mv_options_get_real (MV_OPTIONS (self), "radius");
  double threshold = mv_options_get_real (MV_OPTIONS (self), "threshold");
  const MvRing *last = self->ring;

  if (last == NULL || last->radius != radius || last->threshold != threshold ||
      last->n_nodes != snapshot->network->n_nodes ||
      !mv_table_same (last->columns, snapshot->network->nodes) ||
      !g_strv_equal ((const char *const *) self->entries, entries)) {
    g_autoptr (MvPlan) plan = mv_plan_new (snapshot->network, entries);

    keep_ring (self, mv_ring_new (plan, radius, threshold, last), entries);
  }
  return self->ring;
}

const MvRing *
mv_ring_layout_get_ring (MvRingLayout *self)
{
  MvSession *session = mv_options_get_session (MV_OPTIONS (self));

  return get_ring_for (self, mv_session_get_snapshot (session));
}

const MvRing *
mv_ring_of (MvSession *session)
{
  return mv_ring_layout_get_ring (MV_RING_LAYOUT (mv_session_get_group (session, "ring")));
}

static void
share (MvLayout *layout, MvLayout *copy)
{
  MvRingLayout *self = MV_RING_LAYOUT (layout);
  MvRing *ring = mv_ring_ref (mv_ring_layout_get_ring (self));

  keep_ring (MV_RING_LAYOUT (copy), ring, (const char *const *) self->entries);
  g_object_set (copy, "blocks", self->entries, NULL);
}

static MvPositions *
run (MvLayout *layout, const MvSnapshot *snapshot, const MvPositions *start, MvProgress *progress,
     GString *report)
{
  const MvRing *ring = get_ring_for (MV_RING_LAYOUT (layout), snapshot);
  MvPositions *positions =
      mv_ring_run (ring, snapshot, mv_options_get_real (MV_OPTIONS (layout), "attribute-pull"),
                   mv_options_get_real (MV_OPTIONS (layout), "edge-pull"), start, progress);

  if (report != NULL && positions != NULL)
    mv_ring_report (ring, snapshot->graph, positions, report);
  return positions;
}

static MvChange
get_more_inputs (MvLayout *layout, const MvSnapshot *snapshot)
{
  const char *const *entries = mv_options_get_names (MV_OPTIONS (layout), "blocks");

  if (entries == NULL)
    return MV_CHANGE_FEATURES;
  for (; *entries != NULL; entries++) {
    const MvColumn *column = mv_plan_find_column (snapshot->network->nodes, *entries);

    if (column != NULL && column->role == MV_ROLE_CLUSTER)
      return MV_CHANGE_CLUSTERS;
  }
  return 0;
}

static MvPoint
confine (MvLayout *layout, MvPoint point)
{
  double reach = MV_RING_REACH * mv_options_get_real (MV_OPTIONS (layout), "radius");

  if (point.x * point.x + point.y * point.y <= reach * reach * (1 + 1e-12))
    return point;

  double factor = reach / hypot (point.x, point.y);

  return (MvPoint){ point.x * factor, point.y * factor };
}

static void
finalize (GObject *object)
{
  MvRingLayout *self = MV_RING_LAYOUT (object);

  forget_defaults (self);
  g_clear_pointer (&self->checked, mv_snapshot_unref);
  keep_ring (self, NULL, NULL);
  G_OBJECT_CLASS (mv_ring_layout_parent_class)->finalize (object);
}

static void
mv_ring_layout_class_init (MvRingLayoutClass *klass)
{
  MvLayoutClass *layout_class = MV_LAYOUT_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = finalize;
  layout_class->id = "ring";
  layout_class->label = N_ ("Attribute ring");
  layout_class->question = N_ ("Which parts of the network have which attributes?");
  layout_class->help = N_ ("Attributes stand on a circle and pull the nodes that have them");
  layout_class->inputs = MV_CHANGE_GRAPH | MV_CHANGE_SEED | MV_CHANGE_COLUMNS;
  layout_class->run = run;
  layout_class->by_attributes = TRUE;
  layout_class->get_more_inputs = get_more_inputs;
  layout_class->confine = confine;
  layout_class->share = share;
  mv_options_class_add (MV_OPTIONS_CLASS (klass), specs, G_N_ELEMENTS (specs));
}

static void
mv_ring_layout_init (MvRingLayout *self)
{
}
