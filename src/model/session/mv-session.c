/* The groups, and the one path that every change to them takes. */
#include "model/filter/mv-node-remap.h"
#include "model/session/mv-options-private.h"
#include "model/session/mv-session-private.h"
#include "model/util/mv-text.h"

#include <glib/gi18n.h>

#define SNAPSHOT_INPUTS                                                                            \
  (MV_CHANGE_COLUMNS | MV_CHANGE_GRAPH | MV_CHANGE_FEATURES | MV_CHANGE_SEED | MV_CHANGE_CLUSTERS)

G_DEFINE_FINAL_TYPE (MvSession, mv_session, G_TYPE_OBJECT)

static guint changed_signal;

static void
finalize (GObject *object)
{
  MvSession *self = MV_SESSION (object);

  mv_history_free (self->history);
  mv_filter_state_free (self->filter_state);
  /* A control may hold on to a group for a little longer. */
  for (guint i = 0; i < self->groups->len; i++)
    mv_options_attach (self->groups->pdata[i], NULL, NULL);
  g_ptr_array_unref (self->groups);
  g_hash_table_unref (self->own_changes);
  g_free (self->label);
  g_free (self->key);
  g_clear_pointer (&self->snapshot, mv_snapshot_unref);
  g_clear_pointer (&self->highlight, mv_bitset_unref);
  G_OBJECT_CLASS (mv_session_parent_class)->finalize (object);
}

static void
mv_session_class_init (MvSessionClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = finalize;
  changed_signal = g_signal_new ("changed", MV_TYPE_SESSION, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                 G_TYPE_NONE, 1, G_TYPE_UINT);
  g_signal_new ("narrowing", MV_TYPE_SESSION, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE,
                0);
}

static void
mv_session_init (MvSession *self)
{
  self->groups = g_ptr_array_new_with_free_func (g_object_unref);
  self->history = mv_history_new ();
  self->filter_state = mv_filter_state_new (self);
  self->own_changes = g_hash_table_new (NULL, NULL);
  self->hover = MV_NONE;
}

MvSession *
mv_session_new (void)
{
  MvSession *self = g_object_new (MV_TYPE_SESSION, NULL);
  g_autoptr (MvTable) table = mv_table_new (0);
  g_autoptr (MvBitset) none = mv_bitset_new (0);
  g_autoptr (MvEdges) edges = mv_edges_new (NULL, NULL, none, table);
  g_autoptr (MvNetwork) network = mv_network_new (g_new0 (char *, 1), table, edges, NULL);

  mv_settings_install (self);
  mv_session_begin_restore (self);
  mv_session_set (self, MV_DATA, "network", network, NULL);
  mv_session_set (self, MV_SELECTION, "nodes", none, NULL);
  mv_session_set (self, MV_APPEARANCE, "layout", "force", NULL);
  mv_session_end_restore (self);
  return self;
}

void
mv_session_add_group (MvSession *self, const char *name, MvOptions *group)
{
  mv_options_attach (group, name, self);
  g_ptr_array_add (self->groups, group);
}

MvOptions *
mv_session_get_group (MvSession *self, const char *name)
{
  for (guint i = 0; i < self->groups->len; i++)
    if (g_strcmp0 (mv_options_get_name (self->groups->pdata[i]), name) == 0)
      return self->groups->pdata[i];
  return NULL;
}

const GPtrArray *
mv_session_get_groups (MvSession *self)
{
  return self->groups;
}

/* The invariant of mv_session_end_restore(), which holds after every step too. */
static gboolean
fits_network (MvSession *self)
{
  guint n_nodes = mv_session_get_data (self)->n_nodes;

  for (MV_EACH_POINTER (MvOptions, group, self->groups)) {
    for (guint i = 0; i < mv_options_count (group); i++) {
      const char *name = mv_options_get_spec (group, i)->name;

      if (!mv_remap_fits (mv_options_peek (group, name), n_nodes)) {
        g_printerr ("%s.%s does not fit %u nodes\n", mv_options_get_name (group), name, n_nodes);
        return FALSE;
      }
    }
  }
  return TRUE;
}

static void
announce_step (MvSession *self)
{
  MV_CHECK (fits_network (self));
  mv_session_get_snapshot (self);

  MvChange changes = self->changes;

  self->changes = 0;
  g_hash_table_remove_all (self->own_changes);
  if (changes != 0)
    g_signal_emit (self, changed_signal, 0, changes);
}

