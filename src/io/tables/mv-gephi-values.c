#include "io/tables/mv-gephi-values.h"

#include "io/tables/mv-numeric.h"
#include "model/util/mv-parse.h"

#include <math.h>

/* Returns the place of the comma or the bracket after the item, or of the text's end. */
static const char *
read_item (const char *p, GString *item)
{
  p += strspn (p, " ");
  if (*p != '"' && *p != '\'') {
    gsize length = strcspn (p, ",])");

    g_strchomp (g_string_append_len (item, p, (gssize) length)->str);
    return p + length;
  }

  const char quote = *p++;

  for (; *p != '\0' && *p != quote; p++) {
    p += *p == '\\' && (p[1] == quote || p[1] == '\\');
    g_string_append_c (item, *p);
  }
  p += *p != '\0';
  return p + strspn (p, " ");
}

GPtrArray *
mv_gephi_split (const char *text)
{
  if (*text != '<')
    return NULL;

  g_autoptr (GPtrArray) groups = g_ptr_array_new_with_free_func ((GDestroyNotify) g_strfreev);
  g_autoptr (GString) item = g_string_new (NULL);
  const char *p = text + 1;

  if (g_str_equal (text, "<empty>"))
    return g_steal_pointer (&groups);
  while (*p == '[' || *p == '(') {
    g_autoptr (GStrvBuilder) items = g_strv_builder_new ();

    do {
      p = read_item (p + 1, g_string_truncate (item, 0));
      g_strv_builder_add (items, item->str);
    } while (*p == ',');
    if (*p != ']' && *p != ')')
      return NULL;
    g_ptr_array_add (groups, g_strv_builder_end (items));
    p += 1 + strspn (p + 1, "; ");
  }
  return groups->len > 0 && g_str_equal (p, ">") ? g_steal_pointer (&groups) : NULL;
}

double
mv_gephi_parse_time (const char *text)
{
  double time;

  if (text == NULL)
    return NAN;
  if (mv_parse_number (text, MV_NUMBER_PLAIN, &time) || mv_parse_date (text, TRUE, &time))
    return time;
  if (mv_numeric_is_infinite (text))
    return *text == '-' ? -HUGE_VAL : HUGE_VAL;
  return NAN;
}

void
mv_span_add (MvSpan *self, const char *start, const char *end)
{
  for (guint side = 0; side < 2; side++) {
    const char *text = side == 0 ? start : end;
    gboolean is_open = text == NULL || mv_numeric_is_infinite (text);

    if (self->n_spells > 0 && !is_open) {
      double time = mv_gephi_parse_time (text), known = mv_gephi_parse_time (self->ends[side]);

      /* Times that cannot be compared are taken to stand in order. */
      if (self->ends[side] == NULL || (side == 0 ? !(time < known) : time <= known))
        continue;
    }
    g_free (self->ends[side]);
    self->ends[side] = is_open ? NULL : g_strdup (text);
  }
  self->n_spells++;
}

gboolean
mv_span_add_list (MvSpan *self, const char *text)
{
  g_autoptr (GPtrArray) groups = mv_gephi_split (text);

  for (guint i = 0; groups != NULL && i < groups->len; i++) {
    char *const *times = groups->pdata[i];

    if (times[1] != NULL && times[2] == NULL)
      mv_span_add (self, times[0], times[1]);
    else
      for (; *times != NULL; times++)
        mv_span_add (self, *times, *times);
  }
  return groups != NULL;
}

void
mv_span_clear (MvSpan *self)
{
  g_clear_pointer (&self->ends[0], g_free);
  g_clear_pointer (&self->ends[1], g_free);
  self->n_spells = 0;
}
