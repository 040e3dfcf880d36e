#include "io/source/mv-limits.h"

#include "io/source/mv-input-error.h"
#include "model/util/mv-text.h"

#include <glib/gi18n.h>

/* clang-format off */
static struct {
  guint64 value;
  const char *excess;
} limits[MV_N_LIMITS] = {
  { 2000000000, N_ ("The file holds more than %s bytes, which is the limit") },
  { 10000000, N_ ("There are more than %s nodes or values in a line, which is the limit") },
  { 50000000, N_ ("There are more than %s edges or rows, which is the limit") },
  { 200000, N_ ("There are more than %s columns, which is the limit") },
  { 100000000, N_ ("A value is longer than %s bytes, which is the limit") },
  { 256, N_ ("The file is nested more than %s levels deep, which is the limit") },
  { 1000, N_ ("The keys of nested lists are longer than %s bytes, which is the limit") },
  { 1000, N_ ("The workbook has more than %s sheets, which is the limit") },
  { 500000000, N_ ("More than %s cells of the table are left out, which is the limit") },
  { 2000000, N_ ("More than %s vertices are declared and never listed, which is the limit") },
  { 1000, N_ ("More than %s files would make one network, which is the limit") },
};
/* clang-format on */

guint64
mv_limit_get (MvLimit limit)
{
  return limits[limit].value;
}

void
mv_limit_set (MvLimit limit, guint64 value)
{
  limits[limit].value = value;
}

gboolean
mv_limit_check (MvLimit limit, guint64 count, const char *file, guint line, GError **error)
{
  if (G_LIKELY (count <= limits[limit].value))
    return TRUE;

  g_autofree char *most = mv_text_count ((guint) limits[limit].value);
  g_autoptr (GString) cause = g_string_new (_ (limits[limit].excess));

  g_string_replace (cause, "%s", most, 1);
  return mv_input_error (error, file, line, "%s", cause->str);
}
