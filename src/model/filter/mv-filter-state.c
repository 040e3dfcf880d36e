#include "model/filter/mv-filter-state.h"

#include "model/data/mv-positions.h"
#include "model/filter/mv-filter.h"
#include "model/filter/mv-node-remap.h"
#include "model/session/mv-options-private.h"
#include "model/session/undo/mv-delta-network.h"
#include "model/session/undo/mv-delta-value.h"

typedef struct {
  MvBitset *nodes, *edges; /* that show */
  GHashTable *kept;        /* "group.option" -> GValue, for the whole network */
  gboolean idle; /* it hides nothing, and stays only for the history to take differences from */
} State;

struct _MvFilterState {
  MvSession *session;
  MvOptions *group;
  MvSubnetwork subnetwork;

  /* The whole network's snapshot, and the data options that it was taken from. */
  MvSnapshot *whole;
  MvOptions *taken_from;
};

static void
state_clear (gpointer data)
{
  State *state = data;

  mv_bitset_unref (state->nodes);
  mv_bitset_unref (state->edges);
  g_hash_table_unref (state->kept);
}

static void
state_unref (State *state)
{
  g_atomic_rc_box_release_full (state, state_clear);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (State, state_unref)

static GType
state_get_type (void)
{
  return g_boxed_type_register_static ("MvFilterStateValue", (g_atomic_rc_box_acquire),
                                       (GBoxedFreeFunc) state_unref);
}

static const MvOptionSpec specs[] = {
  { "state", MV_OPTION_BOXED, MV_CHANGE_COLUMNS, "Filters", .get_boxed_type = state_get_type },
};
static const MvGroupKind group_kind = { "MvFilterStateOptions", MV_SPECS (specs) };

MvFilterState *
mv_filter_state_new (MvSession *session)
{
  MvFilterState *self = g_new0 (MvFilterState, 1);

  self->session = session;
  self->group = mv_options_new (&group_kind);
  mv_options_attach (self->group, "filter-state", session);
  return self;
}

void
mv_filter_state_free (MvFilterState *self)
{
  mv_subnetwork_clear (&self->subnetwork);
  g_clear_pointer (&self->whole, mv_snapshot_unref);
  g_clear_object (&self->taken_from);
  g_object_unref (self->group);
  g_free (self);
}

static const State *
state_of (const MvFilterState *self)
{
  const State *state = mv_options_get_boxed (self->group, "state");

  return state != NULL && !state->idle ? state : NULL;
}

const MvSubnetwork *
mv_filter_state_get_subnetwork (MvFilterState *self)
{
  const State *state = state_of (self);
  const MvNetwork *whole = state ? mv_session_get_whole (self->session) : NULL;

  /* The sizes differ in the middle of a step only. */
  if (state == NULL || state->nodes->size != whole->n_nodes ||
      state->edges->size != whole->edges->n_edges) {
    mv_subnetwork_clear (&self->subnetwork);
    return NULL;
  }
  mv_subnetwork_update (&self->subnetwork, whole, state->nodes, state->edges);
  return &self->subnetwork;
}

void
mv_filter_state_assign (MvFilterState *self, MvFilterState *original)
{
  const MvSubnetwork *shown = mv_filter_state_get_subnetwork (original);

  g_object_set (self->group, "state", mv_options_get_boxed (original->group, "state"), NULL);
  mv_subnetwork_clear (&self->subnetwork);
  if (shown != NULL)
    self->subnetwork = (MvSubnetwork){ mv_network_ref (shown->whole), mv_network_ref (shown->part),
                                       mv_bitset_ref (shown->nodes), mv_bitset_ref (shown->edges) };
}

const MvSnapshot *
mv_filter_state_get_whole (MvFilterState *self)
{
  MvOptions *data = mv_session_get_group (self->session, MV_DATA);
  const MvNetwork *network = mv_session_get_whole (self->session);
  MvChange changes = self->whole ? 0 : MV_CHANGE_ALL;

  for (guint i = 0; self->whole != NULL && i < mv_options_count (data); i++) {
    const MvOptionSpec *spec = mv_options_get_spec (data, i);

    if (!mv_option_values_equal (mv_options_peek (data, spec->name),
                                 mv_options_peek (self->taken_from, spec->name)))
      changes |= spec->change;
  }
  if (changes == 0)
    return self->whole;

  g_autoptr (MvSnapshot) old = self->whole;
  gboolean same_graph = old != NULL && !(changes & MV_CHANGE_GRAPH) &&
                        old->network->edges == network->edges && old->network->ids == network->ids;

  g_clear_object (&self->taken_from);
  self->taken_from = mv_options_copy (data);
  return self->whole =
             mv_snapshot_new (network, self->taken_from, NULL, NULL, same_graph ? old : NULL);
}

static void
value_free (gpointer value)
{
  g_value_unset (value);
  g_free (value);
}

static State *
state_new (void)
{
  State *state = g_atomic_rc_box_new0 (State);

  state->kept = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, value_free);
  return state;
}

