/* The rest of mv-filtering.h is in mv-session.c. */
#include "model/filter/mv-filtering.h"

#include <glib/gi18n.h>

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
