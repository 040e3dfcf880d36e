/* OpenAlex's works: a page of its API, a list, or one work or page on each line. */
#include "io/papers/mv-paper-readers.h"

#include "io/graphs/mv-json-fields.h"
#include "io/graphs/mv-scanner.h"
#include "io/papers/mv-papers.h"
#include "io/source/mv-sniff.h"
#include "model/util/mv-each.h"

#include <glib/gi18n.h>

#define SEPARATOR "\x1f"
#define MAX_ABSTRACT (1 << 20)

typedef struct {
  double place;
  const char *text;
} Word;

gboolean
mv_openalex_json_recognise (const MvSource *source)
{
  return mv_sniff_starts_like (
             source->text, "\\s*(\\[\\s*)?\\{[^\\[{]*\"id\"\\s*:\\s*\"[^\"]*openalex.org.{1,2}W") ||
         (mv_sniff_starts_like (source->text, "\\s*(\\[\\s*)?\\{\\s*\"(meta|results)\"") &&
          strstr (source->text, "\"results\"") != NULL &&
          strstr (source->text, "openalex.org/W") != NULL);
}

/* Appends each value at a path such as "authorships.author.id", through any lists on the way. */
static void
collect (MvJson value, const char *path, GString *out)
{
  gsize length = strcspn (path, ".");

  if (mv_json_is (value, '[')) {
    MV_JSON_FOREACH (item, value, NULL) {
      collect (item.value, path, out);
    }
  } else if (length > 0) {
    g_autofree char *name = g_strndup (path, length);

    collect (mv_json_get (value, name), path + length + (path[length] == '.'), out);
  } else if (value.text != NULL) {
    mv_json_append (value, g_string_append (out, out->len > 0 ? SEPARATOR : ""));
  }
}

static int
compare_words (const void *first, const void *second)
{
  const Word *a = first, *b = second;

  return (a->place > b->place) - (a->place < b->place);
}

/* OpenAlex gives only the places of each word. */
static void
rebuild_abstract (MvJson index, GString *out)
{
  g_autoptr (GArray) words = g_array_new (FALSE, FALSE, sizeof (Word));
  g_autoptr (GStringChunk) texts = g_string_chunk_new (1024);
  g_autoptr (GString) key = g_string_new (NULL);

  MV_JSON_FOREACH (member, index, key) {
    MvJson places = member.value;
    const char *text = g_string_chunk_insert (texts, key->str);

    MV_JSON_FOREACH (place, places, NULL) {
      Word word = { mv_json_get_number (place.value), text };

      if (word.place >= 0)
        g_array_append_val (words, word);
    }
  }
  g_array_sort (words, compare_words);
  for (MV_EACH (const Word, word, words))
    if (out->len < MAX_ABSTRACT)
      g_string_append (g_string_append (out, out->len > 0 ? " " : ""), word->text);
}

