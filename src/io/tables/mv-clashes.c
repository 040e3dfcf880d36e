#include "io/tables/mv-clashes.h"

#include "io/mv-rivals.h"
#include "io/source/mv-input-error.h"
#include "model/util/mv-parse.h"

#include <glib/gi18n.h>

static gboolean
are_equal (const char *a, const char *b)
{
  double x, y;

  return g_str_equal (a, b) || (mv_parse_number (a, MV_NUMBER_PLAIN, &x) &&
                                mv_parse_number (b, MV_NUMBER_PLAIN, &y) && x == y);
}

static MvTally
find_clashes (const MvPendingNetwork *pending, const MvRawTable *raw, const MvCells *cells,
              const guint32 *rows)
{
  const MvCells *earlier = g_hash_table_lookup (pending->by_name[MV_DOMAIN_NODES], cells->name);
  MvTally clashes = { 0 };

  if (earlier == NULL)
    return clashes;

  g_autofree guint32 *before = mv_cells_dup_codes (earlier, mv_dictionary_size (pending->ids)),
                     *codes = mv_cells_dup_codes (cells, raw->n_rows);

  for (guint row = 0; row < raw->n_rows; row++) {
    if (rows[row] == MV_NONE || codes[row] == MV_BLANK)
      continue;

    const char *text = mv_dictionary_get (earlier->texts, before[rows[row]]);

    if (!mv_parse_is_missing (text) &&
        !are_equal (text, mv_dictionary_get (cells->texts, codes[row])))
      mv_tally_add (&clashes, mv_raw_table_get_line (raw, row));
  }
  return clashes;
}

/* "age (wave2)" for the column "age" of wave2.csv. */
static char *
name_after_table (const MvPendingNetwork *pending, const char *column, const char *table)
{
  const char *sheet = strrchr (table, '/'), *start = sheet ? sheet + 1 : table;
  const char *dot = sheet ? NULL : strrchr (table, '.');
  int length = (int) (dot != NULL && dot > start ? (gsize) (dot - start) : strlen (start));
  char *name = g_strdup_printf ("%s (%.*s)", column, length, start);

  for (guint i = 2; g_hash_table_contains (pending->by_name[MV_DOMAIN_NODES], name); i++) {
    g_free (name);
    name = g_strdup_printf ("%s (%.*s %u)", column, length, start, i);
  }
  return name;
}

void
mv_clashes_settle (MvPendingNetwork *pending, MvRawTable *raw, const guint32 *rows)
{
  for (guint c = 0; c < raw->n_columns; c++) {
    MvCells *cells = raw->columns[c];
    MvTally clashes = cells ? find_clashes (pending, raw, cells, rows) : (MvTally){ 0 };

    if (clashes.count == 0)
      continue;

    const char *chosen = mv_raw_table_ask (raw, MV_ASK_CLASH);

    mv_import_options_note (raw->import_options, MV_ASK_CLASH, raw->file, chosen ? chosen : "both",
                            NULL);
    if (g_strcmp0 (chosen, "overwrite") == 0)
      return;

    char *name = name_after_table (pending, cells->name, raw->file);
    g_autofree char *option = mv_rivals_spell_option (MV_ASK_CLASH, raw->file, "overwrite");
    g_autofree char *cause = g_strdup_printf (
        _ ("An earlier table has other values of “%s” for these nodes, so this table’s are in "
           "“%s”. %s replaces the earlier ones"),
        cells->name, name, option);

    if (chosen == NULL)
      mv_tally_report (&clashes, pending->warnings, raw->file, cause);
    g_free (cells->name);
    cells->name = name;
  }
}
