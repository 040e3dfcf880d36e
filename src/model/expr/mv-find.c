#include "model/expr/mv-find.h"

#include "model/expr/mv-expr.h"
#include "model/expr/mv-match.h"
#include "model/util/mv-parse.h"

#include <string.h>

MvBitset *
mv_find_text (const MvNetwork *network, const MvColumn *labels, const char *text)
{
  gboolean by_id = labels == NULL || labels == network->ids;
  MvBitset *nodes =
      mv_match_rows (network->ids, by_id ? MV_MATCH_CONTAINS : MV_MATCH_EQUAL, text, NULL);
  double number;
  gboolean is_number = mv_parse_number (text, MV_NUMBER_PLAIN, &number);

  for (MV_EACH_COLUMN (column, network->nodes)) {
    gboolean numeric = mv_column_is_numeric (column);

    if (column != labels && (column->role == MV_ROLE_MEASURE || column->role == MV_ROLE_CLUSTER ||
                             column->role == MV_ROLE_VISUAL))
      continue;
    if (numeric && (!is_number || column->kind == MV_KIND_BINARY))
      continue;

    g_autoptr (MvBitset) rows =
        mv_match_rows (column, numeric ? MV_MATCH_EQUAL : MV_MATCH_CONTAINS, text, NULL);

    if (rows != NULL)
      mv_bitset_unite (nodes, rows);
  }
  return nodes;
}

gboolean
mv_find_is_condition (const char *text)
{
  return g_regex_match_simple (
      "[=<>~]|\\s(contains|has)\\s|\\sin\\s*\\(|\\sis(\\s+not)?\\s+missing\\b", text,
      G_REGEX_CASELESS, 0);
}

static gsize
find_last_word (const char *text)
{
  const char *start = text + strlen (text);

  while (start > text && (start[-1] == '_' || g_ascii_isalnum (start[-1]) || (start[-1] & 0x80)))
    start--;
  return start - text;
}

char **
mv_find_completions (const MvTable *table, const char *text, gboolean of_formula, guint most,
                     gsize *start)
{
  g_autoptr (GStrvBuilder) found = g_strv_builder_new ();
  const MvColumn *column = NULL;
  gssize at =
      of_formula ? (gssize) find_last_word (text) : mv_expr_locate_end (table, text, &column);

  *start = MAX (at, 0);

  g_autofree char *typed = mv_match_fold (text + *start + strspn (text + *start, "\"'`"));
  guint n_names = column ? column->n_levels : table->n_columns, n = 0;

  if (at < 0 || (*typed == '\0' && column == NULL) || (of_formula && g_ascii_isdigit (*typed)))
    n_names = 0;
  for (int inside = 0; inside <= 1; inside++)
    for (guint i = 0; i < n_names && n < most; i++) {
      const char *name = column ? column->levels[i] : table->columns[i]->name;
      g_autofree char *folded = mv_match_fold (name);
      const char *place = strstr (folded, typed);

      if (place == NULL || (place > folded) != inside || (inside && strlen (typed) < 2))
        continue;

      g_autofree char *quoted = of_formula ? g_strdup (name) : mv_expr_quote (name);

      if (!g_str_equal (quoted, text + *start)) {
        g_strv_builder_add (found, quoted);
        n++;
      }
    }
  return g_strv_builder_end (found);
}