static void
add_work (MvPapers *papers, MvJson work)
{
  static const struct {
    const char *member, *path, *name;
    MvKind kind;
  } fields[] = {
    { "title", "", "Title", MV_KIND_TEXT },
    { "display_name", "", "Title", MV_KIND_TEXT },
    { "doi", "", "DOI", MV_KIND_TEXT },
    { "publication_year", "", "Year", MV_N_KINDS },
    { "publication_date", "", "Date", MV_N_KINDS },
    { "type", "", "Document Type", MV_N_KINDS },
    { "language", "", "Language", MV_N_KINDS },
    { "cited_by_count", "", "Cited by", MV_N_KINDS },
    { "fwci", "", "FWCI", MV_N_KINDS },
    { "is_retracted", "", "Retracted", MV_N_KINDS },
    { "open_access", "oa_status", "Open Access", MV_N_KINDS },
    { "primary_location", "source.display_name", "Source Title", MV_N_KINDS },
    { "host_venue", "display_name", "Source Title", MV_N_KINDS },
    { "primary_topic", "field.display_name", "Field", MV_N_KINDS },
    { "authorships", "author.display_name", "Authors", MV_KIND_TAGS },
    { "authorships", "author.id", "Author IDs", MV_KIND_TAGS },
    { "authorships", "institutions.display_name", "Institutions", MV_KIND_TAGS },
    { "authorships", "countries", "Countries", MV_KIND_TAGS },
    { "keywords", "display_name", "Keywords", MV_KIND_TAGS },
    { "keywords", "keyword", "Keywords", MV_KIND_TAGS },
    { "topics", "display_name", "Topics", MV_KIND_TAGS },
    { "concepts", "display_name", "Concepts", MV_KIND_TAGS },
    { "referenced_works", "", "References", MV_KIND_TAGS },
  };
  g_autofree char *id = mv_json_dup_text (mv_json_get (work, "id"));
  g_autoptr (GString) key = g_string_new (NULL), text = g_string_new (NULL);
  MvOwner paper = mv_papers_add (papers, id, work.line);

  MV_JSON_FOREACH (member, work, key) {
    if (g_str_equal (key->str, "abstract_inverted_index")) {
      rebuild_abstract (member.value, g_string_truncate (text, 0));
      mv_papers_set_text (papers, paper, "Abstract", text->str);
    }
    for (guint i = 0; i < G_N_ELEMENTS (fields); i++) {
      if (!g_str_equal (key->str, fields[i].member))
        continue;
      collect (member.value, fields[i].path, g_string_truncate (text, 0));
      if (fields[i].kind == MV_KIND_TAGS)
        mv_papers_set_tags (papers, paper, fields[i].name, text->str, SEPARATOR);
      else if (fields[i].kind == MV_KIND_TEXT)
        mv_papers_set_text (papers, paper, fields[i].name, text->str);
      else
        mv_papers_set (papers, paper, fields[i].name, text->str);
    }
  }
}

static void
add_works (MvPapers *papers, MvJson value, const MvProgress *progress)
{
  MvJson works = mv_json_is (value, '{') ? mv_json_get (value, "results") : value;
  GError **error = papers->builder->error;

  if (*error != NULL || (mv_progress_is_cancelled (progress) && !mv_cancelled_error (error)))
    return;
  if (mv_json_is (works, '[')) {
    MV_JSON_FOREACH (work, works, NULL) {
      add_works (papers, work.value, progress);
    }
  } else if (mv_json_is (value, '{')) {
    add_work (papers, value);
  }
}

/* Returns FALSE if the first line is no JSON of its own. */
static gboolean
read_lines (MvPapers *papers, const MvSource *source, MvProgress *progress)
{
  g_auto (MvScanner) scanner = mv_scanner_start (source, "", progress, papers->builder->error);

  for (gboolean first = TRUE; mv_scanner_find_word (&scanner); first = FALSE) {
    gsize length = strcspn (scanner.next, "\r\n");
    g_autofree char *text = g_strndup (scanner.next, length);
    MvSource line = { source->name, text, length };
    MvJson value;

    if (!mv_json_open (&line, &value, NULL)) {
      g_string_assign (scanner.word, text);
      return !first && !mv_scanner_fail (&scanner, _ ("The JSON is not well formed at “%s”"));
    }
    value.line = scanner.line;
    add_works (papers, value, progress);
    scanner.next += length;
  }
  return TRUE;
}

gboolean
mv_openalex_json_read (MvPendingNetwork *pending, const MvSource *source, MvProgress *progress,
                       GError **error)
{
  GError *cause = NULL;
  g_autoptr (MvBuilder) builder = mv_builder_new (pending, source->name, &cause);
  MvPapers papers = { builder };
  MvJson root;

  if (!read_lines (&papers, source, progress) && mv_json_open (source, &root, &cause))
    add_works (&papers, root, progress);
  return mv_papers_finish (&papers, error);
}
