#include "model/mv-session.h"

#include "model/filter/mv-filtering.h"
#include "model/filter/mv-sieve.h"
#include "model/mv-history.h"
#include "model/mv-options-private.h"

#include <glib/gi18n.h>

#define SNAPSHOT_INPUTS                                                                            \
  (MV_CHANGE_COLUMNS | MV_CHANGE_GRAPH | MV_CHANGE_FEATURES | MV_CHANGE_SEED | MV_CHANGE_CLUSTERS)

#define SHOWN_COPY "mv-shown-copy"

struct _MvSession {
  GObject parent_instance;
  GPtrArray *groups;
  MvHistory *history;
  guint64 saved_revision;

  /* The step that is being made. */
  guint depth;
  char *label;
  gboolean merge;
  gboolean restoring;
  MvChange changes;
  GHashTable *own_changes; /* group -> MvChange */

  MvSieve *sieve;
  gboolean sifting;                   /* the sieve is at work, or is about to be */
  gboolean sift_due, has_new_network; /* while restoring */

  MvSnapshot *snapshot;
  MvChange outdated; /* what has changed since the snapshot was taken */

  guint hover;
  MvBitset *highlight;
};

G_DEFINE_FINAL_TYPE (MvSession, mv_session, G_TYPE_OBJECT)

static guint changed_signal;

