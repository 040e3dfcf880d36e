/* The network of a session: the whole one, its filters, the part that they show, and the snapshot.
 */
#include "model/session/mv-session-private.h"

#include <glib/gi18n.h>

#define SHOWN_COPY "mv-shown-copy"

GPtrArray *
mv_session_copy_groups (MvSession *self)
{
  GPtrArray *copies = g_ptr_array_new_with_free_func (g_object_unref);

  for (guint i = 0; i < self->groups->len; i++) {
    MvOptions *copy = mv_options_copy (self->groups->pdata[i]);

    if (mv_filter_state_widen (self->filter_state, copy))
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

const MvSubnetwork *
mv_session_get_subnetwork (MvSession *self)
{
  return mv_filter_state_get_subnetwork (self->filter_state);
}

const MvSnapshot *
mv_session_get_whole_snapshot (MvSession *self)
{
  return mv_filter_state_get_whole (self->filter_state);
}

void
mv_session_refilter (MvSession *self, const MvNetwork *before)
{
  self->refiltering = TRUE;
  mv_session_hold_controls (self, TRUE);
  mv_filter_state_update (self->filter_state, before);
  self->refiltering = FALSE;
  mv_session_hold_controls (self, FALSE);
}

void
mv_session_set_whole (MvSession *self, const MvNetwork *network, const char *const *stack)
{
  g_autoptr (MvNetwork) before = mv_network_ref (mv_session_get_whole (self));

  mv_session_begin (self, _ ("Data"), FALSE);
  mv_session_hold_controls (self, TRUE);
  self->refiltering = TRUE;
  mv_session_set (self, MV_FILTERS, "stack", *stack ? stack : NULL, NULL);
  mv_session_set (self, MV_DATA, "network", network, NULL);
  mv_session_refilter (self, before);
  mv_session_hold_controls (self, FALSE);
  mv_session_end (self);
}

const MvNetwork *
mv_session_get_data (MvSession *self)
{
  const MvSubnetwork *subnetwork = mv_session_get_subnetwork (self);

  return subnetwork ? subnetwork->part : mv_session_get_whole (self);
}

const MvNetwork *
mv_session_get_whole (MvSession *self)
{
  return mv_options_get_boxed (mv_session_get_group (self, MV_DATA), "network");
}

void
mv_session_put_column (MvSession *self, const MvColumn *column)
{
  const MvSubnetwork *subnetwork = mv_session_get_subnetwork (self);
  const MvColumn *old = mv_table_find (mv_session_get_whole (self)->nodes, column->name);
  g_autoptr (MvColumn) whole =
      subnetwork && subnetwork->part->n_nodes < subnetwork->whole->n_nodes
          ? mv_column_overlay (old && old->kind == column->kind ? old : NULL, column,
                               subnetwork->nodes)
          : mv_column_ref (column);
  g_autoptr (MvNetwork) network = mv_network_with_column (mv_session_get_whole (self), whole);

  mv_session_set (self, MV_DATA, "network", network, NULL);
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

  self->snapshot = mv_snapshot_new (
      data, mv_session_get_group (self, MV_DATA), mv_session_get_group (self, MV_COMPARE),
      clustering ? clustering->column : NULL, same_graph ? old : NULL);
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

void
mv_session_assign (MvSession *self, MvSession *original,
                   gboolean (*keeps) (MvOptions *group, const char *name))
{
  g_return_if_fail (self->restoring);
  /* The original has applied the filters already. */
  self->refiltering = TRUE;
  mv_filter_state_assign (self->filter_state, original->filter_state);
  for (guint g = 0; g < original->groups->len; g++) {
    MvOptions *from = original->groups->pdata[g];

    for (guint i = 0; i < mv_options_count (from); i++) {
      const char *name = mv_options_get_spec (from, i)->name;

      if (keeps == NULL || !keeps (from, name))
        g_object_set_property (self->groups->pdata[g], name, mv_options_peek (from, name));
    }
  }
}

MvSession *
mv_session_copy (MvSession *self)
{
  MvSession *copy = mv_session_new ();

  for (guint g = copy->groups->len; g < self->groups->len; g++)
    mv_session_add_group (copy, mv_options_get_name (self->groups->pdata[g]),
                          g_object_new (G_OBJECT_TYPE (self->groups->pdata[g]), NULL));
  mv_session_begin_restore (copy);
  mv_session_assign (copy, self, NULL);
  mv_snapshot_unref (copy->snapshot);
  copy->snapshot = mv_snapshot_ref (mv_session_get_snapshot (self));
  copy->outdated = 0;
  mv_session_end_restore (copy);
  return copy;
}

const char *const *
mv_session_get_filters (MvSession *self)
{
  static const char *const none[] = { NULL };
  const char *const *stack =
      mv_options_get_names (mv_session_get_group (self, MV_FILTERS), "stack");

  return stack ? stack : none;
}

void
mv_session_put_filter (MvSession *self, guint place, const MvFilter *filter)
{
  MvOptions *group = mv_session_get_group (self, MV_FILTERS);
  const char *const *stack = mv_session_get_filters (self);
  g_autoptr (GStrvBuilder) builder = g_strv_builder_new ();
  g_autofree char *text = filter ? mv_filter_dup_text (filter) : NULL;

  for (guint i = 0; stack[i] != NULL; i++)
    if (i != place || text != NULL)
      g_strv_builder_add (builder, i == place ? text : stack[i]);
  if (place == MV_NONE)
    g_strv_builder_add (builder, text);

  g_auto (GStrv) texts = g_strv_builder_end (builder);

  mv_session_begin (self,
                    place == MV_NONE ? _ ("Add filter")
                    : filter         ? _ ("Filter")
                                     : _ ("Remove filter"),
                    FALSE);
  g_object_set (group, "stack", *texts ? texts : NULL, NULL);
  if (place == MV_NONE)
    g_object_set (group, "filtering", TRUE, NULL);
  mv_session_end (self);
}
