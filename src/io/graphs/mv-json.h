/* Walks JSON in place. json-glib refuses the NaN that Python writes for a missing value, keeps no
 * line for a value, and builds a tree of many times the file's size that cannot be cancelled. */
#pragma once
#include "io/source/mv-source.h"

/* The start of a value; `text` is NULL for none. All but the first function need checked text. */
typedef struct {
  const char *text;
  guint line;
} MvJson;

/* Checks the whole text, and finds its one value. Comments may stand before that. */
gboolean mv_json_open (const MvSource *source, MvJson *root, GError **error);

static inline gboolean
mv_json_is (MvJson value, char first)
{
  return value.text != NULL && *value.text == first;
}

/* Steps through an array or an object. `item` starts out as the container itself and `first` as
 * TRUE. `key` receives a member's name, and may be NULL. */
gboolean mv_json_next (MvJson *item, gboolean *first, gboolean keyed, GString *key);

#define MV_JSON_FOREACH(item, container, key)                                                      \
  for (struct {                                                                                    \
         MvJson value;                                                                             \
         gboolean first;                                                                           \
       }(item) = { container, TRUE };                                                              \
       (mv_json_is (container, '{') || mv_json_is (container, '[')) &&                             \
       mv_json_next (&(item).value, &(item).first, mv_json_is (container, '{'), key);)

/* The member of this name, if `object` is an object and has one. */
MvJson mv_json_get (MvJson object, const char *name);

/* Appends a string without its quotes and escapes, nothing for null, and all else as it stands. */
void mv_json_append (MvJson value, GString *out);
