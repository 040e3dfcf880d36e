#include "io/graphs/mv-json.h"

#include "io/source/mv-escape.h"
#include "io/source/mv-input-error.h"
#include "io/source/mv-limits.h"
#include "io/source/mv-sniff.h"

#include <glib/gi18n.h>

static void
pass_space (MvJson *at)
{
  for (; g_ascii_isspace (*at->text); at->text++)
    at->line += at->text[0] == '\n' || (at->text[0] == '\r' && at->text[1] != '\n');
}

static gboolean
pass_mark (MvJson *at, char mark)
{
  pass_space (at);
  if (*at->text != mark)
    return FALSE;
  at->text++;
  pass_space (at);
  return TRUE;
}

static gboolean
pass_string (MvJson *at)
{
  if (*at->text != '"')
    return FALSE;
  for (at->text++; *at->text != '"'; at->text++) {
    at->text += *at->text == '\\';
    if (*at->text == '\0' || *at->text == '\n')
      return FALSE;
  }
  at->text++;
  return TRUE;
}

static gboolean
pass_word (MvJson *at)
{
  static const char *const words[] = { "true", "false", "null", "NaN", "Infinity", "-Infinity" };
  gsize length = strspn (at->text, "-+.eE0123456789");

  for (guint i = 0; i < G_N_ELEMENTS (words) && length < 2; i++)
    if (g_str_has_prefix (at->text, words[i]))
      length = strlen (words[i]);
  at->text += length;
  return length > 0;
}

/* On failure it stops at the fault, or sets the text to NULL if that is its depth. */
static gboolean
pass_value (MvJson *at, guint depth)
{
  gboolean keyed = *at->text == '{';
  char end = keyed ? '}' : ']';

  if (!keyed && *at->text != '[')
    return *at->text == '"' ? pass_string (at) : pass_word (at);
  if (depth >= mv_limit_get (MV_LIMIT_NESTING)) {
    at->text = NULL;
    return FALSE;
  }
  at->text++;
  if (pass_mark (at, end))
    return TRUE;
  do {
    if ((keyed && (!pass_string (at) || !pass_mark (at, ':'))) || !pass_value (at, depth + 1))
      return FALSE;
  } while (pass_mark (at, ','));
  return pass_mark (at, end);
}

gboolean
mv_json_open (const MvSource *source, MvJson *root, GError **error)
{
  const char *start_of_value = mv_sniff_skip_comments (source->text);

  for (*root = (MvJson){ source->text, 1 }; root->text < start_of_value; root->text++)
    root->line += root->text[0] == '\n' || (root->text[0] == '\r' && root->text[1] != '\n');

  MvJson at = *root;

  if (pass_value (&at, 0) && *at.text == '\0')
    return TRUE;
  if (at.text == NULL)
    return mv_limit_check (MV_LIMIT_NESTING, G_MAXUINT, source->name, at.line, error);
  if (*at.text == '\0')
    return mv_input_error (error, source->name, at.line, _ ("The JSON is cut short"));

  g_autofree char *start = g_strndup (at.text, 200), *excerpt = mv_input_excerpt (start);

  return mv_input_error (error, source->name, at.line, _ ("The JSON is not well formed at “%s”"),
                         excerpt);
}

gboolean
mv_json_next (MvJson *item, gboolean *first, gboolean keyed, GString *key)
{
  if (*first) {
    item->text++;
    pass_space (item);
  } else if (!pass_value (item, 0) || !pass_mark (item, ',')) {
    return FALSE;
  }
  *first = FALSE;
  if (*item->text == '}' || *item->text == ']')
    return FALSE;
  if (key != NULL)
    g_string_truncate (key, 0);
  if (keyed && key != NULL)
    mv_json_append (*item, key);
  return !keyed || (pass_string (item) && pass_mark (item, ':'));
}

MvJson
mv_json_get (MvJson object, const char *name)
{
  g_autoptr (GString) key = g_string_new (NULL);

  MV_JSON_FOREACH (member, object, key)
    if (g_str_equal (key->str, name))
      return member.value;
  return (MvJson){ NULL };
}

/* Returns the place after the escape. */
static const char *
append_escape (const char *p, GString *out)
{
  static const char letters[] = "bfnrt", meanings[] = "\b\f\n\r\t";
  gunichar code;
  gsize length = mv_escape_read (p, &code);

  if (length == 0) {
    const char *letter = strchr (letters, p[1]);

    g_string_append_c (out, letter ? meanings[letter - letters] : p[1]);
    return p + 2;
  }
  if (code != 0)
    g_string_append_unichar (out, g_unichar_validate (code) ? code : 0xfffd);
  return p + length;
}

void
mv_json_append (MvJson value, GString *out)
{
  MvJson end = value;

  if (value.text == NULL || *value.text == 'n')
    return;
  if (*value.text != '"') {
    pass_value (&end, 0);
    while (end.text > value.text && g_ascii_isspace (end.text[-1]))
      end.text--;
    g_string_append_len (out, value.text, end.text - value.text);
    return;
  }
  for (const char *p = value.text + 1; *p != '"';) {
    if (*p == '\\')
      p = append_escape (p, out);
    else
      g_string_append_c (out, *p++);
  }
}
