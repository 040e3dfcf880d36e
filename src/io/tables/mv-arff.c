#include "io/tables/mv-arff.h"

#include "io/source/mv-limits.h"
#include "io/tables/mv-arff-header.h"
#include "io/tables/mv-arff-matrix.h"
#include "io/tables/mv-date-pattern.h"
#include "io/tables/mv-numeric.h"
#include "model/util/mv-parse.h"
#include "model/util/mv-text.h"

#include <glib/gi18n.h>

typedef struct {
  MvArffTokens *tokens;
  MvRawTable *raw; /* the row being read is not counted yet */
  GPtrArray *patterns;
  MvCells *weights;
  guint32 *given; /* for each column, 1 + the last sparse row that named it */
  GString *date;
  MvTally *mixed; /* rows whose values are parted by commas here and by spaces there */
} Reader;

static gboolean
refuse_value (const Reader *self, guint column, const char *text, GError **error)
{
  const MvCells *cells = self->raw->columns[column];
  g_autofree char *excerpt = mv_input_excerpt (text);

  if (cells->kind == MV_KIND_DATE)
    return mv_input_error (error, cells->file, self->tokens->line,
                           _ ("“%s” in the column “%s” is not a date of the form %s"), excerpt,
                           cells->name, (const char *) self->patterns->pdata[column]);
  return mv_input_error (error, cells->file, self->tokens->line,
                         cells->type == MV_CELLS_NUMBERS
                             ? _ ("“%s” in the column “%s” is not a number")
                             : _ ("“%s” is not among the values declared for “%s”"),
                         excerpt, cells->name);
}

/* The date as tables spell it, or NULL. */
static const char *
respell_date (const Reader *self, guint column, const char *text)
{
  double seconds;

  g_string_truncate (self->date, 0);
  if (mv_date_pattern_parse (self->patterns->pdata[column], text, &seconds))
    mv_text_append_date (self->date, seconds);
  return self->date->len > 0 ? self->date->str : NULL;
}

static gboolean
read_value (const Reader *self, guint column, guint place, GError **error)
{
  MvCells *cells = self->raw->columns[column];
  const MvToken *token = mv_arff_tokens_peek (self->tokens, place);
  guint n_texts = mv_dictionary_size (cells->texts);
  double number;

  if (cells->type == MV_CELLS_NUMBERS && token->length == 1 && *token->start == '0')
    return TRUE;
  if (!mv_limit_check (MV_LIMIT_CELL, token->length, cells->file, self->tokens->line, error))
    return FALSE;

  const char *given = mv_arff_tokens_get (self->tokens, place), *text = given;

  if (token->type == MV_TOKEN_WORD && g_str_equal (text, "?"))
    text = "";
  if (cells->kind == MV_KIND_DATE && *text != '\0')
    text = respell_date (self, column, text);
  if (text == NULL)
    return refuse_value (self, column, given, error);
  mv_cells_set (cells, self->raw->n_rows, text, self->tokens->line);
  /* A text is checked when it first comes. */
  if (mv_dictionary_size (cells->texts) > n_texts &&
      (cells->type == MV_CELLS_LEVELS ||
       (cells->type == MV_CELLS_NUMBERS && !mv_parse_number (text, MV_NUMBER_PLAIN, &number) &&
        !mv_parse_is_missing (text) && !mv_numeric_is_infinite (text))))
    return refuse_value (self, column, text, error);
  return TRUE;
}

static guint
count_values (const MvArffTokens *tokens)
{
  guint n = 0;

  while (mv_arff_tokens_is_value (tokens, n))
    n++;
  return n;
}

/* These two leave `place` after the row's values. */
static gboolean
read_dense_row (const Reader *self, guint *place, GError **error)
{
  guint n_columns = self->raw->n_columns, n = count_values (self->tokens), n_commas = 0;

  for (guint i = 0; i < n; i++) {
    guint before = mv_arff_tokens_peek (self->tokens, i)->n_commas;

    if (before > (i > 0))
      return mv_input_error (error, self->raw->file, self->tokens->line,
                             _ ("Value %u is empty. Write ? for a missing value"),
                             n_commas + 1 + (i > 0));
    n_commas += before;
  }
  if (n > n_columns) {
    mv_arff_tokens_join_words (self->tokens, 0);
    n = count_values (self->tokens) == n_columns ? n_columns : n;
  }
  if (n != n_columns)
    return mv_input_error (error, self->raw->file, self->tokens->line,
                           ngettext ("This row has %u value, but the attributes call for %u",
                                     "This row has %u values, but the attributes call for %u", n),
                           n, n_columns);
  if (n_commas > 0 && n_commas + 1 < n)
    mv_tally_add (self->mixed, self->tokens->line);
  for (*place = 0; *place < n; (*place)++)
    if (!read_value (self, *place, *place, error))
      return FALSE;
  return TRUE;
}

