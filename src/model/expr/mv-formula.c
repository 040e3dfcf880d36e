/* A recursive-descent parser that evaluates as it goes. Its functions return NULL after an error.
 */
#include "model/expr/mv-formula.h"

#include "model/expr/mv-expr.h"
#include "model/expr/mv-formula-calls.h"
#include "model/filter/mv-subnetwork.h"
#include "model/util/mv-error.h"
#include "model/util/mv-suggest.h"

#include <glib/gi18n.h>
#include <math.h>

#define MAX_DEPTH 100

typedef struct {
  const MvTable *table;
  const MvTable *nodes; /* NULL unless the rows are edges */
  const MvEdges *edges;
  const char *text, *next;
  guint depth;
  guint place;
  GError *error;
} Parser;

/* Takes over `cause`. */
static MvTerm *
fail (Parser *self, const char *at, char *cause)
{
  self->place = (guint) g_utf8_pointer_to_offset (self->text, at);
  /* Translators: the second part is one of the messages that start in lower case */
  mv_usage_error (&self->error, _ ("At character %ld: %s"), (long) self->place + 1, cause);
  g_free (cause);
  return NULL;
}

static const char *
skip_spaces (Parser *self)
{
  return self->next += strspn (self->next, " \t\r\n");
}

static gboolean
is_in_word (const char *p)
{
  return *p == '_' || g_unichar_isalnum (g_utf8_get_char (p));
}

/* Passes a sign, or a whole word in any case. */
static gboolean
accept (Parser *self, const char *token)
{
  const char *p = skip_spaces (self);
  gsize n = strlen (token);

  if (g_ascii_strncasecmp (p, token, n) != 0 || (is_in_word (token + n - 1) && is_in_word (p + n)))
    return FALSE;
  self->next += n;
  return TRUE;
}

/* Takes over the arguments. */
static MvTerm *
call (Parser *self, const char *at, const char *name, MvTerm **arguments, guint n)
{
  g_autoptr (GError) cause = NULL;
  MvTerm *result = self->error ? NULL : mv_term_call (name, arguments, n, &cause);

  for (guint i = 0; i < n; i++)
    g_clear_pointer (&arguments[i], mv_term_free);
  return cause ? fail (self, at, g_strdup (cause->message)) : result;
}

static MvTerm *
repeat (const Parser *self, double number, const char *text)
{
  MvTerm *term = mv_term_new (text ? MV_KIND_TEXT : MV_KIND_NUMBER, self->table->n_rows);

  for (guint i = 0; i < term->n_rows; i++) {
    term->numbers[i] = number;
    term->texts[i] = g_strdup (text);
  }
  return term;
}

static MvTerm *
refuse_name (Parser *self, const char *at, const char *name, const MvTable *table)
{
  const char *similar = mv_suggest_column (name, table);

  return fail (
      self, at,
      similar
          ? g_strdup_printf (_ ("there is no column “%s”. Did you mean “%s”?"), name, similar)
          : g_strdup_printf (_ ("there is no column “%s”. Text goes in 'single quotes'"), name));
}

/* Names may hold spaces and signs, so the longest one that stands here is meant. */
static const MvColumn *
find_longest (const MvTable *table, const char *p)
{
  const MvColumn *best = NULL;
  gsize longest = 0;

  for (MV_EACH_COLUMN (column, table)) {
    const char *name = column->name;
    gsize n = strlen (name);

    if (g_ascii_strncasecmp (p, name, n) == 0 && !is_in_word (p + n) &&
        (n > longest || (n == longest && strncmp (p, name, n) == 0))) {
      best = column;
      longest = n;
    }
  }
  return best;
}

/* The text up to the same quote again; a doubled one stands for itself. */
static char *
read_quoted (Parser *self)
{
  const char *start = self->next;
  g_autoptr (GString) text = g_string_new (NULL);

  for (const char *p = start + 1; *p != '\0'; p++) {
    if (*p == *start && *++p != *start) {
      self->next = p;
      return g_string_free (g_steal_pointer (&text), FALSE);
    }
    g_string_append_c (text, *p);
  }
  fail (self, start, g_strdup (_ ("this quote is never closed")));
  return NULL;
}

static char *
peek_word (const char *start)
{
  const char *end = start;

  while (is_in_word (end))
    end = g_utf8_next_char (end);
  return g_strndup (start, end - start);
}

static MvTerm *
parse_column (Parser *self)
{
  const guint32 *ends = self->nodes == NULL        ? NULL
                        : accept (self, "source.") ? self->edges->source
                        : accept (self, "target.") ? self->edges->target
                                                   : NULL;
  const MvTable *table = ends ? self->nodes : self->table;
  const char *start = self->next;
  gboolean quoted = *start == '"' || *start == '`';
  g_autofree char *name = quoted ? read_quoted (self) : peek_word (start);
  const MvColumn *column = quoted ? mv_table_find (table, name) : find_longest (table, start);

  if (name == NULL)
    return NULL;
  if (column == NULL && *name == '\0')
    return fail (self, start, g_strdup (_ ("a number or the name of a column should come here")));
  if (column == NULL)
    return refuse_name (self, start, name, table);
  if (!quoted)
    self->next += strlen (column->name);
  return mv_term_from_column (column, ends, self->table->n_rows);
}

