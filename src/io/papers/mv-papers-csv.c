/* The CSV exports of Scopus and OpenAlex, whose columns keep their headings. */
#include "io/papers/mv-paper-readers.h"

#include "io/papers/mv-papers.h"
#include "io/source/mv-limits.h"
#include "io/source/mv-sniff.h"
#include "io/tables/mv-csv.h"
#include "io/tables/mv-names.h"

#include <glib/gi18n.h>

#define MAX_HEADER 20000

typedef void SetTags (MvPapers *papers, MvOwner paper, const char *name, const char *text);

/* Patterns for the headings. */
typedef struct {
  const char *id, *tags, *prose;
  SetTags *set_tags;
} Dialect;

typedef enum {
  COLUMN_VALUE,
  COLUMN_ID,
  COLUMN_TAGS,
  COLUMN_PROSE,
} ColumnUse;

static gboolean
header_has (const MvSource *source, const char *heading)
{
  g_autofree char *start = g_strndup (source->text, MAX_HEADER);

  start[strcspn (start, "\r\n")] = '\0';
  return strstr (start, heading) != NULL;
}

gboolean
mv_scopus_recognise (const MvSource *source)
{
  return header_has (source, "Title") &&
         (header_has (source, "Author(s) ID") ||
          (header_has (source, "Authors") && header_has (source, "EID")));
}

gboolean
mv_openalex_csv_recognise (const MvSource *source)
{
  return (header_has (source, "authorships.") || header_has (source, "author_names") ||
          (header_has (source, "Work ID") && header_has (source, "Title"))) &&
         strstr (source->text, "openalex.org/W") != NULL;
}

/* Until 2022 Scopus wrote "Holt M., Berg T., Jr., Ek U." and before that "Holt, M., Berg, T.". */
static void
separate_authors (GString *text)
{
  if (strchr (text->str, ';') != NULL)
    return;
  for (char *p = text->str; (p = strstr (p, "., ")) != NULL; p += 3)
    if (!g_str_has_prefix (p + 3, "Jr.") && !g_str_has_prefix (p + 3, "Sr.") &&
        !g_str_has_prefix (p + 3, "II"))
      p[1] = ';';
}

/* Some exports put semicolons between the authors of a reference too. Such a part is short, has no
 * digit, and ends with an initial. */
static void
join_cited_authors (GString *text)
{
  for (char *start = text->str, *end; (end = strstr (start, "; ")) != NULL; start = end + 2) {
    gboolean is_author =
        end - start >= 2 && end - start < 50 && end[-1] == '.' && !g_ascii_islower (end[-2]);

    for (const char *p = start; is_author && p < end; p++)
      is_author = !g_ascii_isdigit (*p);
    if (is_author)
      *end = ',';
  }
}

static void
set_scopus_tags (MvPapers *papers, MvOwner paper, const char *name, const char *text)
{
  g_autoptr (GString) list = g_string_new (text);
  gboolean cited = mv_name_is (name, "references");

  if (cited)
    join_cited_authors (list);
  else if (mv_name_is (name, "authors editors"))
    separate_authors (list);
  mv_papers_set_tags (papers, paper, name, list->str, cited ? "; " : ";");
}

static void
set_openalex_tags (MvPapers *papers, MvOwner paper, const char *name, const char *text)
{
  mv_papers_set_tags (papers, paper, name, text, "|");
}

static void
read_records (MvPapers *papers, MvCsv *csv, const Dialect *dialect, MvProgress *progress)
{
  GError **error = papers->builder->error;
  const char *file = papers->builder->file;
  g_auto (GStrv) names = mv_csv_dup_record (csv);
  guint n = g_strv_length (names), id = MV_NONE;
  g_autofree ColumnUse *uses = g_new0 (ColumnUse, n + 1);
  MvTally short_rows = { 0 };

  if (!mv_limit_check (MV_LIMIT_COLUMNS, n, file, csv->line, error))
    return;
  for (guint c = 0; c < n; c++) {
    uses[c] = id == MV_NONE && mv_sniff_starts_like (names[c], dialect->id) ? COLUMN_ID
              : mv_sniff_starts_like (names[c], dialect->tags)              ? COLUMN_TAGS
              : mv_sniff_starts_like (names[c], dialect->prose)             ? COLUMN_PROSE
                                                                            : COLUMN_VALUE;
    id = uses[c] == COLUMN_ID ? c : id;
  }
  while (*error == NULL && mv_csv_next (csv, error) &&
         mv_source_advance (csv->source, csv->next, progress, error)) {
    MvOwner paper = mv_papers_add (papers, id != MV_NONE ? mv_csv_get (csv, id) : NULL, csv->line);

    if (csv->n_used > n)
      mv_input_error (error, file, csv->line,
                      _ ("The line has more values than its header declares"));
    if (csv->n_fields < n)
      mv_tally_add (&short_rows, csv->line);
    for (guint c = 0; c < MIN (n, csv->n_used); c++)
      if (uses[c] == COLUMN_TAGS)
        dialect->set_tags (papers, paper, names[c], mv_csv_get (csv, c));
      else if (uses[c] == COLUMN_PROSE)
        mv_papers_set_text (papers, paper, names[c], mv_csv_get (csv, c));
      else if (uses[c] == COLUMN_VALUE)
        mv_papers_set (papers, paper, names[c], mv_csv_get (csv, c));
  }
  mv_tally_report (&short_rows, papers->builder->pending->warnings, file,
                   _ ("The line is short, so its last values are missing"));
}

static gboolean
read_export (MvPendingNetwork *pending, const MvSource *source, const Dialect *dialect,
             MvProgress *progress, GError **error)
{
  GError *cause = NULL;
  g_autoptr (MvBuilder) builder = mv_builder_new (pending, source->name, &cause);
  g_autoptr (MvCsv) csv = mv_csv_new (source, pending->import_options);
  MvPapers papers = { builder };

  /* The lists in the records are full of other separators, so only the header can tell. */
  mv_csv_prefer (csv, pending->import_options,
                 header_has (source, "\t")  ? '\t'
                 : header_has (source, ";") ? ';'
                                            : ',');
  if (mv_csv_next (csv, &cause))
    read_records (&papers, csv, dialect, progress);
  return mv_papers_finish (&papers, error);
}

gboolean
mv_scopus_read (MvPendingNetwork *pending, const MvSource *source, MvProgress *progress,
                GError **error)
{
  static const Dialect scopus = {
    "EID$",
    "(Authors|Author full names|Author\\(s\\) ID|(Author|Index) Keywords|References|Affiliations|"
    "Editors)$",
    "Title$|Abstract|Authors with|Funding|Correspondence|Link|DOI|ISSN|ISBN|PubMed|Page "
    "(start|end)|"
    "Art\\.|Volume|Issue",
    set_scopus_tags,
  };

  return read_export (pending, source, &scopus, progress, error);
}

gboolean
mv_openalex_csv_read (MvPendingNetwork *pending, const MvSource *source, MvProgress *progress,
                      GError **error)
{
  static const Dialect openalex = {
    "(id|Work ID)$",
    "(authorships|keywords|topics|concepts|mesh)\\.(?!.*(score|position|is_|level))|"
    "(referenced|related)_works$|author_(names|ids|institution)|concept_ids|"
    "(Author|Institution|Keyword|Concept|Country)s?( IDs?)?$|Cites$",
    "(title|display_name|abstract|doi)$|.*s\\..*(score|position|is_|level)",
    set_openalex_tags,
  };

  return read_export (pending, source, &openalex, progress, error);
}
