/* Web of Science's exports, whose fields have tags of two letters. */
#include "io/papers/mv-paper-readers.h"

#include "io/graphs/mv-record.h"
#include "io/graphs/mv-scanner.h"
#include "io/papers/mv-papers.h"
#include "io/source/mv-limits.h"
#include "model/util/mv-each.h"
#include "model/util/mv-parse.h"

#include <glib/gi18n.h>

/* The plain text gives each of their items a line. */
#define LINED "AU AF BA BF BE CA GP ED CR C1"
#define TAGS "AU AF BA BF BE CA GP ED DE ID WC SC C3 WE"
#define PROSE "TI AB C1 RP EM RI OI FU FX DI SN EI BN PD VL IS BP EP AR PM GA PA"

/* The headings of its Excel export. Other fields keep their tags. */
static const char *
name_field (const char *tag)
{
  /* clang-format off */
  static const char *const names[][2] = {
    { "PT", "Publication Type" }, { "AU", "Authors" }, { "AF", "Author Full Names" },
    { "TI", "Title" }, { "SO", "Source Title" }, { "LA", "Language" }, { "DT", "Document Type" },
    { "DE", "Author Keywords" }, { "ID", "Keywords Plus" }, { "AB", "Abstract" },
    { "C1", "Addresses" }, { "C3", "Affiliations" }, { "FU", "Funding Orgs" },
    { "CR", "Cited References" }, { "NR", "Cited Reference Count" }, { "TC", "Times Cited" },
    { "PU", "Publisher" }, { "SN", "ISSN" }, { "PY", "Publication Year" }, { "VL", "Volume" },
    { "IS", "Issue" }, { "BP", "Start Page" }, { "EP", "End Page" }, { "DI", "DOI" },
    { "PG", "Number of Pages" }, { "WC", "WoS Categories" }, { "SC", "Research Areas" },
  };
  /* clang-format on */

  for (guint i = 0; i < G_N_ELEMENTS (names); i++)
    if (g_str_equal (tag, names[i][0]))
      return names[i][1];
  return tag;
}

/* A reference's DOI may hold a semicolon, but no space after it. */
static void
add_paper (MvPapers *papers, MvRecord *record, guint line)
{
  MvOwner paper = mv_papers_add (papers, mv_record_take (record, "UT"), line);

  for (MV_EACH (const MvRecordField, field, record)) {
    const char *name = name_field (field->name), *text = field->text->str;

    if (field->taken || *text == '\0')
      continue;
    if (mv_parse_is_one_of (field->name, "CR " TAGS))
      mv_papers_set_tags (papers, paper, name, text, g_str_equal (field->name, "CR") ? "; " : ";");
    else if (mv_parse_is_one_of (field->name, PROSE))
      mv_papers_set_text (papers, paper, name, text);
    else
      mv_papers_set (papers, paper, name, text);
  }
  g_array_set_size (record, 0);
}

static char *
take_until (MvScanner *scanner, const char *ends)
{
  const char *start = scanner->next;

  scanner->next += strcspn (start, ends);
  return g_strstrip (g_strndup (start, scanner->next - start));
}