static MvTerm *parse_level (Parser *self, guint level);

static MvTerm *
close_bracket (Parser *self, MvTerm *term)
{
  if (term == NULL || accept (self, ")"))
    return term;
  mv_term_free (term);
  return fail (self, self->next, g_strdup (_ ("“)” should come here")));
}

static MvTerm *
parse_call (Parser *self, const char *start, const char *name)
{
  MvTerm *arguments[4] = { NULL };
  guint n = 0;

  do
    arguments[n++] = parse_level (self, 0);
  while (self->error == NULL && n < G_N_ELEMENTS (arguments) && accept (self, ","));
  return close_bracket (self, call (self, start, name, arguments, n));
}

static MvTerm *
parse_value (Parser *self)
{
  const char *start = skip_spaces (self);
  g_autofree char *word = peek_word (start);
  const MvColumn *named = find_longest (self->table, start);
  char *end = NULL;
  double number = g_ascii_strtod (start, &end);

  if (accept (self, "("))
    return close_bracket (self, parse_level (self, 0));
  if (*start == '\'') {
    g_autofree char *text = read_quoted (self);

    return text ? repeat (self, 0, text) : NULL;
  }
  if ((g_ascii_isdigit (*start) || *start == '.') && end > start && isfinite (number) &&
      (named == NULL || start + strlen (named->name) <= end)) {
    self->next = end;
    return repeat (self, number, NULL);
  }
  if (*word != '\0' && (named == NULL || strlen (named->name) <= strlen (word)) &&
      accept (self, word) && accept (self, "("))
    return parse_call (self, start, word);
  self->next = start;
  return parse_column (self);
}

enum {
  LEVEL_NOT = 2,
  LEVEL_SIGN = 6,
  LEVEL_POWER = 7,
};

static MvTerm *
parse_operators (Parser *self, guint level)
{
  static const char *const operators[][9] = {
    { "or" },     { "and" },         { NULL }, { "==", "=", "!=", "<>", "<=", "<", ">=", ">" },
    { "+", "-" }, { "*", "/", "%" }, { NULL }, { "^" },
  };
  const char *at = skip_spaces (self);

  if (level == LEVEL_NOT && accept (self, "not"))
    return call (self, at, "not", (MvTerm *[]){ parse_level (self, level) }, 1);
  if (level == LEVEL_SIGN && accept (self, "-"))
    return call (self, at, "-", (MvTerm *[]){ repeat (self, 0, NULL), parse_level (self, level) },
                 2);

  MvTerm *left = level == LEVEL_POWER ? parse_value (self) : parse_operators (self, level + 1);

  for (const char *const *sign = operators[level]; left != NULL && *sign != NULL;) {
    at = skip_spaces (self);
    if (!accept (self, *sign)) {
      sign++;
      continue;
    }
    left = call (
        self, at, *sign,
        (MvTerm *[]){ left, parse_level (self, level == LEVEL_POWER ? LEVEL_SIGN : level + 1) }, 2);
    sign = operators[level];
  }
  return left;
}

static MvTerm *
parse_level (Parser *self, guint level)
{
  if (self->depth == MAX_DEPTH)
    return fail (self, self->next, g_strdup (_ ("the parentheses are nested too deeply")));
  self->depth++;

  MvTerm *term = parse_operators (self, level);

  self->depth--;
  return term;
}

static MvColumn *
compute_condition (const MvTable *table, const char *name, const char *text)
{
  g_autoptr (MvBitset) rows = mv_expr_select_rows (table, text, NULL, NULL, NULL);

  if (rows == NULL)
    return NULL;

  double *values = g_new0 (double, (gsize) rows->size + 1);

  MV_BITSET_FOREACH (row, rows)
    values[row] = 1;
  return mv_column_new_numeric (name, MV_KIND_BINARY, MV_ROLE_ATTRIBUTE, rows->size, values);
}

MvColumn *
mv_formula_compute (const MvNetwork *network, gboolean of_edges, const char *name, const char *text,
                    guint *place, GError **error)
{
  g_autofree char *valid = g_utf8_make_valid (text, -1);
  g_autoptr (MvTable) table = mv_network_dup_table (network, of_edges);
  g_autoptr (MvTable) nodes = of_edges ? mv_network_dup_table (network, FALSE) : NULL;
  Parser self = { table, nodes, network->edges, valid, valid };
  g_autoptr (MvTerm) term = parse_level (&self, 0);

  if (term != NULL && *skip_spaces (&self) == '\0')
    return mv_term_to_column (term, name);
  if (term != NULL)
    fail (&self, self.next, g_strdup_printf (_ ("“%s” is not expected here"), self.next));

  MvColumn *column = compute_condition (table, name, valid);

  if (place != NULL)
    *place = self.place;
  g_propagate_error (column ? NULL : error, self.error);
  return column;
}
