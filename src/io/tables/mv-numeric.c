#include "io/tables/mv-numeric.h"

#include "io/source/mv-input-error.h"
#include "model/util/mv-parse.h"
#include "model/util/mv-text.h"

#include <glib/gi18n.h>
#include <math.h>

/* The ways in which a whole column can be spelt. The first three mirror MvNumberStyle. */
typedef enum {
  PLAIN,
  GROUPED,
  COMMA,
  BOOLEAN,
  LETTERS,
  DAY_FIRST,
  MONTH_FIRST,
  N_SPELLINGS
} Spelling;

static const MvKind spelling_kinds[N_SPELLINGS] = { MV_KIND_NUMBER, MV_KIND_NUMBER, MV_KIND_NUMBER,
                                                    MV_KIND_BINARY, MV_KIND_BINARY, MV_KIND_DATE,
                                                    MV_KIND_DATE };

/* A spelling is given up after this many texts that do not fit, if few do. */
#define PATIENCE 20

typedef struct {
  const MvCells *cells;
  const guint32 *counts;
  guint n_texts;
  gboolean guessing;
  const char *unit; /* a sign that stands beside the numbers, or NULL */
  guint infinite;   /* the code of such a value, or MV_BLANK */
  guint debit;      /* the same for a negative number as accountants write it */
} Reading;

gboolean
mv_numeric_is_infinite (const char *text)
{
  return mv_parse_is_one_of (text, "inf -inf +inf infinity -infinity +infinity ∞ -∞");
}

/* A leading zero, or more digits than a double holds. */
static gboolean
is_code (const char *text)
{
  gsize n = strspn (text, "0123456789");

  return text[n] == '\0' &&
         ((n > 1 && *text == '0') || (n > 15 && g_ascii_strtod (text, NULL) >= 0x1p53));
}

static gboolean
parse_with_unit (Reading *self, const char *text, MvNumberStyle style, double *value)
{
  static const char *const units[] = { "%", "$", "€", "£", "¥" };

  for (guint i = 0; i < G_N_ELEMENTS (units); i++) {
    gboolean before = i > 0 && g_str_has_prefix (text, units[i]);

    if ((self->unit != NULL && self->unit != units[i]) ||
        !(before || g_str_has_suffix (text, units[i])))
      continue;

    g_autofree char *bare =
        g_strndup (text + (before ? strlen (units[i]) : 0), strlen (text) - strlen (units[i]));

    if (!mv_parse_number (bare, style, value))
      return FALSE;
    self->unit = units[i];
    return TRUE;
  }
  return FALSE;
}

/* (12.5), or 12.5- with its decimals: 2010- is rather a span of years. */
static gboolean
parse_debit (const char *text, MvNumberStyle style, double *value)
{
  gboolean bracketed = *text == '(' && g_str_has_suffix (text, ")");

  if (!g_ascii_isdigit (text[bracketed]) ||
      !(bracketed || (g_str_has_suffix (text, "-") && strpbrk (text, ".,") != NULL)))
    return FALSE;

  g_autofree char *bare = g_strndup (text + bracketed, strlen (text) - 1 - bracketed);

  if (is_code (bare) || !mv_parse_number (bare, style, value))
    return FALSE;
  *value = 0 - *value;
  return TRUE;
}

static gboolean
parse (Reading *self, const char *text, Spelling spelling, double *value)
{
  switch (spelling) {
  case BOOLEAN:
    return mv_parse_boolean (text, value);
  case LETTERS:
    *value = mv_parse_is_one_of (text, "t y");
    return *value != 0 || mv_parse_is_one_of (text, "f n");
  case DAY_FIRST:
  case MONTH_FIRST:
    return mv_parse_date (text, spelling == DAY_FIRST, value);
  default:
    return !(self->guessing && self->cells->type != MV_CELLS_NUMBERS && is_code (text)) &&
           (mv_parse_number (text, (MvNumberStyle) spelling, value) ||
            parse_with_unit (self, text, (MvNumberStyle) spelling, value));
  }
}

