/* Assertions for code that is too hot to bear them in a release. Debug and sanitized builds define
 * MV_CHECKS, and abort at a failed one. Other builds compile the condition but never evaluate it.
 */
#pragma once
#include <glib.h>

#ifdef MV_CHECKS
#define MV_CHECK(condition) g_assert (condition)
#else
#define MV_CHECK(condition) ((void) (0 && (condition)))
#endif
