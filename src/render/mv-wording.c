#include "render/mv-wording.h"

#include "model/mv-text.h"

#include <glib/gi18n.h>
#include <math.h>

#define MAX_EXACT_DECIMALS 6
#define DECIMAL_SAMPLES 200
#define HUGE_NUMBER 1e15

#define N_MENTIONED 3

#define LEFT_TO_RIGHT_MARK "\xe2\x80\x8e"
#define ISOLATE "\xe2\x81\xa8"
#define END_OF_ISOLATE "\xe2\x81\xa9"

char *
mv_wording_value (const MvColumn *column, double value)
{
  if (isnan (value))
    return g_strdup ("–");
  if (column->kind != MV_KIND_DATE)
    /* Whole numbers are often years or codes, which rounding and grouping would spoil. */
    return value == floor (value) && fabs (value) < 1e5 ? g_strdup_printf ("%d", (int) value)
                                                        : mv_text_number (value);

  GString *out = g_string_new (NULL);
  double unit = column->max - column->min > 7 * 86400 ? 86400 : 1;

  mv_text_append_date (out, floor (value / unit) * unit);
  return g_string_free (out, FALSE);
}

char *
mv_wording_mean (const MvColumn *column, double mean)
{
  gboolean share = column->kind == MV_KIND_BINARY || !mv_column_is_numeric (column);

  if (share && !isnan (mean))
    return mv_text_percent (mean);
  return mv_wording_value (
      column, column->kind == MV_KIND_NUMBER && fabs (mean) >= 100 ? round (mean) : mean);
}

static gboolean
is_exact (double value, int decimals)
{
  double scaled = value * pow (10, decimals);

  return fabs (scaled - round (scaled)) <= fabs (scaled) * 1e-14;
}

MvDecimals
mv_wording_choose_decimals (const MvColumn *column)
{
  int needed = 0;

  for (guint k = 0; k < column->n_stored && needed <= MAX_EXACT_DECIMALS;
       k += column->n_stored / DECIMAL_SAMPLES + 1)
    while (needed <= MAX_EXACT_DECIMALS && fabs (column->values[k]) < HUGE_NUMBER &&
           !is_exact (column->values[k], needed))
      needed++;
  if (needed <= MAX_EXACT_DECIMALS)
    return (MvDecimals){ needed, FALSE };

  double digits = floor (log10 (fmax (fabs (column->min), fabs (column->max)))) + 1;

  return (MvDecimals){ (int) fmin (fmax (5 - digits, 2), 8), TRUE };
}

char *
mv_wording_aligned (double value, MvDecimals decimals)
{
  if (isnan (value))
    return g_strdup ("");
  if (fabs (value) >= HUGE_NUMBER || (!decimals.rounds && !is_exact (value, decimals.count)))
    return g_strdup_printf ("%.10g", value);
  if (decimals.rounds && value != 0 && fabs (value) < pow (10, 1 - decimals.count))
    return g_strdup_printf ("%.2g", value);
  return g_strdup_printf ("%.*f", decimals.count, value);
}

char *
mv_wording_cell (const MvColumn *column, guint node)
{
  GString *out = g_string_new (NULL);

  if (mv_bitset_has (column->missing, node))
    return g_string_free (out, FALSE);
  if (column->kind == MV_KIND_NUMBER) {
    g_string_printf (out, "%.10g", mv_column_get_number (column, node));
  } else if (column->kind == MV_KIND_BINARY) {
    g_string_assign (out, mv_column_get_number (column, node) != 0 ? _ ("Yes") : _ ("No"));
  } else if (column->kind == MV_KIND_TAGS) {
    guint n_codes;
    const guint32 *codes = mv_column_get_codes (column, node, &n_codes);

    for (guint k = 0; k < n_codes; k++)
      g_string_append_printf (out, k > 0 ? "; %s" : "%s", column->levels[codes[k]]);
  } else {
    mv_column_append_cell (column, node, out);
  }
  return g_strdelimit (g_string_free (out, FALSE), "\r\n\t", ' ');
}

char *
mv_wording_level (const MvColumn *column, guint level, const MvClustering *clustering)
{
  if (clustering != NULL && column == clustering->column)
    return g_strdup_printf ("%s · %s", column->levels[level], clustering->names[level]);
  return g_strdup (column->levels[level]);
}

char *
mv_wording_isolate (const char *name)
{
  for (const char *at = name; *at != '\0'; at = g_utf8_next_char (at)) {
    GUnicodeScript script = g_unichar_get_script (g_utf8_get_char (at));

    if (script == G_UNICODE_SCRIPT_ARABIC || script == G_UNICODE_SCRIPT_HEBREW ||
        script == G_UNICODE_SCRIPT_SYRIAC || script == G_UNICODE_SCRIPT_THAANA)
      return g_strconcat (LEFT_TO_RIGHT_MARK ISOLATE, name, END_OF_ISOLATE, NULL);
  }
  return g_strdup (name);
}

char *
mv_wording_probability (double log_p)
{
  if (isnan (log_p))
    return g_strdup ("–");
  if (log_p >= log (0.001))
    return g_strdup_printf ("%.3f", exp (log_p));

  double exponent = floor (log_p / G_LN10), digits = exp (log_p - exponent * G_LN10);

  if (digits >= 9.95) {
    digits = 1;
    exponent++;
  }
  return g_strdup_printf ("%.1fe−%.0f", digits, -exponent);
}

