#include "io/mv-source.h"

#include "io/mv-limits.h"
#include "io/mv-report.h"

#include <errno.h>
#include <gio/gio.h>
#include <glib/gi18n.h>
#include <glib/gstdio.h>
#include <uchardet.h>

#define CHUNK (1 << 16)
#define SNIFFED 4096

/* Text seldom packs better than this. */
#define USUAL_RATIO 50

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FILE, fclose)

void
mv_source_free (MvSource *self)
{
  g_free (self->name);
  g_free (self->text);
  g_free (self);
}

static void
replace_text (MvSource *self, char *text, gsize length)
{
  g_free (self->text);
  self->text = text;
  self->length = length;
}

static gboolean
starts_with (const MvSource *self, const char *bytes, gsize length)
{
  return self->length >= length && memcmp (self->text, bytes, length) == 0;
}

static gboolean
check_size (const MvSource *self, guint64 size, GError **error)
{
  return mv_limit_check (MV_LIMIT_BYTES, size, self->name, 0, error);
}

static gboolean
load (MvSource *self, const char *path, GError **error)
{
  g_autofree char *shown = g_filename_display_name (path);
  GStatBuf status;

  if (g_stat (path, &status) != 0)
    return mv_report_error (error, shown, 0, "%s", g_strerror (errno));
  if (!check_size (self, status.st_size, error))
    return FALSE;
  if (S_ISCHR (status.st_mode) || S_ISBLK (status.st_mode))
    return mv_report_error (error, shown, 0, _ ("This is a device, not a file"));

  g_autoptr (FILE) file = g_fopen (path, "rbe");

  /* A pipe has no size, and may have no end. */
  for (gsize room = status.st_size + CHUNK; file != NULL && !feof (file) && !ferror (file);
       room = MIN (2 * room, mv_limit_get (MV_LIMIT_BYTES) + 1)) {
    self->text = g_realloc (self->text, room + 1);
    self->length += fread (self->text + self->length, 1, room - self->length, file);
    self->text[self->length] = '\0';
    if (!check_size (self, self->length, error))
      return FALSE;
  }
  return (file != NULL && !ferror (file)) ||
         mv_report_error (error, shown, 0, "%s", g_strerror (errno));
}

/* Keeps little more than `room` bytes of the text, but counts them all in `size`. */
static gboolean
inflate_all (const MvSource *self, GString *out, gsize room, gsize *size, GError **error)
{
  g_autoptr (GZlibDecompressor) zlib = g_zlib_decompressor_new (G_ZLIB_COMPRESSOR_FORMAT_GZIP);
  g_autofree char *chunk = g_malloc (CHUNK);
  GConverterResult result = G_CONVERTER_CONVERTED;
  gsize used = 0, read, written;

  for (*size = 0; result != G_CONVERTER_FINISHED || used < self->length; used += read) {
    /* A gzip file may be several, one after another. */
    if (result == G_CONVERTER_FINISHED)
      g_converter_reset (G_CONVERTER (zlib));
    result = g_converter_convert (G_CONVERTER (zlib), self->text + used, self->length - used, chunk,
                                  CHUNK, G_CONVERTER_INPUT_AT_END, &read, &written, NULL);
    if (result == G_CONVERTER_ERROR)
      return mv_report_error (error, self->name, 0, _ ("The gzip file is damaged or cut short"));
    *size += written;
    if (!check_size (self, *size, error))
      return FALSE;
    if (out->len < room)
      g_string_append_len (out, chunk, written);
  }
  return TRUE;
}

/* What packs unusually well is measured before it is given memory. */
static gboolean
gunzip (MvSource *self, GError **error)
{
  g_autoptr (GString) out = g_string_new (NULL);
  gsize size;

  if (!inflate_all (self, out, USUAL_RATIO * self->length, &size, error) ||
      (out->len < size && !inflate_all (self, g_string_truncate (out, 0), size, &size, error)))
    return FALSE;
  replace_text (self, g_string_free (g_steal_pointer (&out), FALSE), size);
  return TRUE;
}

