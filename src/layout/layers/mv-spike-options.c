#include "layout/layers/mv-spike-options.h"

#include "layout/layers/mv-cache-key.h"
#include "layout/mv-quality.h"

#include <glib/gi18n.h>
#include <math.h>

/* The stiffness at a pull of 1, for a node with one spring. */
#define GREATEST_PULL 1.0

struct _MvSpikeOptions {
  MvOptions parent_instance;
  MvCacheKey cache_key;
  MvSpikes *spikes;
};

G_DEFINE_FINAL_TYPE (MvSpikeOptions, mv_spike_options, MV_TYPE_OPTIONS)

/* clang-format off */
static const MvOptionSpec specs[] = {
  /* Translators: lines that point from a node toward its groups */
  { "weights", MV_OPTION_NAMES, MV_CHANGE_LAYOUT, N_ ("Spikes"),
    N_ ("The columns that give the groups, and each node's weight for them"), MV_OPTION_NO_CONTROL,
    .kinds = ~MV_KIND_BIT (MV_KIND_TEXT) & ~MV_KIND_BIT (MV_KIND_DATE) },
  { "relation", MV_OPTION_TEXT, MV_CHANGE_LAYOUT, N_ ("Spikes"),
    N_ ("A relation whose edges run between nodes and groups"), MV_OPTION_NO_CONTROL },
  { "pull", MV_OPTION_REAL, MV_CHANGE_LAYOUT, N_ ("Pull of anchors"),
    N_ ("How strongly nodes are drawn toward their groups, in the layouts Force, Landscape, Planes and Shells"),
    MV_OPTION_NO_CONTROL, 0, 1, 0.4 },
  { "length", MV_OPTION_REAL, MV_CHANGE_APPEARANCE, N_ ("Length of spikes"), NULL, 0, 0.2, 4, 1 },
  { "keep-largest", MV_OPTION_INT, MV_CHANGE_LAYOUT, N_ ("Largest groups"),
    N_ ("Only this many groups get an anchor; 0 is all"), MV_OPTION_ADVANCED, 0, MV_DIVISION_MAX, 0 },
};
/* clang-format on */

static gboolean
is_wanted (MvOptions *options)
{
  const char *const *weights = mv_options_get_names (options, "weights");
  const char *relation = mv_options_get_string (options, "relation");

  return (weights != NULL && *weights != NULL) || (relation != NULL && *relation != '\0');
}

static gboolean
is_pulling (MvOptions *options)
{
  return options != NULL && is_wanted (options) && mv_options_get_real (options, "pull") > 0;
}

static const MvSpikes *
get_spikes (MvOptions *options)
{
  MvSpikeOptions *self = MV_SPIKE_OPTIONS (options);
  MvSession *session = mv_options_get_session (options);

  /* A frozen copy has no session, and was given its spikes. */
  if (session != NULL && mv_cache_key_renew (&self->cache_key, options, "pull")) {
    MvOptions *data = mv_session_get_group (session, MV_DATA);

    g_clear_pointer (&self->spikes, mv_spikes_unref);
    self->spikes = mv_spikes_new (
        self->cache_key.snapshot, mv_options_get_names (options, "weights"),
        mv_options_get_string (options, "relation"),
        mv_options_get_string (data, "relation-column"), mv_options_get_string (data, "weight"),
        mv_options_get_int (options, "keep-largest"));
  }
  return self->spikes;
}

const MvSpikes *
mv_spike_options_get_spikes (MvSession *session)
{
  MvOptions *options = mv_session_get_group (session, MV_SPIKES);

  return options != NULL && is_wanted (options) ? get_spikes (options) : NULL;
}

/* May be NULL. */
static MvOptions *
options_of (MvLayout *layout)
{
  MvSession *session = mv_options_get_session (MV_OPTIONS (layout));

  return session ? mv_session_get_group (session, MV_SPIKES)
                 : g_object_get_data (G_OBJECT (layout), "mv-spikes");
}

