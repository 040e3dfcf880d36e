#include "io/tables/mv-arff-header.h"

#include "io/source/mv-limits.h"
#include "io/tables/mv-date-pattern.h"
#include "model/util/mv-parse.h"

#include <glib/gi18n.h>

#define DEFAULT_PATTERN "yyyy-MM-dd'T'HH:mm:ss"

/* The places of the tokens in "@attribute name type". */
enum {
  KEYWORD,
  NAME,
  TYPE
};

static gboolean
has_commas (const MvArffTokens *tokens, guint first)
{
  for (guint i = first; i < tokens->tokens->len; i++)
    if (mv_arff_tokens_peek (tokens, i)->n_commas > 0)
      return TRUE;
  return FALSE;
}

/* The list may go on over several lines. Leaves `place` after its closing brace, and makes the
 * first level the filler. */
static gboolean
read_levels (MvArffTokens *tokens, MvCells *cells, guint *place, GError **error)
{
  g_autoptr (GError) cause = NULL;
  guint line = tokens->line, n_levels = 0;

  cells->type = MV_CELLS_LEVELS;
  do {
    if (has_commas (tokens, *place + 1))
      mv_arff_tokens_join_words (tokens, *place);
    for (; mv_arff_tokens_is_value (tokens, *place); (*place)++) {
      guint code = mv_cells_add_text (cells, mv_arff_tokens_get (tokens, *place), tokens->line);

      if (n_levels++ == 0)
        cells->filler = code;
    }
    if (mv_arff_tokens_get_type (tokens, *place) == MV_TOKEN_CLOSE) {
      (*place)++;
      return TRUE;
    }
    if (mv_arff_tokens_get_type (tokens, *place) == MV_TOKEN_OPEN)
      break;
    *place = 0;
  } while (mv_arff_tokens_next (tokens, &cause) &&
           !mv_parse_is_one_of (mv_arff_tokens_get (tokens, KEYWORD), "@attribute @data"));
  return cause ? mv_input_error (error, NULL, 0, "%s", cause->message)
               : mv_input_error (error, cells->file, line,
                                 _ ("The list of values of “%s” is not closed with “}”"),
                                 cells->name);
}

static gboolean
read_pattern (MvArffTokens *tokens, MvCells *cells, guint *place, char **pattern, GError **error)
{
  mv_arff_tokens_join_words (tokens, *place);
  *pattern =
      g_strdup (mv_arff_tokens_is_value (tokens, *place) ? mv_arff_tokens_get (tokens, (*place)++)
                                                         : DEFAULT_PATTERN);
  cells->kind = MV_KIND_DATE;

  char letter = mv_date_pattern_check (*pattern);

  return letter == '\0' ||
         mv_input_error (error, cells->file, tokens->line,
                         _ ("MvNet does not understand “%c” in the date pattern “%s”. Declare “%s” "
                            "as a string to keep it as text"),
                         letter, *pattern, cells->name);
}

static gboolean
read_type (MvArffTokens *tokens, MvCells *cells, char **pattern, GError **error)
{
  g_autofree char *type = mv_input_excerpt (mv_arff_tokens_get (tokens, TYPE));
  guint place = TYPE + 1;

  if (mv_arff_tokens_get_type (tokens, TYPE) == MV_TOKEN_OPEN) {
    if (!read_levels (tokens, cells, &place, error))
      return FALSE;
  } else if (mv_parse_is_one_of (type, "date")) {
    if (!read_pattern (tokens, cells, &place, pattern, error))
      return FALSE;
  } else if (mv_parse_is_one_of (type, "numeric real integer")) {
    cells->type = MV_CELLS_NUMBERS;
  } else if (mv_parse_is_one_of (type, "string")) {
    cells->type = MV_CELLS_WORDS;
  } else if (mv_parse_is_one_of (type, "relational")) {
    return mv_input_error (error, cells->file, tokens->line,
                           _ ("“%s” is a relational attribute, which MvNet does not read. Flatten "
                              "it with Weka's filter MultiInstanceToPropositional"),
                           cells->name);
  } else {
    return mv_input_error (error, cells->file, tokens->line,
                           _ ("“%s” is not a type: use numeric, string, date or a list in braces. "
                              "Put quotes around a name that has spaces"),
                           type);
  }

  /* A range such as [0,10] or a weight such as {2} may follow, and has no use here. */
  g_autofree char *rest = mv_input_excerpt (mv_arff_tokens_get (tokens, place));

  return *rest == '\0' || strchr ("[({", *rest) != NULL ||
         mv_input_error (error, cells->file, tokens->line,
                         _ ("“%s” follows the type of the attribute “%s”"), rest, cells->name);
}

static gboolean
read_attribute (MvArffTokens *tokens, MvRawTable *raw, MvDictionary *names, GPtrArray *patterns,
                GError **error)
{
  const char *name = mv_arff_tokens_get (tokens, NAME);

  if (!mv_arff_tokens_is_value (tokens, NAME) || *name == '\0' || tokens->tokens->len <= TYPE)
    return mv_input_error (error, raw->file, tokens->line,
                           _ ("An attribute needs a name and a type"));
  if (mv_dictionary_add (names, name) != raw->n_columns)
    return mv_input_error (error, raw->file, tokens->line,
                           _ ("The attribute “%s” is declared twice"), name);
  if (!mv_limit_check (MV_LIMIT_COLUMNS, raw->n_columns + 1, raw->file, tokens->line, error))
    return FALSE;

  MvCells *cells = mv_cells_new (name, raw->file);
  char *pattern = NULL;

  if (raw->n_columns == 0)
    raw->header_line = tokens->line;
  mv_raw_table_insert_column (raw, raw->n_columns, cells);

  gboolean done = read_type (tokens, cells, &pattern, error);

  g_ptr_array_add (patterns, pattern);
  return done;
}

gboolean
mv_arff_header_read (MvArffTokens *tokens, MvRawTable *raw, GPtrArray *patterns, GError **error)
{
  g_autoptr (MvDictionary) names = mv_dictionary_new ();
  g_autoptr (GError) cause = NULL;

  while (mv_arff_tokens_next (tokens, &cause)) {
    g_autofree char *keyword = mv_input_excerpt (mv_arff_tokens_get (tokens, KEYWORD));

    if (mv_parse_is_one_of (keyword, "@attribute")) {
      if (!read_attribute (tokens, raw, names, patterns, error))
        return FALSE;
    } else if (mv_parse_is_one_of (keyword, "@data")) {
      if (raw->n_columns == 0)
        return mv_input_error (error, raw->file, tokens->line,
                               _ ("No attribute is declared before @data"));
      return tokens->tokens->len == 1 ||
             mv_input_error (error, raw->file, tokens->line,
                             _ ("The rows must start on the line after @data"));
    } else if (*keyword != '#' &&
               !(raw->n_columns == 0 && mv_parse_is_one_of (keyword, "@relation"))) {
      return mv_input_error (error, raw->file, tokens->line,
                             _ ("“%s” stands where @attribute or @data should"), keyword);
    }
  }
  return cause ? mv_input_error (error, NULL, 0, "%s", cause->message)
               : mv_input_error (error, raw->file, tokens->line,
                                 _ ("The file ends without a line @data"));
}