static gboolean
convert (MvSource *self, const char *encoding)
{
  gsize length;
  char *text = g_convert (self->text, self->length, "UTF-8", encoding, NULL, &length, NULL);

  if (text != NULL)
    replace_text (self, text, length);
  return text != NULL;
}

/* Without a mark, UTF-16 shows in the zero halves of its ASCII characters. */
static const char *
wide_encoding (const MvSource *self)
{
  gsize n = MIN (self->length, SNIFFED), zeros[2] = { 0, 0 };

  if (starts_with (self, "\xff\xfe\0\0", 4) || starts_with (self, "\0\0\xfe\xff", 4))
    return "UTF-32";
  if (starts_with (self, "\xff\xfe", 2) || starts_with (self, "\xfe\xff", 2))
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
  return controls > 2 + n / 20 || starts_with (self, "%PDF-", 5) ||
         starts_with (self, "\x89PNG", 4) || starts_with (self, "PK\3\4", 4);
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
  if (!starts_with (self, "<?xml", 5))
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

  return mv_report_excerpt (word);
}

static void
decode_legacy (MvSource *self, const char *bad, MvIntake *intake, GPtrArray *warnings)
{
  guint line = line_at (self, bad);
  GString *mended = mend_utf8 (self);

  if (mended != NULL) {
    gsize length = mended->len;

    replace_text (self, g_string_free (mended, FALSE), length);
    mv_report_warning (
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

      mv_intake_note (intake, MV_ASK_ENCODING, self->name, encodings[i], doubt);
      mv_report_warning (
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
mv_source_decode (MvSource *self, MvIntake *intake, GPtrArray *warnings, GError **error)
{
  const char *chosen = mv_intake_use (intake, MV_ASK_ENCODING, self->name, NULL), *bad;
  const char *known = chosen ? chosen : wide_encoding (self);
  g_autofree char *declared = declared_encoding (self);

  /* These keep to seven bits, and so would pass for UTF-8. */
  if (known == NULL && declared != NULL && g_ascii_strncasecmp (declared, "ISO-2022", 8) == 0)
    known = declared;
  if (starts_with (self, "\xd0\xcf\x11\xe0", 4))
    return mv_report_error (
        error, self->name, 0,
        _ ("This is an old or encrypted workbook. Save it as .xlsx without a password, or as CSV"));
  mv_intake_note (intake, MV_ASK_ENCODING, self->name, known ? known : "UTF-8", NULL);
  if (known != NULL && !convert (self, known))
    return mv_report_error (error, self->name, 0, _ ("The text is not valid in its encoding, %s"),
                            known);
  if (!check_size (self, self->length, error))
    return FALSE;
  if (looks_binary (self))
    return mv_report_error (error, self->name, 0, _ ("This is not a text file"));
  drop_padding (self);
  if (starts_with (self, "\xef\xbb\xbf", 3)) {
    self->length -= 3;
    memmove (self->text, self->text + 3, self->length + 1);
  }
  if (is_utf8 (self, &bad))
    return TRUE;

  if (declared != NULL && convert (self, declared))
    mv_intake_note (intake, MV_ASK_ENCODING, self->name, declared, NULL);
  else
    decode_legacy (self, bad, intake, warnings);
  if (!check_size (self, self->length, error))
    return FALSE;
  return g_utf8_validate_len (self->text, self->length, NULL) ||
         mv_report_error (error, self->name, 0,
                          _ ("The encoding is unknown. Save the file as UTF-8"));
}

MvSource *
mv_source_load (const char *path, GError **error)
{
  g_autoptr (MvSource) self = g_new0 (MvSource, 1);

  self->name = g_filename_display_basename (path);
  self->text = g_strdup ("");
  if (!load (self, path, error) || (starts_with (self, "\x1f\x8b", 2) && !gunzip (self, error)))
    return NULL;
  return g_steal_pointer (&self);
}

MvSource *
mv_source_read (const char *path, GPtrArray *warnings, GError **error)
{
  g_autoptr (MvSource) self = mv_source_load (path, error);

  return self && mv_source_decode (self, NULL, warnings, error) ? g_steal_pointer (&self) : NULL;
}
