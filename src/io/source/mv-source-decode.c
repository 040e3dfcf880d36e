/* The part of mv-source.h that finds a file's encoding and turns its bytes into UTF-8. */
#include "io/source/mv-input-error.h"
#include "io/source/mv-source-private.h"

#include <glib/gi18n.h>
#include <uchardet.h>

#define SNIFFED 4096

static gboolean
convert (MvSource *self, const char *encoding)
{
  gsize length;
  char *text = g_convert (self->text, self->length, "UTF-8", encoding, NULL, &length, NULL);

  if (text != NULL)
    mv_source_replace_text (self, text, length);
  return text != NULL;
}

/* Without a mark, UTF-16 shows in the zero halves of its ASCII characters. */
static const char *
wide_encoding (const MvSource *self)
{
  gsize n = MIN (self->length, SNIFFED), zeros[2] = { 0, 0 };

  if (mv_source_starts_with (self, "\xff\xfe\0\0", 4) ||
      mv_source_starts_with (self, "\0\0\xfe\xff", 4))
    return "UTF-32";
  if (mv_source_starts_with (self, "\xff\xfe", 2) || mv_source_starts_with (self, "\xfe\xff", 2))
    return "UTF-16";
  for (gsize i = 0; i < n; i++)
    zeros[i % 2] += self->text[i] == '\0';
  if (MAX (zeros[0], zeros[1]) > n / 4 + 1 && MIN (zeros[0], zeros[1]) <= n / 64)
    return zeros[1] > zeros[0] ? "UTF-16LE" : "UTF-16BE";
  return NULL;
}

static gboolean
looks_binary (const MvSource *self)
{
  gsize n = MIN (self->length, SNIFFED), controls = 0;

  for (gsize i = 0; i < n; i++)
    controls += (guchar) self->text[i] < ' ' && !g_ascii_isspace (self->text[i]);
  return controls > 2 + n / 20 || mv_source_starts_with (self, "%PDF-", 5) ||
         mv_source_starts_with (self, "\x89PNG", 4) || mv_source_starts_with (self, "PK\3\4", 4);
}

/* Fixed-width exports pad with NULs, and DOS ends a file with Ctrl-Z. */
static void
drop_padding (MvSource *self)
{
  char *out = memchr (self->text, '\0', self->length);

  if (out != NULL) {
    for (const char *p = out; p < self->text + self->length; p++)
      if (*p != '\0')
        *out++ = *p;
    self->length = out - self->text;
  }
  if (self->length > 0 && self->text[self->length - 1] == '\x1a')
    self->length--;
  self->text[self->length] = '\0';
}

static char *
declared_encoding (const MvSource *self)
{
  if (!mv_source_starts_with (self, "<?xml", 5))
    return NULL;

  g_autofree char *head = g_strndup (self->text, MIN (strcspn (self->text, ">"), 200));
  const char *word = strstr (head, "encoding"), *quote = word ? strpbrk (word, "'\"") : NULL;

  return quote ? g_strndup (quote + 1, strcspn (quote + 1, "'\"")) : NULL;
}

static guint
line_at (const MvSource *self, const char *place)
{
  guint line = 1;

  for (const char *p = self->text; p < place; p++)
    line += *p == '\n' || (*p == '\r' && p[1] != '\n');
  return line;
}

/* Keeps what is valid UTF-8, and reads each other byte as Windows-1252. Returns NULL if the valid
 * sequences are too few to show that the file is UTF-8 at all. */
static GString *
mend_utf8 (const MvSource *self)
{
  g_autoptr (GString) out = g_string_sized_new (self->length);
  const char *p = self->text, *end = p + self->length, *bad;
  gsize n_good = 0, n_bad = 0;

  while (p < end) {
    g_utf8_validate_len (p, end - p, &bad);
    g_string_append_len (out, p, bad - p);
    for (; p < bad; p++)
      n_good += (guchar) *p >= 0xc0;
    if (p < end) {
      g_autofree char *letter = g_convert (p++, 1, "UTF-8", "WINDOWS-1252", NULL, NULL, NULL);

      g_string_append (out, letter ? letter : "\ufffd");
      if (++n_bad > n_good + 100)
        return NULL;
    }
  }
  return n_good >= 2 * n_bad ? g_steal_pointer (&out) : NULL;
}

/* The detector is unsure of Latin code pages on little text, and Western is by far the commonest.
 */
static char *
guess_encoding (const MvSource *self)
{
  gsize n_high = 0, n_paired = 0;

  for (const guchar *p = (guchar *) self->text; *p != '\0'; p++) {
    n_high += p[0] >= 0x80;
    n_paired += p[0] >= 0x80 && p[1] >= 0x80;
  }
  if (n_high < 40 && 3 * n_paired <= n_high)
    return g_strdup ("WINDOWS-1252");

  uchardet_t detector = uchardet_new ();

  uchardet_handle_data (detector, self->text, self->length);
  uchardet_data_end (detector);

  const char *found = uchardet_get_charset (detector);
  /* Windows saves supersets of the standards that the detector names. */
  char *encoding = g_strdup (*found == '\0' || g_str_equal (found, "ISO-8859-1") ? "WINDOWS-1252"
                             : g_str_equal (found, "SHIFT_JIS")                  ? "CP932"
                             : g_str_equal (found, "EUC-KR")                     ? "CP949"
                                                                                 : found);

  uchardet_delete (detector);
  return encoding;
}

