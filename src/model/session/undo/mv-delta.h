/* What is needed to rebuild a value from a similar one, its base: a stream that is written once
 * and then read in the same order, with the same base. It never leaves memory. */
#pragma once
#include <glib.h>

typedef struct _MvDelta MvDelta;

MvDelta *mv_delta_new (void);
void mv_delta_free (MvDelta *self);

/* Ends the writing, and returns the bytes that it takes. */
gsize mv_delta_close (MvDelta *self);

void mv_delta_put_uint (MvDelta *self, guint32 number);
guint32 mv_delta_get_uint (MvDelta *self);

/* The text that is read belongs to the stream. */
void mv_delta_put_text (MvDelta *self, const char *text);
const char *mv_delta_get_text (MvDelta *self);

/* Takes over something that is kept as it is and weighs `size` bytes. Reading lends it. */
void mv_delta_put_pointer (MvDelta *self, gpointer pointer, GDestroyNotify release, gsize size);
gconstpointer mv_delta_get_pointer (MvDelta *self);

/* Cheap if some items have been changed, or some left out, or some put in. The result has room for
 * one item more. */
void mv_delta_put_items (MvDelta *self, const void *items, guint n, const void *base, guint n_base,
                         gsize size);
void *mv_delta_get_items (MvDelta *self, guint *n, const void *base, gsize size);

/* Lists that end with NULL, in any order. `base` may be NULL. `places` receives, for each string of
 * the base, its place in the list or MV_NONE. */
void mv_delta_put_strings (MvDelta *self, char *const *strings, char *const *base,
                           guint32 **places);
char **mv_delta_get_strings (MvDelta *self, char *const *base, guint32 **places);
