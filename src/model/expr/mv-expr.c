/* A recursive-descent parser that evaluates as it goes. Its functions return NULL after an error.
 */
#include "model/expr/mv-expr.h"

#include "model/expr/mv-match.h"
#include "model/filter/mv-subnetwork.h"
#include "model/util/mv-error.h"
#include "model/util/mv-parse.h"
#include "model/util/mv-suggest.h"

#include <glib/gi18n.h>

#define MAX_DEPTH 200
#define WORD_ENDS " \t\r\n()=!<>~,"
#define NAME_ENDS "and or && || is in has contains not"

typedef struct {
  const MvTable *table;
  const char *text, *next;
  guint depth;
  const MvColumn *column; /* the last one named */
  gboolean several;
  GError **error;
  guint *place; /* of the error; may be NULL */

  /* The last name or value that was begun, and the column if it is a value. */
  const char *phrase;
  const MvColumn *phrase_of;

  /* Where the column `watched` is named: each start and end, in bytes. */
  const MvColumn *watched;
  GArray *mentions;
} Parser;

static MvBitset *fail (Parser *self, const char *place, const char *format, ...)
    G_GNUC_PRINTF (3, 4);

static MvBitset *
fail (Parser *self, const char *place, const char *format, ...)
{
  va_list args;

  va_start (args, format);
  g_autofree char *cause = g_strdup_vprintf (format, args);
  va_end (args);
  if (self->place != NULL)
    *self->place = (guint) g_utf8_pointer_to_offset (self->text, place);
  mv_usage_error (self->error, _ ("At character %ld: %s"),
                  g_utf8_pointer_to_offset (self->text, place) + 1, cause);
  return NULL;
}

static const char *
skip_spaces (Parser *self)
{
  return self->next += strspn (self->next, " \t\r\n");
}

/* Passes a sign, or a whole word in any case. */
static gboolean
accept (Parser *self, const char *token)
{
  const char *p = skip_spaces (self);
  gsize n = strlen (token);

  if (g_ascii_strncasecmp (p, token, n) != 0 ||
      (g_ascii_isalpha (*token) && strchr (WORD_ENDS "\"'", p[n]) == NULL))
    return FALSE;
  self->next += n;
  return TRUE;
}

static char *
read_quoted (Parser *self, const char *opening, const char *closing)
{
  const char *start = self->next - strlen (opening);
  g_autoptr (GString) text = g_string_new (NULL);
  gsize n = strlen (closing);

  for (const char *p = self->next; *p != '\0'; p++) {
    gboolean closes = strncmp (p, closing, n) == 0;

    if ((*p == '\\' && (p[1] == '\\' || p[1] == *closing)) ||
        (closes && n == 1 && p[1] == *closing)) {
      p++;
    } else if (closes) {
      self->next = p + n;
      return g_string_free (g_steal_pointer (&text), FALSE);
    }
    g_string_append_c (text, *p);
  }
  fail (self, start, _ ("this quote is never closed"));
  return NULL;
}

/* A quoted text, or bare words up to a sign or one of the `keywords`. */
static char *
read_phrase (Parser *self, const char *keywords, const char *if_absent)
{
  static const char *const quotes[][2] = {
    { "\"", "\"" }, { "'", "'" }, { "`", "`" }, { "“", "”" }
  };
  const char *start = skip_spaces (self), *end = start;

  for (guint i = 0; i < G_N_ELEMENTS (quotes); i++)
    if (accept (self, quotes[i][0]))
      return read_quoted (self, quotes[i][0], quotes[i][1]);
  for (gsize n; (n = strcspn (skip_spaces (self), WORD_ENDS)) > 0; end = self->next += n) {
    g_autofree char *word = g_strndup (self->next, n);

    /* A first word is never a keyword, so that state = OR works. */
    if (end > start && mv_parse_is_one_of (word, keywords))
      break;
  }
  if (end > start)
    return g_strndup (start, end - start);
  fail (self, start, "%s", if_absent);
  return NULL;
}

