#include "model/expr/mv-formula-calls.h"

#include "model/expr/mv-match.h"
#include "model/util/mv-error.h"
#include "model/util/mv-parse.h"
#include "model/util/mv-suggest.h"

#include <glib/gi18n.h>
#include <math.h>

/* The years 1 and 9999, in days since 1970. */
#define FIRST_DAY (-719162)
#define LAST_DAY 2932896
#define MAX_CATEGORY_LEVELS 50

MvTerm *
mv_term_new (MvKind kind, guint n_rows)
{
  MvTerm self = { kind, n_rows, g_new0 (double, (gsize) n_rows + 1),
                  g_new0 (char *, (gsize) n_rows + 1) };

  return g_memdup2 (&self, sizeof self);
}

void
mv_term_free (MvTerm *self)
{
  for (guint i = 0; i < self->n_rows; i++)
    g_free (self->texts[i]);
  g_free (self->texts);
  g_free (self->numbers);
  g_free (self);
}

MvTerm *
mv_term_from_column (const MvColumn *column, const guint32 *picks, guint n_rows)
{
  MvTerm *self = mv_term_new (mv_column_is_numeric (column) ? column->kind : MV_KIND_TEXT, n_rows);
  g_autoptr (GString) text = g_string_new (NULL);

  for (guint i = 0; i < n_rows; i++) {
    guint row = picks ? picks[i] : i;

    if (self->kind != MV_KIND_TEXT) {
      self->numbers[i] =
          mv_column_get_number (column, row) / (self->kind == MV_KIND_DATE ? MV_DAY : 1);
    } else if (!mv_bitset_has (column->missing, row)) {
      mv_column_append_cell (column, row, g_string_truncate (text, 0));
      self->texts[i] = g_strdup (text->str);
    }
  }
  return self;
}

static MvColumn *
code_texts (const MvTerm *self, const char *name)
{
  g_autoptr (GHashTable) known = g_hash_table_new (g_str_hash, g_str_equal);
  g_autoptr (GStrvBuilder) levels = g_strv_builder_new ();
  guint32 *codes = g_new (guint32, (gsize) self->n_rows + 1);
  guint n_levels = 0;

  for (guint i = 0; i < self->n_rows; i++) {
    char *text = self->texts[i] && *self->texts[i] ? self->texts[i] : NULL;

    if (text != NULL && !g_hash_table_contains (known, text)) {
      g_hash_table_insert (known, text, GUINT_TO_POINTER (n_levels));
      g_strv_builder_add (levels, text);
      n_levels++;
    }
    codes[i] = text ? GPOINTER_TO_UINT (g_hash_table_lookup (known, text)) : MV_NONE;
  }
  return mv_column_new_coded (
      name,
      n_levels <= MAX (MAX_CATEGORY_LEVELS, self->n_rows / 2) ? MV_KIND_CATEGORY : MV_KIND_TEXT,
      MV_ROLE_ATTRIBUTE, self->n_rows, g_strv_builder_end (levels), codes);
}

static gboolean
is_day (double value)
{
  return value >= FIRST_DAY && value <= LAST_DAY;
}

MvColumn *
mv_term_to_column (const MvTerm *self, const char *name)
{
  if (self->kind == MV_KIND_TEXT)
    return code_texts (self, name);

  double *values = g_memdup2 (self->numbers, ((gsize) self->n_rows + 1) * sizeof (double));

  for (guint i = 0; self->kind == MV_KIND_DATE && i < self->n_rows; i++)
    values[i] = is_day (values[i]) ? round (values[i] * MV_DAY) : (double) NAN;
  return mv_column_new_numeric (name, self->kind, MV_ROLE_ATTRIBUTE, self->n_rows, values);
}

/* clang-format off */
typedef enum {
  ADD, SUBTRACT, MULTIPLY, DIVIDE, REMAINDER, POWER, MINIMUM, MAXIMUM,
  EQUAL, UNEQUAL, LESS, AT_MOST, GREATER, AT_LEAST, AND, OR, NOT, MISSING,
  IF, FILL, YEAR, MONTH, LENGTH, MEAN, SUM, SD, RANK, PLAIN,
} Operation;