/* A line starts with a field's tag, or is indented and continues the last field. */
static void
read_line (MvPapers *papers, MvScanner *scanner, MvRecord *record, guint *first_line)
{
  const char *start = scanner->next;
  gboolean indented = start > scanner->source->text && (start[-1] == ' ' || start[-1] == '\t');
  g_autofree char *line = take_until (scanner, "\r\n");
  char *text = line + (g_str_has_prefix (line, "\xef\xbb\xbf") ? 3 : 0);
  gboolean tagged = !indented && g_ascii_isupper (text[0]) && g_ascii_isalnum (text[1]) &&
                    !g_ascii_islower (text[1]) && (text[2] == ' ' || text[2] == '\0');

  if (!tagged && record->len > 0) {
    MvRecordField *last = &g_array_index (record, MvRecordField, record->len - 1);

    g_string_append (last->text, mv_parse_is_one_of (last->name, LINED) ? "; " : " ");
    g_string_append (last->text, text);
    return;
  }

  g_autofree char *tag = g_strndup (text, 2);

  if (!tagged || (record->len > 0 && g_str_equal (tag, "PT"))) {
    mv_scanner_fail (scanner, _ ("A record should start with a tag such as PT, and end with ER"));
  } else if (g_str_equal (tag, "ER")) {
    if (record->len > 0)
      add_paper (papers, record, *first_line);
  } else if (!mv_parse_is_one_of (tag, "FN VR EF")) {
    *first_line = record->len == 0 ? scanner->line : *first_line;
    mv_record_add (record, tag, g_strchug (text + 2));
    mv_limit_check (MV_LIMIT_COLUMNS, record->len, scanner->source->name, scanner->line,
                    scanner->error);
  }
}

gboolean
mv_wos_read (MvPendingNetwork *pending, const MvSource *source, MvProgress *progress,
             GError **error)
{
  GError *cause = NULL;
  g_autoptr (MvBuilder) builder = mv_builder_new (pending, source->name, &cause);
  g_auto (MvScanner) scanner = mv_scanner_start (source, "", progress, &cause);
  g_autoptr (MvRecord) record = mv_record_new ();
  MvPapers papers = { builder };
  guint first_line = 0;

  while (mv_scanner_find_word (&scanner))
    read_line (&papers, &scanner, record, &first_line);
  if (record->len > 0)
    mv_input_error (&cause, source->name, first_line,
                    _ ("A record should start with a tag such as PT, and end with ER"));
  return mv_papers_finish (&papers, error);
}

/* Nothing is quoted, so a title may start with a quote. */
static void
split_at_tabs (MvScanner *scanner, GPtrArray *values)
{
  while (scanner->next > scanner->source->text && scanner->next[-1] == '\t')
    scanner->next--;
  g_ptr_array_set_size (values, 0);
  do
    g_ptr_array_add (values, take_until (scanner, "\t\r\n"));
  while (*scanner->next == '\t' && *scanner->next++ != '\0' &&
         mv_limit_check (MV_LIMIT_COLUMNS, values->len, scanner->source->name, scanner->line,
                         scanner->error));
}

gboolean
mv_wos_tabs_read (MvPendingNetwork *pending, const MvSource *source, MvProgress *progress,
                  GError **error)
{
  GError *cause = NULL;
  g_autoptr (MvBuilder) builder = mv_builder_new (pending, source->name, &cause);
  g_auto (MvScanner) scanner = mv_scanner_start (source, "", progress, &cause);
  g_autoptr (MvRecord) record = mv_record_new ();
  g_autoptr (GPtrArray) tags = g_ptr_array_new_with_free_func (g_free),
                        values = g_ptr_array_new_with_free_func (g_free);
  MvPapers papers = { builder };

  while (mv_scanner_find_word (&scanner)) {
    /* Exports that were put end to end repeat the header. */
    if (tags->len == 0 || strncmp (scanner.next, "PT\t", 3) == 0 ||
        strncmp (scanner.next, "\xef\xbb\xbfPT\t", 6) == 0) {
      scanner.next += strncmp (scanner.next, "\xef\xbb\xbf", 3) == 0 ? 3 : 0;
      split_at_tabs (&scanner, tags);
      continue;
    }
    split_at_tabs (&scanner, values);
    for (guint i = 0; i < values->len; i++)
      if (i < tags->len)
        mv_record_add (record, tags->pdata[i], values->pdata[i]);
      else if (*(const char *) values->pdata[i] != '\0')
        mv_scanner_fail (&scanner, _ ("The line has more values than its header declares"));
    add_paper (&papers, record, scanner.line);
  }
  return mv_papers_finish (&papers, error);
}
