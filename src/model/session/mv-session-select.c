/* The nodes that are selected, hovered over or highlighted in every view. */
#include "model/session/mv-session-private.h"

#include <glib/gi18n.h>

const MvBitset *
mv_session_get_selection (MvSession *self)
{
  return mv_options_get_boxed (mv_session_get_group (self, MV_SELECTION), "nodes");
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
  mv_session_announce (self, MV_CHANGE_HOVER);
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
  mv_session_announce (self, MV_CHANGE_HIGHLIGHT);
}