void
mv_session_hold_controls (const MvSession *self, gboolean hold)
{
  for (guint i = 0; i < self->groups->len; i++)
    (hold ? g_object_freeze_notify : g_object_thaw_notify) (self->groups->pdata[i]);
}

void
mv_session_begin_keyed (MvSession *self, const char *label, const char *key)
{
  if (self->depth++ > 0)
    return;
  g_free (self->label);
  g_free (self->key);
  self->label = g_strdup (label);
  self->key = g_strdup (key);
}

void
mv_session_begin (MvSession *self, const char *label, gboolean merge)
{
  mv_session_begin_keyed (self, label, merge ? label : NULL);
}

void
mv_session_end (MvSession *self)
{
  if (self->depth == 1 && self->changes != 0) {
    mv_session_get_snapshot (self);
    for (MV_EACH_POINTER (MvOptions, group, self->groups)) {
      MvChange own = GPOINTER_TO_UINT (g_hash_table_lookup (self->own_changes, group));

      if (MV_OPTIONS_GET_CLASS (group)->follow != NULL)
        MV_OPTIONS_GET_CLASS (group)->follow (group, self, self->changes, own);
    }
    mv_history_commit (self->history, self->label, self->key);
    self->changes |= MV_CHANGE_HISTORY;
  }
  if (--self->depth == 0)
    announce_step (self);
}

void
mv_session_seal (MvSession *self)
{
  mv_history_seal (self->history);
}

/* With what was chosen, so that steps of one kind can be told apart. */
static char *
name_step (MvOptions *group, const MvOptionSpec *spec)
{
  const char *value = NULL;

  if (spec->type == MV_OPTION_NODE_COLUMN || spec->type == MV_OPTION_EDGE_COLUMN)
    value = mv_options_get_string (group, spec->name);
  if (spec->type == MV_OPTION_CHOICE && spec->choices[0].label != NULL)
    value = _ (spec->choices[mv_options_get_choice (group, spec->name)].label);
  /* Translators: a step in the history: a setting and its new value */
  return value ? mv_text_phrase (C_ ("step", "%s: %s"), _ (spec->label), value)
               : g_strdup (_ (spec->label));
}

void
mv_session_record (MvSession *self, MvOptions *group, const MvOptionSpec *spec,
                   const GValue *before)
{
  MvChange own = GPOINTER_TO_UINT (g_hash_table_lookup (self->own_changes, group));
  gboolean of_network =
      G_VALUE_HOLDS (before, MV_TYPE_NETWORK) && group == mv_session_get_group (self, MV_DATA);
  gboolean refilters =
      !self->refiltering && (of_network || (spec->change & (MV_CHANGE_FILTERS | MV_CHANGE_GRAPH)));

  self->changes |= spec->change;
  self->outdated |= spec->change & SNAPSHOT_INPUTS;
  if (self->restoring) {
    self->refilter_due |= refilters;
    self->has_new_network |= of_network;
    return;
  }
  g_hash_table_insert (self->own_changes, group, GUINT_TO_POINTER (own | spec->change));

  g_autofree char *label = self->depth == 0 ? name_step (group, spec) : NULL;
  g_autofree char *key = spec->type == MV_OPTION_REAL || spec->type == MV_OPTION_INT
                             ? g_strconcat (mv_options_get_name (group), ".", spec->name, NULL)
                             : NULL;

  mv_session_begin_keyed (self, label, key);
  mv_history_record (self->history, group, spec, before);
  if (refilters)
    mv_session_refilter (self,
                         of_network ? g_value_get_boxed (before) : mv_session_get_whole (self));
  mv_session_end (self);
}

void
mv_session_begin_restore (MvSession *self)
{
  g_return_if_fail (self->depth == 0);
  self->depth++;
  self->restoring = TRUE;
  mv_session_hold_controls (self, TRUE);
}

void
mv_session_end_restore (MvSession *self)
{
  if (self->refilter_due)
    mv_session_refilter (self, self->has_new_network ? NULL : mv_session_get_whole (self));
  mv_session_hold_controls (self, FALSE);
  self->depth--;
  self->restoring = self->refiltering = self->refilter_due = self->has_new_network = FALSE;
  announce_step (self);
}

void
mv_session_settle (MvSession *self, MvOptions *group, const char *name, gconstpointer value)
{
  mv_session_begin_restore (self);
  g_object_set (group, name, value, NULL);
  mv_session_end_restore (self);
}

void
mv_session_announce (MvSession *self, MvChange change)
{
  if (self->depth > 0)
    self->changes |= change;
  else
    g_signal_emit (self, changed_signal, 0, change);
}