static char *
describe (const MvFinding *finding)
{
  const MvColumn *column = finding->attribute.column;
  g_autofree char *name = mv_attribute_dup_label (finding->attribute);
  g_autofree char *selected = mv_wording_mean (column, finding->selected);
  g_autofree char *rest = mv_wording_mean (column, finding->rest);
  gboolean more = finding->effect > 0;

  if (finding->test == MV_TEST_FISHER)
    /* Translators: these phrases complete "The 12 selected nodes have …" */
    return g_strdup_printf (more ? _ ("“%s” more often (%s against %s)")
                                 : _ ("“%s” less often (%s against %s)"),
                            name, selected, rest);
  /* The test is of ranks, and a few extreme values can put the means the other way round. */
  if (more != (finding->selected > finding->rest))
    return g_strdup_printf (more ? _ ("mostly a higher “%s”") : _ ("mostly a lower “%s”"), name);
  if (column->kind == MV_KIND_DATE)
    return g_strdup_printf (more ? _ ("a later “%s” (mean %s against %s)")
                                 : _ ("an earlier “%s” (mean %s against %s)"),
                            name, selected, rest);
  return g_strdup_printf (more ? _ ("a higher “%s” (mean %s against %s)")
                               : _ ("a lower “%s” (mean %s against %s)"),
                          name, selected, rest);
}

/* The strongest findings that are news: not the clusters, nor the column that the selection was
 * made by, nor a second level of one category. */
static GPtrArray *
choose_findings (const MvComparison *comparison, const char *origin, const char *against)
{
  GPtrArray *phrases = g_ptr_array_new_with_free_func (g_free);
  g_autoptr (GPtrArray) used = g_ptr_array_new ();

  for (guint k = 0; k < comparison->n_tested && phrases->len < N_MENTIONED; k++) {
    const MvFinding *finding = &comparison->findings[comparison->by_p[k]];
    const MvColumn *column = finding->attribute.column;

    if (!(finding->q < MV_SIGNIFICANT_Q))
      break;
    if (column->role == MV_ROLE_CLUSTER || g_strcmp0 (column->name, origin) == 0 ||
        g_strcmp0 (column->name, against) == 0 || g_ptr_array_find (used, column, NULL))
      continue;
    if (column->kind == MV_KIND_CATEGORY)
      g_ptr_array_add (used, (gpointer) column);
    g_ptr_array_add (phrases, describe (finding));
  }
  return phrases;
}

static char *
join (const GPtrArray *phrases)
{
  char *const *parts = (char *const *) phrases->pdata;

  if (phrases->len == 1)
    return g_strdup (parts[0]);
  if (phrases->len == 2)
    return g_strdup_printf (C_ ("list", "%s and %s"), parts[0], parts[1]);
  return g_strdup_printf (C_ ("list", "%s, %s and %s"), parts[0], parts[1], parts[2]);
}

static char *
summarise (MvSession *session, const MvComparison *comparison)
{
  MvOptions *selection = mv_session_get_group (session, MV_SELECTION);
  const char *origin = mv_options_get_string (selection, "origin-column");
  guint n = comparison->n_selected;

  if (n == 0)
    return g_strdup (_ ("Select some nodes in any view to learn what sets them apart."));
  if (comparison->n_rest == 0)
    return g_strdup (_ ("All nodes are selected, so there are no others to compare them with."));

  g_autoptr (GPtrArray) phrases =
      choose_findings (comparison, origin, mv_options_get_string (selection, "against-name"));
  g_autofree char *count = mv_text_count (n);

  if (phrases->len == 0 && origin != NULL)
    return g_strdup_printf (
        ngettext ("Other than “%s”, nothing sets the %s selected node apart beyond chance.",
                  "Other than “%s”, nothing sets the %s selected nodes apart beyond chance.", n),
        origin, count);
  if (phrases->len == 0)
    return g_strdup_printf (ngettext ("Nothing sets the %s selected node apart beyond chance.",
                                      "Nothing sets the %s selected nodes apart beyond chance.", n),
                            count);

  g_autofree char *list = join (phrases);

  return g_strdup_printf (
      /* Translators: a count, and a list of phrases such as: a higher “age” (mean 51 against 38) */
      ngettext ("The %s selected node has %s.", "The %s selected nodes have %s.", n), count, list);
}

char *
mv_wording_summarise (MvSession *session, const MvComparison *comparison)
{
  const char *against =
      mv_options_get_string (mv_session_get_group (session, MV_SELECTION), "against-name");
  g_autofree char *sentence = summarise (session, comparison);
  g_autofree char *count = mv_text_count (comparison->n_rest);

  if (against == NULL || comparison->n_selected == 0)
    return g_steal_pointer (&sentence);
  return g_strdup_printf (ngettext ("Against the %s node of “%s”: %s",
                                    "Against the %s nodes of “%s”: %s", comparison->n_rest),
                          count, against, sentence);
}

int
mv_wording_compare (const char *a, const char *b)
{
  while (*a != '\0' && *b != '\0') {
    if (g_ascii_isdigit (*a) && g_ascii_isdigit (*b)) {
      char *a_end, *b_end;
      guint64 x = g_ascii_strtoull (a, &a_end, 10), y = g_ascii_strtoull (b, &b_end, 10);

      if (x != y)
        return x < y ? -1 : 1;
      a = a_end;
      b = b_end;
      continue;
    }

    gunichar x = g_unichar_tolower (g_utf8_get_char (a));
    gunichar y = g_unichar_tolower (g_utf8_get_char (b));

    if (x != y)
      return x < y ? -1 : 1;
    a = g_utf8_next_char (a);
    b = g_utf8_next_char (b);
  }
  return (*a != '\0') - (*b != '\0');
}

const char *
mv_wording_get_caution (MvSession *session)
{
  guint origin = mv_options_get_choice (mv_session_get_group (session, MV_SELECTION), "origin");

  return origin == MV_ORIGIN_FEATURES ? _ ("p is optimistic: these attributes made the selection")
                                      : NULL;
}
