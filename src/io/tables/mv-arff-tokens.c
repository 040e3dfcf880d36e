#include "io/tables/mv-arff-tokens.h"

#include "io/source/mv-escape.h"

#include <glib/gi18n.h>

MvArffTokens *
mv_arff_tokens_new (const MvSource *source)
{
  MvArffTokens *self = g_new0 (MvArffTokens, 1);

  self->source = source;
  self->next = source->text;
  self->tokens = g_array_new (FALSE, FALSE, sizeof (MvToken));
  self->scratch = g_string_new (NULL);
  return self;
}

void
mv_arff_tokens_free (MvArffTokens *self)
{
  g_array_unref (self->tokens);
  g_string_free (self->scratch, TRUE);
  g_free (self);
}

static gboolean
ends_line (char c)
{
  return c == '\0' || c == '\n' || c == '\r';
}

static gboolean
ends_word (char c)
{
  return (guchar) c <= ' ' || c == ',' || c == '%' || c == '{' || c == '}';
}

/* Returns the place after the closing quote, or NULL. */
static const char *
read_quoted (const MvArffTokens *self, const char *p, MvToken *token, GError **error)
{
  char quote = *p++;

  token->type = MV_TOKEN_QUOTED;
  token->start = p;
  while (*p != quote && !ends_line (*p))
    p += *p == '\\' && !ends_line (p[1]) ? 2 : 1;
  token->length = p - token->start;
  if (*p == quote && ends_word (p[1]))
    return p + 1;
  mv_input_error (error, self->source->name, self->line,
                  *p != quote ? _ ("A quote opens but is not closed on this line")
                              : _ ("Text follows a closing quote. Put a backslash before a quote "
                                   "that is part of a value"));
  return NULL;
}

static gboolean
read_line (MvArffTokens *self, GError **error)
{
  const char *p = self->next;
  guint n_commas = 0;

  self->line++;
  while (!ends_line (*p) && *p != '%') {
    MvToken token = { MV_TOKEN_WORD, n_commas, p, 1 };

    if ((guchar) *p <= ' ' || *p == ',') {
      n_commas += *p++ == ',';
      continue;
    }
    if (*p == '{' || *p == '}') {
      token.type = *p++ == '{' ? MV_TOKEN_OPEN : MV_TOKEN_CLOSE;
    } else if (*p == '\'' || *p == '"') {
      p = read_quoted (self, p, &token, error);
      if (p == NULL)
        return FALSE;
    } else {
      while (!ends_word (*p))
        p++;
      token.length = p - token.start;
      if (*p == '%')
        mv_tally_add (&self->cut, self->line);
    }
    g_array_append_val (self->tokens, token);
    n_commas = 0;
  }
  p += strcspn (p, "\r\n");
  self->next = p + (p[0] == '\r' && p[1] == '\n' ? 2 : *p != '\0');
  return TRUE;
}

gboolean
mv_arff_tokens_next (MvArffTokens *self, GError **error)
{
  g_array_set_size (self->tokens, 0);
  while (self->tokens->len == 0)
    if (*self->next == '\0' || !read_line (self, error))
      return FALSE;
  return TRUE;
}

MvTokenType
mv_arff_tokens_get_type (const MvArffTokens *self, guint index)
{
  return index < self->tokens->len ? mv_arff_tokens_peek (self, index)->type : MV_TOKEN_END;
}

/* Appends what the escape at `p` stands for, and returns its length. A backslash that starts none
 * is kept, as in C:\data. */
static gsize
append_escape (GString *out, const char *p)
{
  static const char letters[] = "ntrbf", controls[] = "\n\t\r\b\f";
  const char *letter = strchr (letters, p[1]);
  gunichar code;
  gsize length = mv_escape_read (p, &code);

  if (letter != NULL || g_ascii_ispunct (p[1]) || p[1] == ' ') {
    g_string_append_c (out, letter ? controls[letter - letters] : p[1]);
    return 2;
  }
  if (code == 0) {
    for (length = 1; length < 4 && code < 040 && p[length] >= '0' && p[length] <= '7'; length++)
      code = 8 * code + (p[length] - '0');
  }
  if (code == 0 || !g_unichar_validate (code)) {
    g_string_append_c (out, '\\');
    return 1;
  }
  g_string_append_unichar (out, code);
  return length;
}

const char *
mv_arff_tokens_get (MvArffTokens *self, guint index)
{
  if (index >= self->tokens->len)
    return "";

  const MvToken *token = mv_arff_tokens_peek (self, index);
  const char *p = token->start, *end = p + token->length, *escape;

  g_string_truncate (self->scratch, 0);
  while (token->type == MV_TOKEN_QUOTED && (escape = memchr (p, '\\', end - p)) != NULL) {
    g_string_append_len (self->scratch, p, escape - p);
    p = escape + append_escape (self->scratch, escape);
  }
  return g_string_append_len (self->scratch, p, end - p)->str;
}

void
mv_arff_tokens_join_words (MvArffTokens *self, guint first)
{
  guint n = MIN (first + 1, self->tokens->len);

  for (guint i = n; i < self->tokens->len; i++) {
    MvToken token = *mv_arff_tokens_peek (self, i);
    MvToken *last = &g_array_index (self->tokens, MvToken, n - 1);

    if (token.type == MV_TOKEN_WORD && last->type == MV_TOKEN_WORD && token.n_commas == 0 &&
        token.start[-1] == ' ')
      last->length = token.start + token.length - last->start;
    else
      g_array_index (self->tokens, MvToken, n++) = token;
  }
  g_array_set_size (self->tokens, n);
}