static State *
apply_filters (MvFilterState *self)
{
  MvOptions *filters = mv_session_get_group (self->session, MV_FILTERS);
  const char *const *stack = mv_options_get_names (filters, "stack");
  const MvNetwork *whole = mv_session_get_whole (self->session);
  State *state = state_new ();

  if (stack == NULL || *stack == NULL || !mv_options_get_bool (filters, "filtering")) {
    state->nodes = mv_bitset_new_full (whole->n_nodes);
    state->edges = mv_bitset_new_full (whole->edges->n_edges);
  } else {
    MvEdgeRules rules =
        mv_snapshot_get_rules (mv_session_get_group (self->session, MV_DATA), whole);

    mv_filters_apply (stack, mv_filter_state_get_whole (self), &rules, &state->nodes,
                      &state->edges);
  }
  return state;
}

static char *
dup_key (MvOptions *group, const char *name)
{
  return g_strconcat (mv_options_get_name (group), ".", name, NULL);
}

static gboolean
is_per_node (MvOptions *group, const char *name)
{
  const GValue *value = mv_options_peek (group, name);

  return mv_remap_can (G_VALUE_TYPE (value)) && g_value_get_boxed (value) != NULL;
}

static gpointer
widen (const State *state, MvOptions *group, const char *name)
{
  g_autofree char *key = dup_key (group, name);
  GType type = G_VALUE_TYPE (mv_options_peek (group, name));
  gconstpointer value = mv_options_get_boxed (group, name);

  if (state == NULL)
    return g_boxed_copy (type, value);

  const GValue *kept = g_hash_table_lookup (state->kept, key);
  gpointer whole =
      mv_remap_widen (type, value, kept ? g_value_get_boxed (kept) : NULL, state->nodes);

  /* Hidden nodes stay selected only until another selection is made. */
  if (kept != NULL && g_str_equal (mv_options_get_name (group), MV_SELECTION) &&
      !mv_bitset_equal (whole, g_value_get_boxed (kept))) {
    mv_bitset_unref (whole);
    return mv_remap_widen (type, value, NULL, state->nodes);
  }
  return whole;
}

/* A change of the shown nodes, which every per-node option has to follow. */
typedef struct {
  const State *from; /* NULL if all nodes showed */
  State *to;
  guint32 *former; /* see mv_remap_trace(); NULL if the whole network has the same nodes */
  guint32 *shown;
  const MvNetwork *part;
  gboolean only_hides, loading;
} Remapping;

static void
remap_option (const Remapping *remapping, MvOptions *group, const char *name)
{
  GType type = G_VALUE_TYPE (mv_options_peek (group, name));
  GValue *kept = g_value_init (g_new0 (GValue, 1), type);

  g_value_take_boxed (kept, widen (remapping->from, group, name));
  if (remapping->former != NULL)
    g_value_take_boxed (kept, mv_remap_pick (type, g_value_get_boxed (kept), remapping->former,
                                             remapping->to->nodes->size));

  gpointer value =
      mv_remap_pick (type, g_value_get_boxed (kept), remapping->shown, remapping->part->n_nodes);

  if (type == MV_TYPE_POSITIONS) {
    const MvPositions *present = mv_options_get_boxed (group, name);
    MvPositions *positions = value;

    if (remapping->loading)
      positions->state = MIN (present->state, MV_POSITIONS_REFINE);
    else if (remapping->only_hides)
      positions->state = present->state;
  }
  mv_remap_complete (type, value, remapping->part);
  g_object_set (group, name, value, NULL);
  g_boxed_free (type, value);
  g_hash_table_insert (remapping->to->kept, dup_key (group, name), kept);
}

static void
remap_options (const MvFilterState *self, Remapping *remapping)
{
  const GPtrArray *groups = mv_session_get_groups (self->session);
  g_autofree guint32 *shown = mv_bitset_list (remapping->to->nodes);
  g_autoptr (MvBitset) returning = mv_bitset_copy (remapping->to->nodes);

  if (remapping->from != NULL && remapping->former == NULL) {
    mv_bitset_subtract (returning, remapping->from->nodes);
    remapping->only_hides = mv_bitset_is_empty (returning);
  }
  remapping->shown = shown;
  remapping->part = mv_session_get_data (self->session);
  for (guint g = 0; g < groups->len; g++)
    for (guint i = 0; i < mv_options_count (groups->pdata[g]); i++) {
      const char *name = mv_options_get_spec (groups->pdata[g], i)->name;

      if (is_per_node (groups->pdata[g], name))
        remap_option (remapping, groups->pdata[g], name);
    }
  remapping->shown = NULL;
}

