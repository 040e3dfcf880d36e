#include "io/tables/mv-verbatim.h"

#include "io/source/mv-input-error.h"
#include "model/util/mv-parse.h"

#include <glib/gi18n.h>

#define DIGITS "0123456789"

/* More values than this, all with as many decimals, are measurements in a fixed format. */
#define MAX_CODES 12

/* No program writes a number with a plus, a needless zero in front, a bare point at its end, or
 * several digits before an exponent. */
static gboolean
is_misspelt (const char *text)
{
  const char *digits = text + (*text == '-');
  gsize n = strspn (digits, DIGITS);

  return *text == '+' || (n > 1 && *digits == '0' && digits[n] != '\0') ||
         g_str_equal (digits + n, ".") ||
         (g_ascii_tolower (digits[n]) == 'x' && strpbrk (digits, "pP") == NULL) ||
         (g_ascii_tolower (digits[n]) == 'e' && (n > 1 || g_ascii_isdigit (digits[n + 1])));
}

static gsize
count_decimals (const char *text)
{
  const char *point = strchr (text, '.');

  return point != NULL && strpbrk (point, "eEpP") == NULL ? strspn (point + 1, DIGITS) : 0;
}

/* Programs write 2.0, and measurements have three decimals or more. */
static gboolean
needs_last_zero (const char *text, const MvDictionary *texts)
{
  gsize n_decimals = count_decimals (text);

  if (n_decimals < 2 || !g_str_has_suffix (text, "0"))
    return FALSE;

  g_autofree char *shorter = g_strndup (text, strlen (text) - 1);

  return n_decimals == 2 || mv_dictionary_find (texts, shorter) != MV_NONE;
}

gboolean
mv_verbatim_keeps_text (const MvCells *cells, const guint32 *counts, GPtrArray *warnings)
{
  guint misspelt = MV_NONE, padded = MV_NONE, n_numbers = 0;
  gsize fewest = G_MAXSIZE, most = 0;

  for (guint code = 1; code < mv_dictionary_size (cells->texts); code++) {
    const char *text = mv_dictionary_get (cells->texts, code);
    double value;

    if (counts[code] == 0 || mv_parse_is_missing (text))
      continue;
    if (!mv_parse_number (text, MV_NUMBER_PLAIN, &value))
      return FALSE;
    n_numbers++;
    fewest = MIN (fewest, count_decimals (text));
    most = MAX (most, count_decimals (text));
    if (misspelt == MV_NONE && is_misspelt (text))
      misspelt = code;
    if (padded == MV_NONE && needs_last_zero (text, cells->texts))
      padded = code;
  }

  guint code = misspelt == MV_NONE && (fewest < most || n_numbers <= MAX_CODES) ? padded : misspelt;

  if (code == MV_NONE)
    return FALSE;

  g_autofree char *excerpt = mv_input_excerpt (mv_dictionary_get (cells->texts, code));

  mv_input_warning (warnings, cells->file, g_array_index (cells->lines, guint32, code),
                    _ ("The column “%s” was kept as text, because “%s” is stored as text and would "
                       "change as a number. The import option --kind makes it numbers"),
                    cells->name, excerpt);
  return TRUE;
}