/* The value of each text, or NULL. */
static double *
try_spelling (Reading *self, Spelling spelling, MvMisfit *misfit)
{
  g_autofree double *values = g_new0 (double, self->n_texts);
  guint n_bad = 0;

  *misfit = (MvMisfit){ 0 };
  self->unit = NULL;
  self->infinite = self->debit = MV_BLANK;
  for (guint code = 0; code < self->n_texts; code++) {
    const char *text = mv_dictionary_get (self->cells->texts, code);

    if (self->counts[code] > 0 && parse (self, text, spelling, &values[code])) {
      misfit->n_fitting += self->counts[code];
      continue;
    }
    if (self->counts[code] > 0 && spelling <= COMMA && !self->cells->plain &&
        parse_debit (text, (MvNumberStyle) spelling, &values[code])) {
      self->debit = self->debit != MV_BLANK ? self->debit : code;
      misfit->n_fitting += self->counts[code];
      continue;
    }
    values[code] = NAN;
    if (self->counts[code] == 0 || mv_parse_is_missing (text))
      continue;
    if (spelling <= COMMA && mv_numeric_is_infinite (text)) {
      self->infinite = code;
      continue;
    }
    if (n_bad++ == 0)
      misfit->code = code;
    misfit->n_unfit += self->counts[code];
    if (n_bad > PATIENCE && n_bad > code / 2)
      break;
  }
  return n_bad == 0 ? g_steal_pointer (&values) : NULL;
}

static guint
line_of (const Reading *self, guint code)
{
  return g_array_index (self->cells->lines, guint32, code);
}

/* Warns if `rival` fits as well and gives other values. */
static void
check_rival (Reading self, const double *values, Spelling rival, GPtrArray *warnings)
{
  gboolean dates = rival >= DAY_FIRST;
  MvMisfit misfit;
  g_autofree double *others = try_spelling (&self, rival, &misfit);

  for (guint code = 0; others != NULL && code < self.n_texts; code++) {
    if (isnan (values[code]) || values[code] == others[code])
      continue;

    g_autoptr (GString) taken = g_string_new (NULL), other = g_string_new (NULL);
    const char *text = mv_dictionary_get (self.cells->texts, code);

    (dates ? mv_text_append_date : mv_text_append_number) (taken, values[code]);
    (dates ? mv_text_append_date : mv_text_append_number) (other, others[code]);
    if (!dates) {
      mv_text_localise (taken);
      mv_text_localise (other);
    }

    g_autofree char *doubt = g_strdup_printf (_ ("In “%s”, “%s” is read as %s, but could be %s."),
                                              self.cells->name, text, taken->str, other->str);

    mv_import_options_note (self.cells->import_options, dates ? MV_ASK_DATES : MV_ASK_DECIMAL,
                            self.cells->file,
                            dates            ? "day-first"
                            : rival == COMMA ? "point"
                                             : "comma",
                            doubt);
    mv_input_warning (warnings, self.cells->file, line_of (&self, code),
                      dates ? _ ("In the column “%s”, the date “%s” is ambiguous, and was read as "
                                 "%s. The import option --dates chooses day-first or month-first")
                            : _ ("In the column “%s”, the number “%s” is ambiguous, and was read "
                                 "as %s. The import option --decimal chooses point or comma"),
                      self.cells->name, text, taken->str);
    return;
  }
}

static void
warn_of_guesses (const Reading *self, const double *values, Spelling spelling, GPtrArray *warnings)
{
  const MvCells *cells = self->cells;

  if (spelling == DAY_FIRST && cells->dates == NULL)
    check_rival (*self, values, MONTH_FIRST, warnings);
  else if (spelling <= COMMA && cells->decimal == NULL &&
           (spelling != PLAIN || (cells->decimal_comma && !cells->plain)))
    check_rival (*self, values, spelling == COMMA ? GROUPED : COMMA, warnings);
  /* A spelling that the cells leave no doubt about is worth showing too. */
  if (spelling == COMMA &&
      !mv_import_options_recall (cells->import_options, MV_ASK_DECIMAL, cells->file))
    mv_import_options_note (cells->import_options, MV_ASK_DECIMAL, cells->file, "comma", NULL);
  if (spelling == MONTH_FIRST &&
      !mv_import_options_recall (cells->import_options, MV_ASK_DATES, cells->file))
    mv_import_options_note (cells->import_options, MV_ASK_DATES, cells->file, "month-first", NULL);
  if (self->infinite != MV_BLANK)
    mv_input_warning (warnings, cells->file, line_of (self, self->infinite),
                      _ ("In the column “%s”, infinite values were read as missing"), cells->name);
  if (self->debit != MV_BLANK)
    mv_input_warning (
        warnings, cells->file, line_of (self, self->debit),
        _ ("In the column “%s”, numbers in brackets or before a minus were read as negative"),
        cells->name);
  if (self->unit != NULL)
    mv_input_warning (warnings, cells->file, line_of (self, MV_BLANK),
                      _ ("In the column “%s”, numbers were read without their sign “%s”"),
                      cells->name, self->unit);
}

