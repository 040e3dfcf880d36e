#include "layout/layers/mv-cache-key.h"

gboolean
mv_cache_key_renew (MvCacheKey *self, MvOptions *group, const char *ignored)
{
  const MvSnapshot *snapshot = mv_session_get_snapshot (mv_options_get_session (group));
  g_autoptr (GString) options = g_string_new (NULL);

  for (guint i = 0; i < mv_options_count (group); i++) {
    const MvOptionSpec *spec = mv_options_get_spec (group, i);

    if (spec->change == MV_CHANGE_LAYOUT && g_strcmp0 (spec->name, ignored) != 0) {
      g_autofree char *value = g_strdup_value_contents (mv_options_peek (group, spec->name));

      g_string_append_printf (options, "%s\n", value);
    }
  }
  if (snapshot == self->snapshot && g_str_equal (options->str, self->options))
    return FALSE;
  mv_cache_key_clear (self);
  *self = (MvCacheKey){ mv_snapshot_ref (snapshot), g_strdup (options->str) };
  return TRUE;
}

void
mv_cache_key_clear (MvCacheKey *self)
{
  g_clear_pointer (&self->snapshot, mv_snapshot_unref);
  g_clear_pointer (&self->options, g_free);
}
