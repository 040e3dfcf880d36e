#include "io/tables/mv-value-set.h"

#include "io/tables/mv-table-heuristics.h"
#include "model/util/mv-each.h"
#include "model/util/mv-parse.h"

#define SAMPLED 512
#define DIGITS "0123456789"

static gboolean
is_used (const MvValueSet *self, guint code)
{
  return (self->counts == NULL || self->counts[code] > 0) &&
         *mv_dictionary_get (self->texts, code) != '\0';
}

static gboolean
read_integer (const char *text, gint64 *value)
{
  const char *digits = text + (*text == '-'), *p = digits;

  for (*value = 0; g_ascii_isdigit (*p) && p - digits < 18; p++)
    *value = 10 * *value + (*p - '0');
  *value = *text == '-' ? -*value : *value;
  return p > digits && (*p == '\0' || g_str_equal (p, ".0"));
}

static void
find_range (MvValueSet *self)
{
  self->min = G_MAXINT64;
  self->max = G_MININT64;
  for (guint code = 0; code < mv_dictionary_size (self->texts); code++) {
    gint64 value;

    if (is_used (self, code) && read_integer (mv_dictionary_get (self->texts, code), &value)) {
      self->min = MIN (self->min, value);
      self->max = MAX (self->max, value);
    }
  }
  self->integers = self->min <= self->max;
}

static char *
find_prefix (const MvValueSet *self)
{
  const char *first = mv_dictionary_get (self->texts, g_array_index (self->sample, guint32, 0));
  gsize length = strcspn (first, DIGITS);

  for (MV_EACH (const guint32, code, self->sample)) {
    const char *text = mv_dictionary_get (self->texts, *code);

    if (length == 0 || strncmp (text, first, length) != 0 || text[length] == '\0' ||
        text[length + strspn (text + length, DIGITS)] != '\0')
      return NULL;
  }
  return g_strndup (first, length);
}

static void
describe (MvValueSet *self)
{
  guint n_present = 0, n_numbers = 0, n_fractions = 0, n_dates = 0;

  for (MV_EACH (const guint32, code, self->sample)) {
    const char *text = mv_dictionary_get (self->texts, *code);
    gint64 integer;
    double date;

    if (mv_parse_is_missing (text))
      continue;
    n_present++;
    if (read_integer (text, &integer)) {
      n_numbers++;
    } else if (mv_is_number (text)) {
      n_numbers++;
      n_fractions += strpbrk (text, ".,") != NULL && strstr (text, "e+") == NULL;
    } else if (n_dates + 1 == n_present) {
      n_dates += mv_parse_date (text, TRUE, &date) || mv_parse_date (text, FALSE, &date);
    }
  }
  self->numbers = n_present > 0 && n_numbers == n_present;
  self->fractions = self->numbers && n_fractions > 0;
  self->dates = n_present > 0 && n_dates == n_present;
  if (self->numbers && !self->fractions)
    find_range (self);
  else if (!self->numbers && n_present > 0)
    self->prefix = find_prefix (self);
}

/* Takes over `counts`. */
static MvValueSet *
create (const MvDictionary *texts, guint32 *counts)
{
  MvValueSet *self = g_new0 (MvValueSet, 1);
  guint stride = mv_dictionary_size (texts) / SAMPLED + 1;

  self->texts = texts;
  self->counts = counts;
  self->sample = g_array_new (FALSE, FALSE, sizeof (guint32));
  self->shared = g_hash_table_new (NULL, NULL);
  for (guint32 code = 0; code < mv_dictionary_size (texts); code++) {
    if (!is_used (self, code))
      continue;
    if (self->n_distinct++ % stride == 0)
      g_array_append_val (self->sample, code);
    self->n_values += counts ? counts[code] : 1;
  }
  describe (self);
  return self;
}

MvValueSet *
mv_value_set_new (const MvCells *cells, guint n_rows)
{
  return create (cells->texts, mv_cells_dup_counts (cells, n_rows));
}

MvValueSet *
mv_value_set_new_for_texts (const MvDictionary *texts)
{
  return create (texts, NULL);
}

void
mv_value_set_free (MvValueSet *self)
{
  if (self == NULL)
    return;
  g_free (self->prefix);
  g_free (self->counts);
  g_array_unref (self->sample);
  g_hash_table_unref (self->shared);
  g_free (self);
}

