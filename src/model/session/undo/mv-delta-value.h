/* The value of a boxed option as a difference from another of its type. Either may be NULL, unless
 * they are networks. */
#pragma once
#include "model/session/undo/mv-delta.h"

#include <glib-object.h>

void mv_delta_put_value (MvDelta *self, GType type, gconstpointer value, gconstpointer base);
gpointer mv_delta_get_value (MvDelta *self, GType type, gconstpointer base);