static const MvColumn *
read_column (Parser *self)
{
  const char *start = self->phrase = skip_spaces (self);
  g_autofree char *name =
      read_phrase (self, NAME_ENDS, _ ("the name of a column should come here"));

  self->phrase_of = NULL;

  if (name == NULL)
    return NULL;

  const MvColumn *column = mv_table_find (self->table, name);
  g_autofree char *wanted = mv_match_fold (name);

  for (guint c = 0; column == NULL && c < self->table->n_columns; c++) {
    g_autofree char *folded = mv_match_fold (self->table->columns[c]->name);

    if (g_str_equal (folded, wanted))
      column = self->table->columns[c];
  }

  const char *similar = column ? NULL : mv_suggest_column (name, self->table);

  if (column == NULL && similar != NULL)
    fail (self, start, _ ("there is no column “%s”. Did you mean “%s”?"), name, similar);
  else if (column == NULL)
    fail (self, start, _ ("there is no column “%s”"), name);
  if (column != NULL && column == self->watched)
    g_array_append_vals (self->mentions, (gsize[]){ start - self->text, self->next - self->text },
                         2);
  self->several |= self->column != NULL && self->column != column;
  return self->column = column;
}

static MvBitset *
parse_value (Parser *self, const MvColumn *column, MvMatch match)
{
  const char *start = self->phrase = skip_spaces (self);
  g_autofree char *value = read_phrase (self, "and or && ||", _ ("a value should come here"));
  g_autoptr (GError) cause = NULL;
  MvBitset *rows = value ? mv_match_rows (column, match, value, &cause) : NULL;

  self->phrase_of = column;
  return cause ? fail (self, start, "%s", cause->message) : rows;
}

static MvBitset *
close_bracket (Parser *self, MvBitset *rows)
{
  if (rows == NULL || accept (self, ")"))
    return rows;
  mv_bitset_unref (rows);
  return fail (self, self->next, _ ("“)” should come here"));
}

static MvBitset *
parse_list (Parser *self, const MvColumn *column)
{
  if (!accept (self, "("))
    return fail (self, self->next, _ ("a list such as (a, b) should come here"));

  g_autoptr (MvBitset) rows = mv_bitset_new (column->n_rows);

  do {
    g_autoptr (MvBitset) more = parse_value (self, column, MV_MATCH_EQUAL);

    if (more == NULL)
      return NULL;
    mv_bitset_unite (rows, more);
  } while (accept (self, ","));
  return close_bracket (self, g_steal_pointer (&rows));
}

static MvBitset *
parse_is (Parser *self, const MvColumn *column)
{
  gboolean negated = accept (self, "not");

  if (!accept (self, "missing"))
    return parse_value (self, column, negated ? MV_MATCH_UNEQUAL : MV_MATCH_EQUAL);

  MvBitset *rows = mv_bitset_copy (column->missing);

  if (negated)
    mv_bitset_invert (rows);
  return rows;
}

static MvBitset *
parse_test (Parser *self)
{
  static const struct {
    const char *token;
    MvMatch match;
  } operators[] = {
    { "==", MV_MATCH_EQUAL },
    { "=", MV_MATCH_EQUAL },
    { "has", MV_MATCH_EQUAL },
    { "!=", MV_MATCH_UNEQUAL },
    { "<>", MV_MATCH_UNEQUAL },
    { "<=", MV_MATCH_LESS | MV_MATCH_EQUAL },
    { "<", MV_MATCH_LESS },
    { ">=", MV_MATCH_GREATER | MV_MATCH_EQUAL },
    { ">", MV_MATCH_GREATER },
    { "~", MV_MATCH_CONTAINS },
    { "contains", MV_MATCH_CONTAINS },
  };
  const MvColumn *column = read_column (self);

  if (column == NULL)
    return NULL;
  for (guint i = 0; i < G_N_ELEMENTS (operators); i++)
    if (accept (self, operators[i].token))
      return parse_value (self, column, operators[i].match);
  if (accept (self, "in"))
    return parse_list (self, column);
  return accept (self, "is") ? parse_is (self, column) : mv_match_present (column);
}

static MvBitset *parse_joined (Parser *self, gboolean by_or);

static MvBitset *
parse_factor (Parser *self)
{
  gboolean negated = FALSE;
  MvBitset *rows;

  while (accept (self, "not") || accept (self, "!"))
    negated = !negated;
  if (!accept (self, "(")) {
    rows = parse_test (self);
  } else if (++self->depth > MAX_DEPTH) {
    return fail (self, self->next, _ ("the parentheses are nested too deeply"));
  } else {
    rows = close_bracket (self, parse_joined (self, TRUE));
    self->depth--;
  }
  if (rows != NULL && negated)
    mv_bitset_invert (rows);
  return rows;
}

