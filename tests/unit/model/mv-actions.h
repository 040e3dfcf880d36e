/* Random things that a user might do to a session. */
#pragma once
#include "model/session/mv-session.h"

typedef enum {
  ACTION_SETTING,
  ACTION_SELECT,
  ACTION_DRAG,
  ACTION_CELL,
  ACTION_COLUMN,
  ACTION_ADD,
  ACTION_DELETE,
  ACTION_FILTER,
  N_ACTIONS,
} Action;

/* Makes at most one undo step. The session comes from mv_layouts_new_session(). */
void act (MvSession *session, Action action, GRand *random);