static gboolean
read_sparse_row (const Reader *self, guint *place, GError **error)
{
  MvArffTokens *tokens = self->tokens;
  const MvRawTable *raw = self->raw;

  for (*place = 1; mv_arff_tokens_is_value (tokens, *place); *place += 2) {
    const char *index = mv_arff_tokens_get (tokens, *place);
    guint64 column;

    if (!g_ascii_string_to_unsigned (index, 10, 0, raw->n_columns - 1, &column, NULL)) {
      g_autofree char *excerpt = mv_input_excerpt (index);

      return mv_input_error (error, raw->file, tokens->line,
                             _ ("“%s” is not the index of an attribute, from 0 to %u"), excerpt,
                             raw->n_columns - 1);
    }
    if (!mv_arff_tokens_is_value (tokens, *place + 1) ||
        mv_arff_tokens_peek (tokens, *place + 1)->n_commas > 0)
      return mv_input_error (error, raw->file, tokens->line, _ ("The index %s has no value"),
                             index);
    if (self->given[column] == raw->n_rows + 1)
      return mv_input_error (error, raw->file, tokens->line,
                             _ ("The index %s stands twice in this row"), index);
    self->given[column] = raw->n_rows + 1;
    if (!read_value (self, column, *place + 1, error))
      return FALSE;
  }
  return mv_arff_tokens_get_type (tokens, (*place)++) == MV_TOKEN_CLOSE ||
         mv_input_error (error, raw->file, tokens->line,
                         _ ("The sparse row is not closed with “}”"));
}

static gboolean
read_weight (const Reader *self, guint place, GError **error)
{
  MvArffTokens *tokens = self->tokens;
  const char *text = mv_arff_tokens_get (tokens, place + 1);
  double weight;

  if (place == tokens->tokens->len)
    return TRUE;
  if (place + 3 != tokens->tokens->len ||
      mv_arff_tokens_get_type (tokens, place) != MV_TOKEN_OPEN ||
      mv_arff_tokens_get_type (tokens, place + 2) != MV_TOKEN_CLOSE ||
      !mv_parse_number (text, MV_NUMBER_PLAIN, &weight))
    return mv_input_error (error, self->raw->file, tokens->line,
                           _ ("Only a weight such as {2} may follow the values of a row"));
  mv_cells_set (self->weights, self->raw->n_rows, text, tokens->line);
  return TRUE;
}

static gboolean
read_rows (const Reader *self, MvProgress *progress, GError **error)
{
  MvArffTokens *tokens = self->tokens;
  const MvSource *source = tokens->source;
  g_autoptr (GError) cause = NULL;

  while (mv_arff_tokens_next (tokens, &cause)) {
    gboolean sparse = mv_arff_tokens_get_type (tokens, 0) == MV_TOKEN_OPEN;
    guint place = 0;

    if (mv_arff_tokens_get_type (tokens, 0) == MV_TOKEN_WORD &&
        mv_parse_is_one_of (mv_arff_tokens_get (tokens, 0), "@relation @attribute @data"))
      return mv_input_error (error, source->name, tokens->line,
                             _ ("A declaration stands among the rows. Keep each table in a file "
                                "of its own"));
    if (!(sparse ? read_sparse_row : read_dense_row) (self, &place, error) ||
        !read_weight (self, place, error) ||
        !mv_limit_check (MV_LIMIT_EDGES, self->raw->n_rows + 1, source->name, tokens->line, error))
      return FALSE;
    g_array_append_val (self->raw->lines, tokens->line);
    if (++self->raw->n_rows % 1024 == 0 &&
        !mv_source_advance (source, tokens->next, progress, error))
      return FALSE;
  }
  return cause == NULL || mv_input_error (error, NULL, 0, "%s", cause->message);
}

/* What a sparse row leaves out is 0 in Weka's storage. For a string that is whichever one Weka met
 * first, which the file does not tell. */