static MvColumn *
build (const MvCells *cells, const double *values, guint n_rows, MvKind kind, MvRole role)
{
  if (!cells->sorted || values[cells->filler] != 0 || cells->cells->len > n_rows / 2 ||
      (cells->cells->len > 0 &&
       g_array_index (cells->cells, MvCodedCell, cells->cells->len - 1).row >= cells->n_filled)) {
    g_autofree guint32 *codes = mv_cells_dup_codes (cells, n_rows);
    double *dense = g_new (double, (gsize) n_rows + 1);

    for (guint row = 0; row < n_rows; row++)
      dense[row] = values[codes[row]];
    return mv_column_new_numeric (cells->name, kind, role, n_rows, dense);
  }

  guint n_cells = cells->cells->len, n_stored = n_cells + (n_rows - cells->n_filled);
  guint32 *rows = g_new (guint32, (gsize) n_stored + 1);
  double *stored = g_new (double, (gsize) n_stored + 1);

  for (guint k = 0; k < n_stored; k++) {
    MvCodedCell cell = k < n_cells ? g_array_index (cells->cells, MvCodedCell, k)
                                   : (MvCodedCell){ cells->n_filled + (k - n_cells), MV_BLANK };

    rows[k] = cell.row;
    stored[k] = values[cell.code];
  }
  return mv_column_new_sparse (cells->name, kind, role, n_rows, n_stored, rows, stored);
}

/* The first text whose value is neither 0 nor 1, or MV_NONE. */
static guint
find_non_binary (const Reading *self, const double *values)
{
  for (guint code = 0; code < self->n_texts; code++)
    if (!isnan (values[code]) && values[code] != 0 && values[code] != 1)
      return code;
  return MV_NONE;
}

/* Single letters are yes and no only as the pairs T and F, or Y and N. */
static gboolean
has_letter_pair (const Reading *self)
{
  guint seen = 0;

  for (guint code = 0; code < self->n_texts; code++) {
    const char *text = mv_dictionary_get (self->cells->texts, code), *letters = "tfyn";

    if (self->counts[code] > 0 && mv_parse_is_one_of (text, "t f y n") &&
        strchr (letters, g_ascii_tolower (*text)))
      seen |= 1u << (strchr (letters, g_ascii_tolower (*text)) - letters);
  }
  return seen == 3 || seen == 12;
}

static gboolean
is_worth_trying (const Reading *self, Spelling spelling, MvKind kind)
{
  if (kind == MV_N_KINDS)
    return spelling != LETTERS || (self->n_texts < 10 && has_letter_pair (self));
  return (kind == MV_KIND_DATE) == (spelling_kinds[spelling] == MV_KIND_DATE);
}

/* The spellings in the order in which they are tried. */
static Spelling
get_spelling (const MvCells *cells, guint place)
{
  if (place >= DAY_FIRST && g_strcmp0 (cells->dates, "month-first") == 0)
    return DAY_FIRST + MONTH_FIRST - place;
  if (place > COMMA || !cells->decimal_comma)
    return place;
  if (cells->decimal != NULL && !cells->plain && cells->type == MV_CELLS_ANY)
    return place == 0 ? COMMA : place - 1;
  return place == PLAIN ? PLAIN : GROUPED + COMMA - place;
}

MvColumn *
mv_numeric_read (const MvCells *cells, const guint32 *counts, guint n_rows, MvKind kind,
                 MvRole role, GPtrArray *warnings, MvMisfit *misfit)
{
  Reading self = { cells, counts, mv_dictionary_size (cells->texts), kind == MV_N_KINDS };

  *misfit = (MvMisfit){ 0 };
  for (guint i = 0; i < N_SPELLINGS; i++) {
    Spelling spelling = get_spelling (cells, i);
    MvMisfit attempt = { 0 };
    g_autofree double *values =
        is_worth_trying (&self, spelling, kind) ? try_spelling (&self, spelling, &attempt) : NULL;

    if (values == NULL || (self.guessing && attempt.n_fitting == 0)) {
      if (attempt.n_unfit > 0 && (misfit->n_unfit == 0 || attempt.n_fitting > misfit->n_fitting))
        *misfit = attempt;
      continue;
    }

    guint other = find_non_binary (&self, values);

    if (kind == MV_KIND_BINARY && other != MV_NONE) {
      *misfit = (MvMisfit){ other, 0, counts[other] };
      return NULL;
    }
    if (self.guessing)
      kind = spelling <= COMMA && other == MV_NONE && !cells->scaled ? MV_KIND_BINARY
                                                                     : spelling_kinds[spelling];
    if (other != MV_NONE || self.infinite != MV_BLANK)
      warn_of_guesses (&self, values, spelling, warnings);
    return build (cells, values, n_rows, kind, role);
  }
  return NULL;
}