static MvBitset *
parse_joined (Parser *self, gboolean by_or)
{
  g_autoptr (MvBitset) rows = NULL;

  do {
    g_autoptr (MvBitset) more = by_or ? parse_joined (self, FALSE) : parse_factor (self);

    if (more == NULL)
      return NULL;
    if (rows == NULL)
      rows = g_steal_pointer (&more);
    else
      (by_or ? mv_bitset_unite : mv_bitset_intersect) (rows, more);
  } while (accept (self, by_or ? "or" : "and") || accept (self, by_or ? "||" : "&&"));
  return g_steal_pointer (&rows);
}

MvBitset *
mv_expr_select (const MvNetwork *network, const char *text, const MvColumn **only_column,
                GError **error)
{
  g_autoptr (MvTable) table = mv_network_dup_table (network, FALSE);

  return mv_expr_select_rows (table, text, only_column, NULL, error);
}

MvBitset *
mv_expr_select_rows (const MvTable *table, const char *text, const MvColumn **only_column,
                     guint *place, GError **error)
{
  g_autofree char *valid = g_utf8_make_valid (text, -1);
  Parser self = { table, valid, valid, .error = error };

  self.place = place;

  g_autoptr (MvBitset) rows = parse_joined (&self, TRUE);
  gboolean complete = rows != NULL && *skip_spaces (&self) == '\0';

  if (only_column != NULL)
    *only_column = complete && !self.several ? self.column : NULL;
  if (rows != NULL && !complete)
    return fail (&self, self.next,
                 _ ("“%s” is not expected here. Join tests with “and” or “or”, and put quotes "
                    "around a value that has signs in it"),
                 self.next);
  return g_steal_pointer (&rows);
}

char *
mv_expr_quote (const char *text)
{
  g_auto (GStrv) words = g_strsplit (text, " ", -1);
  gboolean plain = *text != '\0' && !g_str_has_prefix (text, "“");

  for (char **word = words; *word != NULL; word++)
    plain &= **word != '\0' && strpbrk (*word, WORD_ENDS "\"'`") == NULL &&
             !mv_parse_is_one_of (*word, NAME_ENDS " missing");
  if (plain)
    return g_strdup (text);

  GString *quoted = g_string_new (text);

  g_string_replace (quoted, "\\", "\\\\", 0);
  g_string_replace (quoted, "\"", "\\\"", 0);
  return g_string_free (g_string_append_c (g_string_prepend_c (quoted, '"'), '"'), FALSE);
}

gssize
mv_expr_locate_end (const MvTable *table, const char *text, const MvColumn **column)
{
  Parser self = { table, text, text };
  g_autoptr (MvBitset) rows = parse_joined (&self, TRUE);

  if (self.phrase == NULL)
    return -1;

  const char *start = self.phrase;
  gboolean quoted = *start != '\0' && strchr ("\"'`", *start) != NULL;
  gboolean open = quoted ? strchr (start + 1, *start) == NULL
                         : *self.next == '\0' && strpbrk (start, "()=!<>~,") == NULL;

  *column = self.phrase_of;
  return open ? start - text : -1;
}

char *
mv_expr_rename (const MvTable *table, const char *text, const char *name, const char *new_name)
{
  g_autoptr (GArray) mentions = g_array_new (FALSE, FALSE, sizeof (gsize));
  Parser self = { table, text, text, .watched = mv_table_find (table, name), .mentions = mentions };
  g_autoptr (MvBitset) rows = parse_joined (&self, TRUE);
  g_autofree char *quoted = mv_expr_quote (new_name);
  GString *out = g_string_new (text);

  for (guint i = mentions->len; i > 0; i -= 2) {
    gsize start = g_array_index (mentions, gsize, i - 2),
          end = g_array_index (mentions, gsize, i - 1);

    while (text[end - 1] == ' ')
      end--;
    g_string_insert (g_string_erase (out, (gssize) start, (gssize) (end - start)), (gssize) start,
                     quoted);
  }
  return g_string_free (out, FALSE);
}
