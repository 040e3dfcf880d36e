/* Reference counting for an immutable struct that comes from g_atomic_rc_box_new0(). */
#pragma once
#include <glib.h>

/* Defines prefix_ref() and prefix_unref(). `clear` takes a Type *, and frees what the struct points
 * to; it may be NULL. */
/* NOLINTBEGIN(bugprone-macro-parentheses) */
#define MV_DEFINE_SHARED(Type, prefix, clear)                                                      \
  Type *prefix##_ref (const Type *self)                                                            \
  {                                                                                                \
    return g_atomic_rc_box_acquire ((Type *) self);                                                \
  }                                                                                                \
  void prefix##_unref (Type *self)                                                                 \
  {                                                                                                \
    g_atomic_rc_box_release_full (self, (GDestroyNotify) (clear));                                 \
  }
/* NOLINTEND(bugprone-macro-parentheses) */