void
mv_spike_options_share (MvLayout *layout, MvLayout *copy)
{
  MvSession *session = mv_options_get_session (MV_OPTIONS (layout));

  if (session == NULL || !is_pulling (options_of (layout)))
    return;

  MvSpikeOptions *frozen = MV_SPIKE_OPTIONS (mv_options_copy (options_of (layout)));

  frozen->spikes = mv_spikes_ref (get_spikes (options_of (layout)));
  g_object_set_data_full (G_OBJECT (copy), "mv-spikes", frozen, g_object_unref);
}

MvChange
mv_spike_options_get_inputs (MvLayout *layout, const MvSnapshot *snapshot)
{
  MvOptions *options = options_of (layout);
  MvChange inputs = 0;

  if (is_pulling (options))
    for (const char *const *name = mv_options_get_names (options, "weights");
         name != NULL && *name != NULL; name++)
      inputs |= mv_division_get_inputs (snapshot, *name);
  return inputs;
}

gboolean
mv_spike_options_pull (MvLayout *layout, MvSprings *springs, gboolean round, GString *report)
{
  MvOptions *options = options_of (layout);
  const MvSpikes *spikes = is_pulling (options) ? get_spikes (options) : NULL;

  mv_report_add_text (report, "notice", spikes ? spikes->notice : NULL);
  if (spikes == NULL || spikes->n_anchors == 0)
    return FALSE;

  double pull = GREATEST_PULL * pow (mv_options_get_real (options, "pull"), 3);
  double radius = 3 + 1.1 * sqrt (springs->n_bodies);
  guint n_ends = springs->offsets[springs->n_bodies];
  float slackening =
      (float) (1 / (1 + 3 * mv_options_get_real (options, "pull") * n_ends / springs->n_bodies));
  MvVector places[MV_DIVISION_MAX];

  for (guint a = 0; a < spikes->n_anchors; a++) {
    MvPoint toward = mv_spikes_get_direction (spikes, a, round);

    places[a] = (MvVector){ toward.x, toward.y, toward.z } * (float) radius;
  }
  /* The edges give way, or else a large component would stay one knot in the middle. */
  for (guint k = 0; k < n_ends; k++)
    springs->strengths[k] *= slackening;
  for (guint i = 0; i < springs->n_bodies; i++) {
    double stiffness = pull * sqrt (MAX (springs->offsets[i + 1] - springs->offsets[i], 1)),
           total = 0;

    for (guint a = 0; a < spikes->n_anchors; a++)
      total += mv_spikes_get_weight (spikes, springs->nodes[i], a);
    for (guint a = 0; a < spikes->n_anchors && total > 0; a++)
      mv_springs_add_pull (
          springs, i, places[a],
          (float) (stiffness * mv_spikes_get_weight (spikes, springs->nodes[i], a) / total));
    if (total == 0)
      mv_springs_add_pull (springs, i, (MvVector){ 0 }, (float) (pull / 4));
  }
  return TRUE;
}

static void
follow (MvOptions *options, MvSession *session, MvChange changes, MvChange own)
{
  const GPtrArray *groups = mv_session_get_groups (session);

  for (guint i = 0; i < groups->len && (own & MV_CHANGE_LAYOUT); i++) {
    MvLayout *layout = groups->pdata[i];

    if (!MV_IS_LAYOUT (layout) || !MV_LAYOUT_GET_CLASS (layout)->pulled_by_spikes)
      continue;

    g_autoptr (MvPositions) unsettled = mv_layout_dup_unsettled (layout, MV_POSITIONS_REFINE);

    g_object_set (layout, "positions", unsettled, NULL);
  }
}

static void
finalize (GObject *object)
{
  MvSpikeOptions *self = MV_SPIKE_OPTIONS (object);

  mv_cache_key_clear (&self->cache_key);
  g_clear_pointer (&self->spikes, mv_spikes_unref);
  G_OBJECT_CLASS (mv_spike_options_parent_class)->finalize (object);
}

static void
mv_spike_options_class_init (MvSpikeOptionsClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = finalize;
  MV_OPTIONS_CLASS (klass)->follow = follow;
  mv_options_class_add (MV_OPTIONS_CLASS (klass), specs, G_N_ELEMENTS (specs));
}

static void
mv_spike_options_init (MvSpikeOptions *self)
{
}
