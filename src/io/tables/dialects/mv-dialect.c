#include "io/tables/dialects/mv-dialect.h"

#include "io/tables/mv-tables.h"
#include "model/util/mv-parse.h"

static const char *
peek (const MvRawTable *raw, MvQuestion question)
{
  const char *chosen = mv_import_options_peek (raw->import_options, question, raw->file, NULL);

  return chosen ? chosen : "";
}

gboolean
mv_dialect_may_read (const MvRawTable *raw)
{
  return raw->header != NULL && raw->n_columns > 0 && raw->n_columns <= MV_DIALECT_MAX_COLUMNS &&
         !raw->declared && !raw->is_lists && !g_str_equal (peek (raw, MV_ASK_HEADER), "no") &&
         !mv_parse_is_one_of (peek (raw, MV_ASK_TABLE), "matrix two-mode");
}

gboolean
mv_dialect_is_overruled (const MvRawTable *raw)
{
  return mv_raw_table_find_chosen (raw, MV_ASK_SOURCE, TRUE) != MV_NONE ||
         mv_raw_table_find_chosen (raw, MV_ASK_TARGET, TRUE) != MV_NONE ||
         g_str_equal (peek (raw, MV_ASK_TABLE), "nodes");
}

void
mv_dialect_name_bare_columns (MvRawTable *raw, const char *const *names)
{
  mv_raw_table_drop_header (raw);
  raw->header = g_new0 (char *, raw->n_columns + 1);
  raw->header_line = 0;
  for (guint c = 0; c < raw->n_columns; c++) {
    /* An import option may know the column by its number. */
    gboolean chosen = g_str_equal (peek (raw, MV_ASK_WEIGHT), raw->columns[c]->name) ||
                      g_str_equal (peek (raw, MV_ASK_SOURCE), raw->columns[c]->name) ||
                      g_str_equal (peek (raw, MV_ASK_TARGET), raw->columns[c]->name);

    raw->header[c] = g_strdup (raw->columns[c]->name);
    if (*names != NULL && !chosen)
      mv_raw_table_rename_column (raw, c, *names);
    names += *names != NULL;
  }
}

gboolean
mv_dialect_leave_out (GPtrArray *raw_tables, guint place, MvPendingNetwork *pending)
{
  const MvRawTable *raw = raw_tables->pdata[place];

  if (*peek (raw, MV_ASK_TABLE) != '\0')
    return FALSE;
  mv_tables_leave_out (pending, raw->file);
  g_ptr_array_remove_index (raw_tables, place);
  return TRUE;
}
