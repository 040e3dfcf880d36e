#include "io/tables/mv-csv.h"

#include "io/source/mv-limits.h"
#include "io/tables/mv-separator.h"

#include <glib/gi18n.h>

static inline gboolean
ends_line (char c)
{
  return c == '\n' || c == '\r' || c == '\0';
}

static inline gboolean
is_blank (char c)
{
  return c == ' ' || c == '\t';
}

static inline gboolean
ends_field (char c, char separator)
{
  return c == separator || ends_line (c) || (separator == ' ' && c == '\t');
}

static inline const char *
skip_padding (const char *p, char separator)
{
  while (*p == ' ' || (*p == '\t' && separator != '\t'))
    p++;
  return p;
}

static void
pass_line_end (MvCsv *self, const char *p)
{
  self->next = p + (*p != '\0') + (p[0] == '\r' && p[1] == '\n');
  self->next_line++;
}

static gboolean
closes_field (const char *after_quote, char separator)
{
  return ends_field (*after_quote, separator) ||
         ends_field (*skip_padding (after_quote, separator), separator);
}

/* `p` is at the opening quote. Returns the place after the closing one, or NULL if that is missing
 * or does not end the field. With `backslashes`, \" is a quote. */
static const char *
scan_quoted (const char *p, char separator, gboolean backslashes, MvCsvField *field, guint *n_lines)
{
  *field = (MvCsvField){ ++p, 0, 0 };
  *n_lines = 0;
  for (; *p != '\0'; p++) {
    if (p[1] == '"' && *p == (backslashes ? '\\' : '"')) {
      field->escaped = *p++;
    } else if (*p == '"') {
      field->length = p++ - field->start;
      return closes_field (p, separator) ? p : NULL;
    } else {
      *n_lines += *p == '\n' || (*p == '\r' && p[1] != '\n');
    }
  }
  return NULL;
}

static const char *
scan_bare (const char *p, char separator, MvCsvField *field)
{
  const char *start = p;

  /* NetworkX ends a line with a dictionary, spaces and all. */
  if (separator == ' ' && p[0] == '{' && p[1] == '\'')
    p += strcspn (p, "\r\n");
  while (!ends_field (*p, separator))
    p++;

  const char *end = p;

  while (end > start && is_blank (end[-1]))
    end--;
  *field = (MvCsvField){ start, end - start, 0 };
  return p;
}

static const char *
scan_from_quote (MvCsv *self, const char *p, MvCsvField *field)
{
  guint n_lines, n_quotes = 0;
  const char *end = scan_quoted (p, self->separator, FALSE, field, &n_lines);

  if (end == NULL)
    end = scan_quoted (p, self->separator, TRUE, field, &n_lines);
  if (end != NULL) {
    self->next_line += self->source->is_grid ? 0 : n_lines;
    return self->separator == ' ' ? end : skip_padding (end, self->separator);
  }
  /* "Buzz" Aldrin: balanced quotes in a field that is not quoted as a whole. */
  end = scan_bare (p, self->separator, field);
  for (; p < end; p++)
    n_quotes += *p == '"';
  return n_quotes % 2 == 0 ? end : NULL;
}

/* How many of the next bytes, up to eight, lie above the quote and are not the separator; or 0. It
 * tests them all at once: a byte's top bit is set by the borrow when more is taken from it. */
static inline gsize
count_plain (const char *p, const char *stop, char separator)
{
  const guint64 ones = G_MAXUINT64 / 255;
  guint64 word;

  if (stop - p < 8 || *p == '{')
    return 0;
  memcpy (&word, p, sizeof word);
  word = GUINT64_FROM_LE (word);

  guint64 apart = word ^ ones * (guchar) separator;
  guint64 marks = (((word - ones * ('"' + 1)) & ~word) | ((apart - ones) & ~apart)) & ones * 0x80;

  return marks != 0 ? (gsize) __builtin_ctzll (marks) / 8 : 8;
}

static gboolean
scan_record (MvCsv *self, GError **error)
{
  const char separator = self->separator, *p = self->next;
  const char *stop = self->source->text + self->source->length;
  guint n = 0, n_used = 0;

  for (self->line = self->next_line;; p++) {
    if (n == self->capacity) {
      if (!mv_limit_check (MV_LIMIT_NODES, n, self->source->name, self->line, error))
        return FALSE;
      self->capacity = 2 * n + 16;
      self->fields = g_renew (MvCsvField, self->fields, self->capacity);
    }

    MvCsvField *field = &self->fields[n++];

    gsize length = count_plain (p, stop, separator);

    /* Most fields are short, and have neither quotes nor blanks. */
    if (length > 0 && (p[length] == separator || p[length] == '\n')) {
      *field = (MvCsvField){ p, length, 0 };
      p += length;
      n_used = n;
      if (*p == '\n')
        break;
      continue;
    }
    p = skip_padding (p, separator);
    p = *p == '"' ? scan_from_quote (self, p, field) : scan_bare (p, separator, field);
    if (p == NULL)
      return mv_input_error (error, self->source->name, self->next_line,
                             _ ("A quote opens here and is not closed at the end of its field"));
    if (field->length > 0)
      n_used = n;
    if (ends_line (*p))
      break;
  }
  /* Only a record that is too long can have a value that is. */
  if ((gsize) (p - self->next) > self->longest)
    for (guint i = 0; i < n; i++)
      if (!mv_limit_check (MV_LIMIT_CELL, self->fields[i].length, self->source->name, self->line,
                           error))
        return FALSE;
  self->n_fields = separator == ' ' ? n_used : n;
  self->n_used = n_used;
  pass_line_end (self, p);
  return TRUE;
}