/* The first word that is not ASCII. */
static char *
dup_foreign_word (const MvSource *self)
{
  static const char breaks[] = " \t\r\n,;|\"<>";
  const char *p = self->text;

  while (*p != '\0' && (guchar) *p < 0x80)
    p++;
  for (guint n = 0; n < 20 && p > self->text && strchr (breaks, p[-1]) == NULL; n++)
    p--;

  g_autofree char *word = g_strndup (p, strcspn (p, breaks));

  return mv_input_excerpt (word);
}

static void
decode_legacy (MvSource *self, const char *bad, MvImportOptions *import_options,
               GPtrArray *warnings)
{
  guint line = line_at (self, bad);
  GString *mended = mend_utf8 (self);

  if (mended != NULL) {
    gsize length = mended->len;

    mv_source_replace_text (self, g_string_free (mended, FALSE), length);
    mv_input_warning (
        warnings, self->name, line,
        _ ("Some bytes are not valid UTF-8, and were read in the encoding WINDOWS-1252"));
    return;
  }

  g_autofree char *guess = guess_encoding (self);
  const char *const encodings[] = { guess, "WINDOWS-1252", "ISO-8859-1" };

  for (guint i = 0; i < G_N_ELEMENTS (encodings); i++) {
    if (convert (self, encodings[i])) {
      g_autofree char *word = dup_foreign_word (self);
      g_autofree char *doubt =
          g_strdup_printf (_ ("The encoding is a guess. Does “%s” look right?"), word);

      mv_import_options_note (import_options, MV_ASK_ENCODING, self->name, encodings[i], doubt);
      mv_input_warning (
          warnings, self->name, line,
          _ ("The text is not UTF-8, so its encoding was guessed to be %s. If letters "
             "look wrong, choose another with the import option --encoding"),
          encodings[i]);
      return;
    }
  }
}

/* GLib looks at each byte on its own, so the ASCII at the start is passed in blocks. */
static gboolean
is_utf8 (const MvSource *self, const char **bad)
{
  gsize start = 0;

  for (; start + SNIFFED <= self->length; start += SNIFFED) {
    guchar most = 0;

    /* A zero wraps round, and so counts as foreign too. */
    for (gsize i = start; i < start + SNIFFED; i++)
      most = MAX (most, (guchar) (self->text[i] - 1));
    if (most >= 0x7f)
      break;
  }
  return g_utf8_validate_len (self->text + start, self->length - start, bad);
}

gboolean
mv_source_decode (MvSource *self, MvImportOptions *import_options, GPtrArray *warnings,
                  GError **error)
{
  const char *chosen = mv_import_options_use (import_options, MV_ASK_ENCODING, self->name, NULL),
             *bad;
  const char *known = chosen ? chosen : wide_encoding (self);
  g_autofree char *declared = declared_encoding (self);

  /* These keep to seven bits, and so would pass for UTF-8. */
  if (known == NULL && declared != NULL && g_ascii_strncasecmp (declared, "ISO-2022", 8) == 0)
    known = declared;
  if (mv_source_starts_with (self, "\xd0\xcf\x11\xe0", 4))
    return mv_input_error (
        error, self->name, 0,
        _ ("This is an old or encrypted workbook. Save it as .xlsx without a password, or as CSV"));
  mv_import_options_note (import_options, MV_ASK_ENCODING, self->name, known ? known : "UTF-8",
                          NULL);
  if (known != NULL && !convert (self, known))
    return mv_input_error (error, self->name, 0, _ ("The text is not valid in its encoding, %s"),
                           known);
  if (!mv_source_check_size (self, self->length, error))
    return FALSE;
  if (looks_binary (self))
    return mv_input_error (error, self->name, 0, _ ("This is not a text file"));
  drop_padding (self);
  if (mv_source_starts_with (self, "\xef\xbb\xbf", 3)) {
    self->length -= 3;
    memmove (self->text, self->text + 3, self->length + 1);
  }
  if (is_utf8 (self, &bad))
    return TRUE;

  if (declared != NULL && convert (self, declared))
    mv_import_options_note (import_options, MV_ASK_ENCODING, self->name, declared, NULL);
  else
    decode_legacy (self, bad, import_options, warnings);
  if (!mv_source_check_size (self, self->length, error))
    return FALSE;
  return g_utf8_validate_len (self->text, self->length, NULL) ||
         mv_input_error (error, self->name, 0,
                         _ ("The encoding is unknown. Save the file as UTF-8"));
}
