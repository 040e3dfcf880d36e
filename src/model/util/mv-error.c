#include "model/util/mv-error.h"

G_DEFINE_QUARK (mv_error, mv_error)

gboolean
mv_usage_error (GError **error, const char *format, ...)
{
  va_list args;

  va_start (args, format);
  g_propagate_error (error, g_error_new_valist (MV_ERROR, MV_ERROR_USAGE, format, args));
  va_end (args);
  return FALSE;
}
