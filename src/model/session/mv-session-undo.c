/* Moving through a session's history, and the point of it that has been saved. */
#include "model/session/mv-session-private.h"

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
  /* An undo step includes the filter state that it caused, so the filters need not run again. */
  self->refilter_due = FALSE;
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

void
mv_session_mark_saved (MvSession *self, guint64 revision)
{
  self->saved_revision = revision;
  mv_session_announce (self, MV_CHANGE_HISTORY);
}

gboolean
mv_session_is_modified (MvSession *self)
{
  return mv_history_get_revision (self->history) != self->saved_revision;
}