static const struct {
  const char *name;
  guint n_arguments;
  Operation operation;
  double (*plain) (double value);
} calls[] = {
  { "+", 2, ADD }, { "-", 2, SUBTRACT }, { "*", 2, MULTIPLY }, { "/", 2, DIVIDE },
  { "%", 2, REMAINDER }, { "^", 2, POWER }, { "min", 2, MINIMUM }, { "max", 2, MAXIMUM },
  { "=", 2, EQUAL }, { "==", 2, EQUAL }, { "!=", 2, UNEQUAL }, { "<>", 2, UNEQUAL },
  { "<", 2, LESS }, { "<=", 2, AT_MOST }, { ">", 2, GREATER }, { ">=", 2, AT_LEAST },
  { "and", 2, AND }, { "or", 2, OR }, { "not", 1, NOT }, { "missing", 1, MISSING },
  { "if", 3, IF }, { "fill", 2, FILL }, { "year", 1, YEAR }, { "month", 1, MONTH },
  { "length", 1, LENGTH }, { "mean", 1, MEAN }, { "sum", 1, SUM }, { "sd", 1, SD },
  { "rank", 1, RANK }, { "abs", 1, PLAIN, fabs }, { "sqrt", 1, PLAIN, sqrt },
  { "log", 1, PLAIN, log }, { "log2", 1, PLAIN, log2 }, { "log10", 1, PLAIN, log10 },
  { "exp", 1, PLAIN, exp }, { "round", 1, PLAIN, round }, { "floor", 1, PLAIN, floor },
  { "ceil", 1, PLAIN, ceil },
};
/* clang-format on */

static double
part_of_date (double days, gboolean year)
{
  g_autoptr (GDateTime) date =
      is_day (days) ? g_date_time_new_from_unix_utc (llround (days * MV_DAY)) : NULL;

  if (date == NULL)
    return NAN;
  return year ? g_date_time_get_year (date) : g_date_time_get_month (date);
}

static double
operate (Operation operation, double a, double b)
{
  /* clang-format off */
  switch (operation) {
  case ADD: return a + b;
  case SUBTRACT: return a - b;
  case MULTIPLY: return a * b;
  case DIVIDE: return a / b;
  case REMAINDER: return a - b * floor (a / b);
  case POWER: return pow (a, b);
  case MINIMUM: return fmin (a, b);
  case MAXIMUM: return fmax (a, b);
  case EQUAL: return a == b;
  case UNEQUAL: return a != b;
  case LESS: return a < b;
  case AT_MOST: return a <= b;
  case GREATER: return a > b;
  case AT_LEAST: return a >= b;
  case AND: return a != 0 && b != 0;
  case OR: return a != 0 || b != 0;
  case NOT: return a == 0;
  default: return part_of_date (a, operation == YEAR);
  }
  /* clang-format on */
}

static gboolean
is_missing (const MvTerm *term, guint row)
{
  return term->kind == MV_KIND_TEXT ? term->texts[row] == NULL : isnan (term->numbers[row]);
}

static int
compare_rows (gconstpointer a, gconstpointer b, gpointer data)
{
  const double *numbers = data;
  double x = numbers[*(const guint32 *) a], y = numbers[*(const guint32 *) b];

  return (x > y) - (x < y);
}

/* Equal values share the mean of their ranks. */
static void
rank (const MvTerm *term, double *ranks)
{
  g_autofree guint32 *order = g_new0 (guint32, (gsize) term->n_rows + 1);
  guint n = 0;

  for (guint i = 0; i < term->n_rows; i++) {
    ranks[i] = NAN;
    if (!is_missing (term, i))
      order[n++] = i;
  }
  g_qsort_with_data (order, (int) n, sizeof *order, compare_rows, term->numbers);
  for (guint first = 0, end = 0; first < n; first = end) {
    while (end < n && term->numbers[order[end]] == term->numbers[order[first]])
      end++;
    for (guint k = first; k < end; k++)
      ranks[order[k]] = (first + end + 1.0) / 2;
  }
}

static double
summarise (Operation operation, const MvTerm *term)
{
  double sum = 0, squares = 0, n = 0;

  for (guint i = 0; i < term->n_rows; i++)
    if (!is_missing (term, i)) {
      sum += term->numbers[i];
      n++;
    }
  for (guint i = 0; i < term->n_rows; i++)
    if (!is_missing (term, i))
      squares += pow (term->numbers[i] - sum / n, 2);
  if (operation == SD)
    return n > 1 ? sqrt (squares / (n - 1)) : (double) NAN;
  return operation == SUM ? sum : sum / n;
}

/* The kind of the result, or MV_N_KINDS if text and numbers are mixed up. `a` and `b` are the last
 * two arguments. */
static MvKind
choose_kind (Operation operation, MvKind a, MvKind b)
{
  gboolean texts = a == MV_KIND_TEXT, dates = a == MV_KIND_DATE || b == MV_KIND_DATE;

  if (texts != (b == MV_KIND_TEXT))
    return MV_N_KINDS;
  if (operation == IF || operation == FILL)
    return a == b ? a : MV_KIND_NUMBER;
  if (operation == EQUAL || operation == UNEQUAL || operation == MISSING)
    return MV_KIND_BINARY;
  if (texts || operation == LENGTH)
    return operation == ADD               ? MV_KIND_TEXT
           : operation == LENGTH && texts ? MV_KIND_NUMBER
                                          : MV_N_KINDS;
  if (operation >= LESS && operation <= NOT)
    return MV_KIND_BINARY;
  if (dates && (a == b ? operation == MINIMUM || operation == MAXIMUM || operation == MEAN
                       : operation <= SUBTRACT))
    return MV_KIND_DATE;
  return MV_KIND_NUMBER;
}