/* "#python,#rust" is data, and so is a first column that is named "#". */
static gboolean
skip_comment (MvCsv *self)
{
  const char *p = self->next;

  if (*p != '#' && *p != '%' && strncmp (p, "```", 3) != 0)
    return FALSE;

  gsize length = strcspn (p, "\r\n");
  gboolean splits = self->separator != ' ' && memchr (p, self->separator, length) != NULL;

  if (splits && p[1] != ' ' && p[1] != p[0])
    return FALSE;
  if (self->separator == ' ' && g_ascii_isalpha (p[1]) &&
      g_str_has_prefix (p + strcspn (p, " \r\n"), " #"))
    return FALSE;
  if (splits)
    mv_tally_add (&self->data_comments, self->next_line);
  self->comment = p + 1;
  self->comment_line = self->next_line;
  pass_line_end (self, p + length);
  return TRUE;
}

gboolean
mv_csv_next (MvCsv *self, GError **error)
{
  while (*self->next != '\0') {
    if (skip_comment (self))
      continue;
    if (!scan_record (self, error))
      return FALSE;
    if (self->n_used > 0)
      return TRUE;
  }
  return FALSE;
}

void
mv_csv_split_at_spaces (MvCsv *self, guint n_fields)
{
  MvCsvField whole = self->fields[0];
  const char *p = whole.start;
  guint n = 0;

  for (; p < whole.start + whole.length && n < self->capacity; p = skip_padding (p, ' '))
    if (ends_line (*p) ||
        (p = scan_bare (p, ' ', &self->fields[n++])) > whole.start + whole.length) {
      n = 0;
      break;
    }
  if (n == n_fields)
    self->n_fields = self->n_used = n;
  else
    self->fields[0] = whole;
}

const char *
mv_csv_get (MvCsv *self, guint field)
{
  if (field >= self->n_used)
    return "";

  MvCsvField f = self->fields[field];

  g_string_set_size (self->scratch, f.length);

  char *out = self->scratch->str;

  for (const char *p = f.start, *end = p + f.length; p < end; p++) {
    if (f.escaped && *p == f.escaped && p + 1 < end && p[1] == '"')
      p++;
    *out++ = *p;
  }
  *out = '\0';
  return self->scratch->str;
}

char **
mv_csv_dup_record (MvCsv *self)
{
  char **texts = g_new0 (char *, self->n_used + 1);

  for (guint i = 0; i < self->n_used; i++)
    texts[i] = g_strdup (mv_csv_get (self, i));
  return texts;
}

void
mv_csv_seek (MvCsv *self, const char *place, guint line)
{
  self->next = place;
  self->next_line = line;
  self->comment = NULL;
  self->data_comments.count = 0;
}

void
mv_csv_prefer (MvCsv *self, MvImportOptions *import_options, char separator)
{
  if (self->source->is_grid) {
    self->separator = '\t';
    return;
  }

  const char *chosen =
      mv_import_options_use (import_options, MV_ASK_SEPARATOR, self->source->name, NULL);

  self->separator = separator;
  if (chosen != NULL)
    self->separator = mv_separator_from_id (chosen);

  g_autofree char *id = mv_separator_dup_id (self->separator);

  mv_import_options_note (import_options, MV_ASK_SEPARATOR, self->source->name, id, NULL);
}

/* Stops at the start of the line, or after the mark that makes it a comment. */
static void
skip_to_line (MvCsv *self, guint line)
{
  self->separator = '\t';
  while (self->next_line < line && *self->next != '\0')
    if (!self->source->is_grid || !scan_record (self, NULL))
      pass_line_end (self, self->next + strcspn (self->next, "\r\n"));
  if ((self->next[0] == '#' || self->next[0] == '%') && self->next[1] == ' ')
    self->next += 2;
}

MvCsv *
mv_csv_new (const MvSource *source, MvImportOptions *import_options)
{
  MvCsv *self = g_new0 (MvCsv, 1);
  const char *text = source->text,
             *header = mv_import_options_peek (import_options, MV_ASK_HEADER, source->name, NULL);
  gboolean declared = g_ascii_strncasecmp (text, "sep=", 4) == 0 && !ends_line (text[4]) &&
                      ends_line (text[5]) && text[4] != '"';

  self->source = source;
  self->longest = mv_limit_get (MV_LIMIT_CELL);
  self->scratch = g_string_new (NULL);
  mv_csv_seek (self, declared ? text + 5 : text, 1);
  if (header != NULL && g_ascii_isdigit (*header))
    skip_to_line (self, (guint) g_ascii_strtoull (header, NULL, 10));

  const char *start = self->next;
  guint line = self->next_line;

  if (declared)
    mv_csv_prefer (self, import_options, text[4]);
  else
    mv_csv_prefer (self, import_options, mv_separator_guess (self, start));
  mv_csv_seek (self, start, line);
  return self;
}

void
mv_csv_free (MvCsv *self)
{
  g_free (self->fields);
  g_string_free (self->scratch, TRUE);
  g_free (self);
}