gboolean
mv_value_set_has (const MvValueSet *self, const char *text)
{
  guint code = mv_dictionary_find (self->texts, text);

  return code != MV_NONE && is_used (self, code);
}

static gboolean
has_respelled (const MvValueSet *self, const char *text)
{
  g_autofree char *other = g_str_has_suffix (text, ".0") ? g_strndup (text, strlen (text) - 2)
                                                         : g_strconcat (text, ".0", NULL);

  return mv_value_set_has (self, other);
}

static gboolean
has_in_other_case (const MvValueSet *self, const char *text)
{
  g_autofree char *lower = g_utf8_strdown (text, -1), *upper = g_utf8_strup (text, -1);

  if (mv_value_set_has (self, lower) || mv_value_set_has (self, upper))
    return TRUE;
  *lower = g_ascii_toupper (*lower);
  return mv_value_set_has (self, lower);
}

/* How many of the sample of `a` are in `b`, as they are or else with the prefix of `b`. The second
 * count is returned as a negative one. */
static int
count_hits (const MvValueSet *a, const MvValueSet *b)
{
  int n = 0;

  for (MV_EACH (const guint32, code, a->sample)) {
    const char *text = mv_dictionary_get (a->texts, *code);

    n += mv_value_set_has (b, text) || (a->integers && b->integers && has_respelled (b, text));
  }
  if (n == 0 && !a->numbers && !b->numbers)
    for (MV_EACH (const guint32, code, a->sample))
      n += has_in_other_case (b, mv_dictionary_get (a->texts, *code));
  if (n > 0 || !((a->prefix != NULL && b->integers) || (b->prefix != NULL && a->integers)))
    return n;
  for (MV_EACH (const guint32, code, a->sample)) {
    const char *text = mv_dictionary_get (a->texts, *code);
    g_autofree char *longer = a->prefix ? NULL : g_strconcat (b->prefix, text, NULL);

    n -= mv_value_set_has (b, a->prefix ? text + strlen (a->prefix) : longer);
  }
  return n;
}

static double
estimate_shared (const MvValueSet *a, const MvValueSet *b)
{
  const MvValueSet *small = a->n_distinct <= b->n_distinct ? a : b, *large = small == a ? b : a;
  gpointer hits;

  if (small->n_distinct == 0)
    return 0;
  if (!g_hash_table_lookup_extended (small->shared, large, NULL, &hits)) {
    hits = GINT_TO_POINTER (count_hits (small, large));
    g_hash_table_insert (small->shared, (gpointer) large, hits);
  }
  return (double) GPOINTER_TO_INT (hits) * small->n_distinct / small->sample->len;
}

double
mv_value_set_count_shared (const MvValueSet *a, const MvValueSet *b)
{
  double n = estimate_shared (a, b);

  return MAX (n, 0);
}

double
mv_value_set_count_similar (const MvValueSet *a, const MvValueSet *b)
{
  double n = estimate_shared (a, b);

  return n >= 0 ? n : -2 * n > MAX (a->n_distinct, b->n_distinct) ? -n : 0;
}

gboolean
mv_value_set_counts_up (const MvValueSet *self)
{
  return self->integers && (self->min == 0 || self->min == 1) &&
         self->max - self->min + 1 == self->n_distinct;
}

gboolean
mv_value_set_holds_timestamps (const MvValueSet *self)
{
  const gint64 first = 315532800, last = 2208988800;

  return self->integers && ((self->min >= first && self->max <= last) ||
                            (self->min >= 1000 * first && self->max <= 1000 * last));
}

MvCells *
mv_cells_with_prefix (const MvCells *cells, guint n_rows, const char *removed, const char *added)
{
  MvCells *self = mv_cells_new (cells->name, cells->file);
  g_autofree guint32 *codes = mv_cells_dup_codes (cells, n_rows);
  g_autoptr (GString) id = g_string_new (NULL);

  for (guint row = 0; row < n_rows; row++) {
    const char *text = mv_dictionary_get (cells->texts, codes[row]);

    if (codes[row] == MV_BLANK)
      continue;
    g_string_append (g_string_assign (id, added),
                     text + (g_str_has_prefix (text, removed) ? strlen (removed) : 0));
    mv_cells_set (self, row, id->str, g_array_index (cells->lines, guint32, codes[row]));
  }
  return self;
}