static void
fill_omitted (MvCells *cells, const MvRawTable *raw, GPtrArray *warnings)
{
  guint row = 0;

  if (cells->kind == MV_KIND_DATE)
    mv_cells_fill (cells, "1970-01-01", raw->n_rows);
  else if (cells->type == MV_CELLS_NUMBERS)
    mv_cells_fill (cells, "0", raw->n_rows);
  else if (cells->type == MV_CELLS_LEVELS)
    mv_cells_fill (cells, mv_dictionary_get (cells->texts, cells->filler), raw->n_rows);
  if (cells->type != MV_CELLS_WORDS || cells->cells->len == raw->n_rows)
    return;
  while (row < cells->cells->len && g_array_index (cells->cells, MvCodedCell, row).row == row)
    row++;
  mv_input_warning (warnings, raw->file, mv_raw_table_get_line (raw, row),
                    _ ("A sparse row leaves out the string “%s”, which was read as missing"),
                    cells->name);
}

static MvRawTable *
read_raw_table (const MvSource *source, GPtrArray *warnings, MvProgress *progress, GError **error)
{
  g_autoptr (MvArffTokens) tokens = mv_arff_tokens_new (source);
  g_autoptr (MvRawTable) raw = mv_raw_table_new_declared (source->name);
  g_autoptr (GPtrArray) patterns = g_ptr_array_new_with_free_func (g_free);

  if (!mv_arff_header_read (tokens, raw, patterns, error))
    return NULL;

  g_autoptr (MvCells) weights = mv_cells_new ("instance weight", source->name);
  g_autofree guint32 *given = g_new0 (guint32, raw->n_columns);
  g_autoptr (GString) date = g_string_new (NULL);
  MvTally mixed = { 0 };
  Reader self = { tokens, raw, patterns, weights, given, date, &mixed };

  if (!read_rows (&self, progress, error))
    return NULL;
  for (guint c = 0; c < raw->n_columns; c++)
    fill_omitted (raw->columns[c], raw, warnings);
  if (weights->cells->len > 0) {
    weights->type = MV_CELLS_NUMBERS;
    weights->kind = MV_KIND_NUMBER;
    mv_cells_fill (weights, "1", raw->n_rows);
    mv_raw_table_insert_column (raw, raw->n_columns, g_steal_pointer (&weights));
  }
  mv_raw_table_name_columns (raw);
  mv_tally_report (&mixed, warnings, source->name,
                   _ ("A space was read as a separator, like the commas. Put quotes around a value "
                      "that holds one"));
  mv_tally_report (&tokens->cut, warnings, source->name,
                   _ ("A “%” starts a comment in the middle of a value. Put quotes around a value "
                      "that holds one"));
  return g_steal_pointer (&raw);
}

/* Whether the numbers lie from 0 to 1, and some of them between. */
static gboolean
holds_shares (const MvCells *cells)
{
  gboolean between = FALSE;
  double value;

  for (guint code = 1; code < mv_dictionary_size (cells->texts); code++) {
    if (!mv_parse_number (mv_dictionary_get (cells->texts, code), MV_NUMBER_PLAIN, &value))
      continue;
    if (value < 0 || value > 1)
      return FALSE;
    between |= value > 0 && value < 1;
  }
  return between;
}

/* Scaling to [0, 1], as Weka's Normalize does, leaves only 0 and 1 of a rare count. Where most
 * numbers have been scaled, such a column is no more a yes or no than the others are. */
static void
keep_scaled_numbers (const MvRawTable *raw)
{
  guint n_numeric = 0, n_scaled = 0;

  for (guint c = 0; c < raw->n_columns; c++) {
    if (raw->columns[c]->type == MV_CELLS_NUMBERS) {
      n_numeric++;
      n_scaled += holds_shares (raw->columns[c]);
    }
  }
  for (guint c = 0; c < raw->n_columns && 2 * n_scaled > n_numeric; c++)
    if (raw->columns[c]->type == MV_CELLS_NUMBERS)
      raw->columns[c]->scaled = TRUE;
}

gboolean
mv_arff_read (const MvSource *source, GPtrArray *raw_tables, GPtrArray *warnings,
              MvProgress *progress, GError **error)
{
  MvRawTable *raw = read_raw_table (source, warnings, progress, error);

  if (raw == NULL)
    return FALSE;

  MvRawTable *matrix = mv_arff_matrix_split (raw, warnings);

  keep_scaled_numbers (raw);
  g_ptr_array_add (raw_tables, raw);
  if (matrix != NULL)
    g_ptr_array_add (raw_tables, matrix);
  return TRUE;
}