/* A date must not be compared with a year as if that were a count of days. */
static gboolean
misreads_dates (Operation operation, MvKind a, MvKind b)
{
  if (operation == YEAR || operation == MONTH)
    return a != MV_KIND_DATE;
  return operation >= MINIMUM && operation <= AT_LEAST &&
         (a == MV_KIND_DATE) != (b == MV_KIND_DATE);
}

static void
operate_on_texts (Operation operation, const char *a, const char *b, MvTerm *result, guint row)
{
  if (operation == ADD) {
    result->texts[row] = g_strconcat (a, b, NULL);
  } else if (operation == LENGTH) {
    result->numbers[row] = (double) g_utf8_strlen (a, -1);
  } else {
    g_autofree char *x = mv_match_fold (a), *y = mv_match_fold (b);

    result->numbers[row] = g_str_equal (x, y) == (operation == EQUAL);
  }
}

static void
fill_row (guint call, const MvTerm *first, const MvTerm *a, const MvTerm *b, MvTerm *result,
          guint i)
{
  Operation operation = calls[call].operation;

  result->numbers[i] = NAN;
  if (operation == MISSING) {
    result->numbers[i] = is_missing (a, i);
  } else if (operation == FILL || (operation == IF && !is_missing (first, i))) {
    const MvTerm *chosen = (operation == IF ? first->numbers[i] != 0 : !is_missing (a, i)) ? a : b;

    result->numbers[i] = chosen->numbers[i];
    result->texts[i] = g_strdup (chosen->texts[i]);
  } else if (is_missing (first, i) || is_missing (b, i)) {
    return;
  } else if (a->kind == MV_KIND_TEXT) {
    operate_on_texts (operation, a->texts[i], b->texts[i], result, i);
  } else {
    result->numbers[i] = operation == PLAIN ? calls[call].plain (a->numbers[i])
                                            : operate (operation, a->numbers[i], b->numbers[i]);
  }
}

static guint
find_call (const char *name, guint n_arguments, GError **error)
{
  const char *names[G_N_ELEMENTS (calls) + 1] = { NULL };

  for (guint call = 0; call < G_N_ELEMENTS (calls); call++) {
    guint wanted = calls[call].n_arguments;

    names[call] = calls[call].name;
    if (g_ascii_strcasecmp (name, names[call]) != 0)
      continue;
    if (wanted == n_arguments)
      return call;
    mv_usage_error (error, ngettext ("“%s” takes %u value", "“%s” takes %u values", wanted), name,
                    wanted);
    return MV_NONE;
  }
  mv_suggest_error (error, mv_suggest_name (name, names), _ ("there is no function “%s”"), name);
  return MV_NONE;
}

MvTerm *
mv_term_call (const char *name, MvTerm *const *arguments, guint n_arguments, GError **error)
{
  guint call = find_call (name, n_arguments, error);

  if (call == MV_NONE)
    return NULL;

  Operation operation = calls[call].operation;
  const MvTerm *a = arguments[n_arguments == 3 ? 1 : 0], *b = arguments[n_arguments - 1];
  MvKind kind = choose_kind (operation, a->kind, b->kind);

  if (kind == MV_N_KINDS || (operation == IF && arguments[0]->kind == MV_KIND_TEXT)) {
    mv_usage_error (error, _ ("“%s” has text where it needs a number, or the other way round"),
                    name);
    return NULL;
  }
  if (misreads_dates (operation, a->kind, b->kind)) {
    mv_usage_error (error, _ ("“%s” has a number where it needs a date"), name);
    return NULL;
  }

  MvTerm *result = mv_term_new (kind, a->n_rows);
  gboolean of_all = operation >= MEAN && operation <= SD;
  double summary = of_all ? summarise (operation, a) : 0;

  if (operation == RANK)
    rank (a, result->numbers);
  for (guint i = 0; operation != RANK && i < a->n_rows; i++) {
    if (of_all)
      result->numbers[i] = summary;
    else
      fill_row (call, arguments[0], a, b, result, i);
    /* Adding 0 turns -0 into 0. */
    result->numbers[i] = isfinite (result->numbers[i]) ? result->numbers[i] + 0.0 : (double) NAN;
  }
  return result;
}