static gboolean
is_same (const MvBitset *now, const MvBitset *earlier)
{
  return earlier ? mv_bitset_equal (now, earlier) : mv_bitset_count (now) == now->size;
}

void
mv_filter_state_update (MvFilterState *self, const MvNetwork *before)
{
  const MvNetwork *whole = mv_session_get_whole (self->session);
  g_autoptr (State) from =
      before && state_of (self) ? g_atomic_rc_box_acquire ((State *) state_of (self)) : NULL;
  g_autoptr (State) to = apply_filters (self);
  g_autofree guint32 *former =
      before && !mv_network_has_same_nodes (before, whole) ? mv_remap_trace (before, whole) : NULL;
  gboolean same_nodes = former == NULL && is_same (to->nodes, from ? from->nodes : NULL);
  gboolean hides = !is_same (to->nodes, NULL) || !is_same (to->edges, NULL);

  if (same_nodes && from != NULL) {
    if (is_same (to->edges, from->edges))
      return;
    g_hash_table_unref (to->kept);
    to->kept = g_hash_table_ref (from->kept);
  }
  if (before == whole && from == NULL && hides)
    g_signal_emit_by_name (self->session, "narrowing");
  to->idle = !hides;
  if (hides || from != NULL || before == NULL)
    g_object_set (self->group, "state", hides || from != NULL ? to : NULL, NULL);
  if (!same_nodes)
    remap_options (self, &(Remapping){ from, to, former, .loading = before == NULL });
}

gboolean
mv_filter_state_widen (MvFilterState *self, MvOptions *copy)
{
  const State *state = state_of (self);
  const MvNetwork *whole = mv_session_get_whole (self->session);
  gboolean any = FALSE;

  for (guint i = 0; state != NULL && !is_same (state->nodes, NULL) && i < mv_options_count (copy);
       i++) {
    const char *name = mv_options_get_spec (copy, i)->name;
    GType type = G_VALUE_TYPE (mv_options_peek (copy, name));

    if (!is_per_node (copy, name))
      continue;

    gpointer value = widen (state, copy, name);

    mv_remap_complete (type, value, whole);
    g_object_set (copy, name, value, NULL);
    g_boxed_free (type, value);
    any = TRUE;
  }
  return any;
}

static gconstpointer
find_kept (const State *state, const char *key)
{
  const GValue *kept = state ? g_hash_table_lookup (state->kept, key) : NULL;

  return kept ? g_value_get_boxed (kept) : NULL;
}

void
mv_filter_state_put_state (MvDelta *delta, gconstpointer value, gconstpointer base_value)
{
  const State *state = value, *base = base_value;
  GHashTableIter iter;
  gpointer key, kept;

  mv_delta_put_uint (delta, state->idle);
  mv_delta_put_bitset (delta, state->nodes, base ? base->nodes : NULL);
  mv_delta_put_bitset (delta, state->edges, base ? base->edges : NULL);
  mv_delta_put_uint (delta, g_hash_table_size (state->kept));
  for (g_hash_table_iter_init (&iter, state->kept); g_hash_table_iter_next (&iter, &key, &kept);) {
    mv_delta_put_text (delta, key);
    mv_delta_put_text (delta, G_VALUE_TYPE_NAME (kept));
    mv_delta_put_value (delta, G_VALUE_TYPE (kept), g_value_get_boxed (kept),
                        find_kept (base, key));
  }
}

gpointer
mv_filter_state_get_state (MvDelta *delta, gconstpointer base_value)
{
  const State *base = base_value;
  State *state = state_new ();

  state->idle = (gboolean) mv_delta_get_uint (delta);
  state->nodes = mv_delta_get_bitset (delta, base ? base->nodes : NULL);
  state->edges = mv_delta_get_bitset (delta, base ? base->edges : NULL);
  for (guint n = mv_delta_get_uint (delta); n > 0; n--) {
    const char *key = mv_delta_get_text (delta);
    GType type = g_type_from_name (mv_delta_get_text (delta));
    GValue *kept = g_value_init (g_new0 (GValue, 1), type);

    g_value_take_boxed (kept, mv_delta_get_value (delta, type, find_kept (base, key)));
    g_hash_table_insert (state->kept, g_strdup (key), kept);
  }
  return state;
}
