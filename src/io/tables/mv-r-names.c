#include "io/tables/mv-r-names.h"

#include "io/source/mv-input-error.h"
#include "io/tables/mv-table-heuristics.h"

#include <glib/gi18n.h>

/* What make.names() leaves of a name in any locale: its ASCII letters and digits, after any X. */
static char *
reduce (const char *name)
{
  GString *kept = g_string_new (NULL);

  for (const char *p = name; *p != '\0'; p++)
    if (g_ascii_isalnum (*p) && !(g_ascii_tolower (*p) == 'x' && kept->len == 0))
      g_string_append_c (kept, g_ascii_tolower (*p));
  return g_string_free (kept, FALSE);
}

static gboolean
is_changed_from (const char *heading, const char *label)
{
  g_autofree char *a = reduce (heading), *b = reduce (label);

  /* Labels in other scripts reduce to nothing, so their letters must agree. */
  if (*a == '\0' && !g_str_is_ascii (heading))
    return g_utf8_get_char (heading) == g_utf8_get_char (label);
  return g_str_equal (a, b);
}

static gboolean
is_numbered (const MvRawTable *raw, const char *const *labels)
{
  gboolean rows_numbered = TRUE, empty_diagonal = raw->n_rows > 2;

  for (guint c = 1; c < raw->n_columns; c++) {
    g_autofree char *number = g_strdup_printf ("%u", c);

    if (*raw->header[c] == '\0' || strchr ("VX", *raw->header[c]) == NULL ||
        !g_str_equal (raw->header[c] + 1, number))
      return FALSE;

    g_autofree guint32 *codes = mv_cells_dup_codes (raw->columns[c], raw->n_rows);

    rows_numbered &= g_str_equal (labels[c - 1], number);
    empty_diagonal &=
        g_ascii_strtod (mv_dictionary_get (raw->columns[c]->texts, codes[c - 1]), NULL) == 0;
  }
  return empty_diagonal || (rows_numbered && raw->n_rows > 3);
}

guint
mv_r_names_count_headings (const MvRawTable *raw, guint column)
{
  const MvDictionary *labels = raw->columns[column]->texts;
  g_autoptr (MvDictionary) reduced = mv_dictionary_new ();
  guint n = 0;

  for (guint code = 1; code < mv_dictionary_size (labels); code++) {
    g_autofree char *label = reduce (mv_dictionary_get (labels, code));

    mv_dictionary_add (reduced, label);
  }
  for (guint c = 0; c < raw->n_columns; c++) {
    g_autofree char *heading = reduce (raw->header[c]);

    n += c != column && mv_cells_hold_numbers (raw->columns[c]) &&
         (*heading != '\0' ? mv_dictionary_find (reduced, heading)
                           : mv_dictionary_find (labels, raw->header[c])) != MV_NONE;
  }
  return n;
}

/* Gives each column its row. FALSE unless that pairs them all. */
static gboolean
match (const MvRawTable *raw, const char *const *labels, guint *rows)
{
  g_autoptr (MvDictionary) reduced = mv_dictionary_new ();
  g_autoptr (MvBitset) taken = mv_bitset_new (raw->n_rows);
  gboolean in_order = TRUE;

  for (guint row = 0; row < raw->n_rows; row++) {
    rows[row] = row;
    in_order = in_order && is_changed_from (raw->header[row + 1], labels[row]);
  }
  if (in_order || is_numbered (raw, labels))
    return TRUE;
  for (guint row = 0; row < raw->n_rows; row++) {
    g_autofree char *label = reduce (labels[row]);

    if (*label == '\0' || mv_dictionary_add (reduced, label) != row)
      return FALSE;
  }
  for (guint i = 0; i < raw->n_rows; i++) {
    g_autofree char *heading = reduce (raw->header[i + 1]);

    rows[i] = mv_dictionary_find (reduced, heading);
    if (rows[i] == MV_NONE || mv_bitset_has (taken, rows[i]))
      return FALSE;
    mv_bitset_add (taken, rows[i]);
  }
  return TRUE;
}

void
mv_r_names_restore (MvRawTable *raw, GPtrArray *warnings)
{
  guint n = raw->n_rows;

  if (n < 2 || raw->n_columns != n + 1 || mv_is_number (raw->header[0]) ||
      mv_raw_table_count_distinct (raw, 0, NULL) != n || !mv_raw_table_holds_numbers (raw, 1))
    return;

  g_autofree guint32 *codes = mv_cells_dup_codes (raw->columns[0], n);
  g_autofree const char **labels = g_new (const char *, n);
  g_autofree guint *rows = g_new (guint, n);
  gboolean warned = FALSE;

  for (guint row = 0; row < n; row++)
    labels[row] = mv_dictionary_get (raw->columns[0]->texts, codes[row]);
  if (!match (raw, labels, rows))
    return;
  for (guint i = 0; i < n; i++) {
    if (!warned && !g_str_equal (raw->header[i + 1], labels[rows[i]])) {
      g_autofree char *heading = mv_input_excerpt (raw->header[i + 1]),
                      *label = mv_input_excerpt (labels[rows[i]]);

      mv_input_warning (warnings, raw->file, raw->header_line,
                        _ ("The column “%s” was matched with the row “%s”, and so on, since R "
                           "changes headings in that way"),
                        heading, label);
      warned = TRUE;
    }
    g_free (raw->header[i + 1]);
    raw->header[i + 1] = g_strdup (labels[rows[i]]);
  }
}