static void
finalize (GObject *object)
{
  MvSession *self = MV_SESSION (object);

  mv_history_free (self->history);
  mv_sieve_free (self->sieve);
  /* A control may hold on to a group for a little longer. */
  for (guint i = 0; i < self->groups->len; i++)
    mv_options_attach (self->groups->pdata[i], NULL, NULL);
  g_ptr_array_unref (self->groups);
  g_hash_table_unref (self->own_changes);
  g_free (self->label);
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
  self->sieve = mv_sieve_new (self);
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
  g_object_set (mv_session_get_group (self, MV_DATA), "network", network, NULL);
  g_object_set (mv_session_get_group (self, MV_SELECTION), "nodes", none, NULL);
  g_object_set (mv_session_get_group (self, MV_APPEARANCE), "layout", "force", NULL);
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

GPtrArray *
mv_session_copy_groups (MvSession *self)
{
  GPtrArray *copies = g_ptr_array_new_with_free_func (g_object_unref);

  for (guint i = 0; i < self->groups->len; i++) {
    MvOptions *copy = mv_options_copy (self->groups->pdata[i]);

    if (mv_sieve_widen (self->sieve, copy))
      g_object_set_data_full (G_OBJECT (copy), SHOWN_COPY, mv_options_copy (self->groups->pdata[i]),
                              g_object_unref);
    g_ptr_array_add (copies, copy);
  }
  return copies;
}

MvOptions *
mv_session_get_shown_copy (MvOptions *copy)
{
  return g_object_get_data (G_OBJECT (copy), SHOWN_COPY);
}

const MvCut *
mv_session_get_cut (MvSession *self)
{
  return mv_sieve_get_cut (self->sieve);
}

const MvSnapshot *
mv_session_get_whole_snapshot (MvSession *self)
{
  return mv_sieve_get_whole (self->sieve);
}

/* Controls must not look at the session while its values disagree on the number of nodes. */
static void
for_each_group (const MvSession *self, void (*func) (GObject *group))
{
  for (guint i = 0; i < self->groups->len; i++)
    func (self->groups->pdata[i]);
}

static void
sift (MvSession *self, const MvNetwork *before)
{
  self->sifting = TRUE;
  for_each_group (self, g_object_freeze_notify);
  mv_sieve_update (self->sieve, before);
  self->sifting = FALSE;
  for_each_group (self, g_object_thaw_notify);
}

void
mv_session_set_whole (MvSession *self, const MvNetwork *network, const char *const *stack)
{
  g_autoptr (MvNetwork) before = mv_network_ref (mv_session_get_whole (self));

  mv_session_begin (self, _ ("Data"), FALSE);
  for_each_group (self, g_object_freeze_notify);
  self->sifting = TRUE;
  g_object_set (mv_session_get_group (self, MV_FILTERS), "stack", *stack ? stack : NULL, NULL);
  g_object_set (mv_session_get_group (self, MV_DATA), "network", network, NULL);
  sift (self, before);
  for_each_group (self, g_object_thaw_notify);
  mv_session_end (self);
}

const MvNetwork *
mv_session_get_data (MvSession *self)
{
  const MvCut *cut = mv_session_get_cut (self);

  return cut ? cut->part : mv_session_get_whole (self);
}

const MvNetwork *
mv_session_get_whole (MvSession *self)
{
  return mv_options_get_boxed (mv_session_get_group (self, MV_DATA), "network");
}

void
mv_session_put_column (MvSession *self, const MvColumn *column)
{
  const MvCut *cut = mv_session_get_cut (self);
  const MvColumn *old = mv_table_find (mv_session_get_whole (self)->nodes, column->name);
  g_autoptr (MvColumn) whole =
      cut && cut->part->n_nodes < cut->whole->n_nodes
          ? mv_column_overlay (old && old->kind == column->kind ? old : NULL, column, cut->nodes)
          : mv_column_ref (column);
  g_autoptr (MvNetwork) network = mv_network_with_column (mv_session_get_whole (self), whole);

  g_object_set (mv_session_get_group (self, MV_DATA), "network", network, NULL);
}

const MvBitset *
mv_session_get_selection (MvSession *self)
{
  return mv_options_get_boxed (mv_session_get_group (self, MV_SELECTION), "nodes");
}

const MvClustering *
mv_session_get_clustering (MvSession *self)
{
  return mv_options_get_boxed (mv_session_get_group (self, MV_KMEANS), "result");
}

/* Taking a snapshot shows what a change has led to, such as new edges to a new degree and so to
 * new features. That joins the changes of the present step. */
const MvSnapshot *
mv_session_get_snapshot (MvSession *self)
{
  if (self->outdated == 0)
    return self->snapshot;

  g_autoptr (MvSnapshot) old = self->snapshot;
  const MvClustering *clustering = mv_session_get_clustering (self);
  const MvNetwork *data = mv_session_get_data (self);
  gboolean same_graph = old != NULL && !(self->outdated & MV_CHANGE_GRAPH) &&
                        old->network->edges == data->edges && old->network->ids == data->ids;

  self->snapshot =
      mv_snapshot_new (mv_session_get_group (self, MV_DATA), clustering ? clustering->column : NULL,
                       same_graph ? old : NULL);
  self->outdated = 0;
  if (old == NULL || !mv_network_has_same_nodes (old->network, data)) {
    self->changes |= MV_CHANGE_NODES | MV_CHANGE_FEATURES | MV_CHANGE_COLUMNS | MV_CHANGE_SELECTION;
    self->hover = MV_NONE;
    g_clear_pointer (&self->highlight, mv_bitset_unref);
  }
  if (!same_graph)
    self->changes |= MV_CHANGE_GRAPH;
  if (old == NULL || !mv_table_same (old->active, self->snapshot->active))
    self->changes |= MV_CHANGE_FEATURES;
  if (old == NULL || !mv_table_same (old->network->nodes, self->snapshot->network->nodes))
    self->changes |= MV_CHANGE_COLUMNS;
  return self->snapshot;
}

static void
announce (MvSession *self)
{
  mv_session_get_snapshot (self);

  MvChange changes = self->changes;

  self->changes = 0;
  g_hash_table_remove_all (self->own_changes);
  if (changes != 0)
    g_signal_emit (self, changed_signal, 0, changes);
}

void
mv_session_begin (MvSession *self, const char *label, gboolean merge)
{
  if (self->depth++ > 0)
    return;
  g_free (self->label);
  self->label = g_strdup (label);
  self->merge = merge;
}

void
mv_session_end (MvSession *self)
{
  if (self->depth == 1 && self->changes != 0) {
    mv_session_get_snapshot (self);
    for (guint i = 0; i < self->groups->len; i++) {
      MvOptions *group = self->groups->pdata[i];
      MvChange own = GPOINTER_TO_UINT (g_hash_table_lookup (self->own_changes, group));

      if (MV_OPTIONS_GET_CLASS (group)->follow != NULL)
        MV_OPTIONS_GET_CLASS (group)->follow (group, self, self->changes, own);
    }
    mv_history_commit (self->history, self->label, self->merge);
    self->changes |= MV_CHANGE_HISTORY;
  }
  if (--self->depth == 0)
    announce (self);
}

void
mv_session_seal (MvSession *self)
{
  mv_history_seal (self->history);
}

void
mv_session_record (MvSession *self, MvOptions *group, const MvOptionSpec *spec,
                   const GValue *before)
{
  MvChange own = GPOINTER_TO_UINT (g_hash_table_lookup (self->own_changes, group));
  gboolean of_network =
      G_VALUE_HOLDS (before, MV_TYPE_NETWORK) && group == mv_session_get_group (self, MV_DATA);
  gboolean sifts =
      !self->sifting && (of_network || (spec->change & (MV_CHANGE_FILTERS | MV_CHANGE_GRAPH)));

  self->changes |= spec->change;
  self->outdated |= spec->change & SNAPSHOT_INPUTS;
  if (self->restoring) {
    self->sift_due |= sifts;
    self->has_new_network |= of_network;
    return;
  }
  g_hash_table_insert (self->own_changes, group, GUINT_TO_POINTER (own | spec->change));
  mv_session_begin (self, _ (spec->label),
                    spec->type == MV_OPTION_REAL || spec->type == MV_OPTION_INT);
  mv_history_record (self->history, group, spec, before);
  if (sifts)
    sift (self, of_network ? g_value_get_boxed (before) : mv_session_get_whole (self));
  mv_session_end (self);
}

void
mv_session_begin_restore (MvSession *self)
{
  g_return_if_fail (self->depth == 0);
  self->depth++;
  self->restoring = TRUE;
  for_each_group (self, g_object_freeze_notify);
}

void
mv_session_borrow_graph (MvSession *self, MvSession *original)
{
  g_clear_pointer (&self->snapshot, mv_snapshot_unref);
  self->snapshot = mv_snapshot_ref (mv_session_get_snapshot (original));
  self->outdated = MV_CHANGE_COLUMNS;
}

void
mv_session_end_restore (MvSession *self)
{
  if (self->sift_due)
    sift (self, self->has_new_network ? NULL : mv_session_get_whole (self));
  for_each_group (self, g_object_thaw_notify);
  self->depth--;
  self->restoring = self->sift_due = self->has_new_network = FALSE;
  announce (self);
}

void
mv_session_settle (MvSession *self, MvOptions *group, const char *name, gconstpointer value)
{
  mv_session_begin_restore (self);
  g_object_set (group, name, value, NULL);
  mv_session_end_restore (self);
}

const char *
mv_session_get_undo_label (MvSession *self)
{
  return mv_history_get_label (self->history, FALSE);
}

const char *
mv_session_get_redo_label (MvSession *self)
{
  return mv_history_get_label (self->history, TRUE);
}

static void
move (MvSession *self, gboolean ahead)
{
  mv_session_begin_restore (self);
  mv_history_move (self->history, ahead);
  /* What the sieve made of the step is part of it. */
  self->sift_due = FALSE;
  self->changes |= MV_CHANGE_HISTORY;
  mv_session_end_restore (self);
}

void
mv_session_undo (MvSession *self)
{
  move (self, FALSE);
}

void
mv_session_redo (MvSession *self)
{
  move (self, TRUE);
}

MvHistory *
mv_session_get_history (MvSession *self)
{
  return self->history;
}

GStrv
mv_session_list_steps (MvSession *self, guint *n_done)
{
  return mv_history_list (self->history, n_done);
}

void
mv_session_go_to_step (MvSession *self, guint n_done)
{
  guint present;
  g_auto (GStrv) labels = mv_history_list (self->history, &present);

  for (; present > n_done; present--)
    move (self, FALSE);
  for (; present < n_done; present++)
    move (self, TRUE);
}

guint64
mv_session_take_revision (MvSession *self)
{
  mv_history_seal (self->history);
  return mv_history_get_revision (self->history);
}

static void
announce_unrecorded (MvSession *self, MvChange change)
{
  if (self->depth > 0)
    self->changes |= change;
  else
    g_signal_emit (self, changed_signal, 0, change);
}

void
mv_session_mark_saved (MvSession *self, guint64 revision)
{
  self->saved_revision = revision;
  announce_unrecorded (self, MV_CHANGE_HISTORY);
}

gboolean
mv_session_is_modified (MvSession *self)
{
  return mv_history_get_revision (self->history) != self->saved_revision;
}

void
mv_session_select (MvSession *self, const MvBitset *nodes, MvOrigin origin, const char *column)
{
  MvOptions *group = mv_session_get_group (self, MV_SELECTION);
  gboolean empty = mv_bitset_is_empty (nodes);
  const char *origin_id = mv_options_find_spec (group, "origin")->choices[empty ? 0 : origin].id;

  g_return_if_fail (nodes->size == mv_session_get_data (self)->n_nodes);
  mv_session_begin (self, _ ("Selection"), FALSE);
  g_object_set (group, "nodes", nodes, "origin", origin_id, "origin-column", empty ? NULL : column,
                "attributes", NULL, "against", NULL, "against-name", NULL, NULL);
  mv_session_end (self);
}

guint
mv_session_get_hover (MvSession *self)
{
  return self->hover;
}

void
mv_session_set_hover (MvSession *self, guint node)
{
  if (self->hover == node)
    return;
  self->hover = node;
  announce_unrecorded (self, MV_CHANGE_HOVER);
}

const MvBitset *
mv_session_get_highlight (MvSession *self)
{
  return self->highlight;
}

void
mv_session_set_highlight (MvSession *self, const MvBitset *nodes)
{
  if (nodes == self->highlight ||
      (nodes && self->highlight && mv_bitset_equal (nodes, self->highlight)))
    return;
  g_clear_pointer (&self->highlight, mv_bitset_unref);
  self->highlight = nodes ? mv_bitset_ref (nodes) : NULL;
  announce_unrecorded (self, MV_CHANGE_HIGHLIGHT);
}
