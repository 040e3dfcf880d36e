/* The part of mv-raw-table.h that reads delimited text. */
#include "io/source/mv-limits.h"
#include "io/tables/dialects/mv-side-files.h"
#include "io/tables/mv-cell-batch.h"
#include "io/tables/mv-csv.h"
#include "io/tables/mv-dialects.h"
#include "io/tables/mv-names.h"
#include "io/tables/mv-raw-table.h"
#include "model/util/mv-parse.h"

#include <glib/gi18n.h>

#define SAMPLED 30
#define MAX_TITLE_ROWS 12

/* One of the first records. */
typedef struct {
  const char *place;
  guint place_line, line;
  guint n_fields, n_used, n_values;
  gboolean is_header;
} Sample;

static gboolean
at_known_header (MvCsv *csv)
{
  g_auto (GStrv) names = mv_csv_dup_record (csv);

  return mv_names_are_header ((const char *const *) names, csv->n_used);
}

static guint
take_samples (MvCsv *csv, Sample *samples)
{
  guint n = 0;

  for (; n < SAMPLED; n++) {
    Sample sample = { csv->next, csv->next_line };

    if (!mv_csv_next (csv, NULL))
      break;
    sample.line = csv->line;
    sample.n_fields = csv->n_fields;
    sample.n_used = csv->n_used;
    for (guint i = 0; i < csv->n_used; i++)
      sample.n_values += csv->fields[i].length > 0;
    sample.is_header = n < MAX_TITLE_ROWS && at_known_header (csv);
    samples[n] = sample;
  }
  return n;
}

/* A title or a note has fewer values than the table below it. */
static guint
find_first_row (const Sample *samples, guint n)
{
  guint widest = 0, first = 0;

  for (guint i = 0; i < n; i++)
    widest = MAX (widest, samples[i].n_values);
  if (samples[0].is_header &&
      (2 * samples[0].n_values > widest || n < 3 || samples[0].n_values > 2))
    return 0;
  for (guint i = 1; i < n; i++)
    if (samples[i].is_header && samples[i].n_values > samples[i - 1].n_values &&
        samples[i].n_values > samples[0].n_values && samples[i].n_values + 1 >= widest)
      return i;
  if (samples[0].is_header)
    return 0;
  while (first < MIN (n, MAX_TITLE_ROWS) && 2 * samples[first].n_values <= widest &&
         (samples[first].n_values < 2 || samples[first].n_values + 2 < widest) &&
         !(samples[first].n_values == 1 && samples[first].n_used == 2 && widest == 2))
    first++;
  return first < MIN (n, MAX_TITLE_ROWS) ? first : 0;
}

static guint
find_width (const Sample *samples, guint n, gboolean *row_names)
{
  guint widest = 0;

  /* R leaves out the heading of its row names. */
  *row_names = n > 1;
  for (guint i = 0; i < n; i++) {
    widest = MAX (widest, samples[i].n_used);
    if (i > 0 &&
        (samples[i].n_fields != samples[0].n_fields + 1 || samples[i].n_used < samples[i].n_fields))
      *row_names = FALSE;
  }
  /* In a bare edge list the first edge may lack its weight. */
  if (!samples[0].is_header && samples[0].n_fields == 2 && widest == 3 && !*row_names)
    return 3;
  return samples[0].n_fields + *row_names;
}

/* "% female" and "# of papers" are headings, where "% source" and "# time" are commented out. */
static gboolean
is_sign (const char *mark, const char *heading)
{
  if (*mark == '#')
    return g_str_has_prefix (heading, "of ");
  return *mark == '%' && mv_name_rank_key (heading) == 0 &&
         !mv_name_is (heading, "source src from target to node1 time");
}

/* Leaves the reader at the first row, or at a comment above it that names its columns. Returns the
 * place of that comment's mark, or NULL. */
static const char *
read_first_row (MvCsv *csv, Sample *first, gboolean or_comment, GPtrArray *warnings)
{
  mv_csv_seek (csv, first->place, first->place_line);
  mv_csv_next (csv, NULL);
  if (or_comment && csv->comment != NULL && !first->is_header) {
    const char *comment = csv->comment;
    guint line = csv->comment_line;

    mv_csv_seek (csv, comment, first->line);

    gboolean fits = mv_csv_next (csv, NULL) && csv->n_used == first->n_used;
    gboolean is_header = fits && at_known_header (csv);

    mv_csv_seek (csv, first->place, first->place_line);
    if (is_header) {
      first->line = line;
      return comment - 1;
    }
    if (fits && first->n_used > 1 && csv->separator != ' ')
      mv_input_warning (warnings, csv->source->name, line, "%s", _ ("Skipped as a comment"));
    mv_csv_next (csv, NULL);
  }
  return NULL;
}

static gboolean
read_header (MvRawTable *self, MvCsv *csv, GPtrArray *warnings, GError **error)
{
  Sample samples[SAMPLED] = { { csv->next, csv->next_line } };
  guint n = take_samples (csv, samples);
  gboolean row_names;

  if (n == 0) {
    g_autoptr (GError) cause = NULL;

    mv_csv_seek (csv, samples[0].place, samples[0].place_line);
    mv_csv_next (csv, &cause);
    return cause ? mv_input_error (error, NULL, 0, "%s", cause->message)
                 : mv_input_error (error, self->file, 0,
                                   samples[0].place_line > 1
                                       ? _ ("There is no table from the chosen line on")
                                       : _ ("The file is empty"));
  }

  const char *chosen = mv_raw_table_ask (self, MV_ASK_HEADER);
  gboolean guess = chosen == NULL || g_str_equal (chosen, "yes");
  guint first = guess ? find_first_row (samples, n) : 0,
        width = find_width (samples + first, n - first, &row_names);
  MvTally titles = { 0 };

  for (guint i = 0; i < n && g_strcmp0 (chosen, "no") == 0; i++) {
    width = MAX (width, samples[i].n_used);
    row_names = FALSE;
  }
  if (!mv_limit_check (MV_LIMIT_COLUMNS, width, self->file, samples[first].line, error))
    return FALSE;
  for (guint i = 0; i < first; i++)
    mv_tally_add (&titles, samples[i].line);
  mv_tally_report (&titles, warnings, self->file, _ ("Skipped as a title above the header"));

  const char *mark = read_first_row (csv, &samples[first], guess, warnings);
  /* With "source,target" over three values, it is the last heading that is missing. */
  const char *start = csv->fields[0].start;
  gboolean quoted = start > csv->source->text && start[-1] == '"';

  row_names &= quoted || (!samples[first].is_header && width > 3);
  self->n_columns = width;
  self->header_line = samples[first].line;
  self->header = g_new0 (char *, width + 1);
  self->columns = g_new0 (MvCells *, width);
  for (guint c = 0; c < width; c++) {
    self->header[c] = g_strdup (row_names && c == 0 ? "" : mv_csv_get (csv, c - row_names));
    self->columns[c] = mv_cells_new (NULL, self->file);
    self->columns[c]->decimal_comma = csv->separator == ';';
    self->columns[c]->plain = self->columns[c]->verbatim = csv->source->is_grid;
  }
  if (mark != NULL && csv->separator != ' ' && is_sign (mark, self->header[0])) {
    g_autofree char *bare = self->header[0];

    self->header[0] = g_strdup_printf ("%c %s", *mark, bare);
  }
  mv_raw_table_name_columns (self);
  return TRUE;
}

/* The cells that short rows lack. They are only made once their number is known to be allowed. */
typedef struct {
  GArray *rows; /* guint32: a row and its length, for each */
  guint64 count;
} Gaps;

static gboolean
fill_gaps (MvRawTable *self, const Gaps *gaps, GError **error)
{
  if (!mv_limit_check (MV_LIMIT_GAPS, gaps->count, self->file, self->short_line, error))
    return FALSE;
  for (guint k = 0; k < gaps->rows->len; k += 2)
    for (guint c = g_array_index (gaps->rows, guint32, k + 1); c < self->n_columns; c++)
      mv_cells_set (self->columns[c], g_array_index (gaps->rows, guint32, k), "", 0);
  return TRUE;
}

static void
add_row (MvRawTable *self, MvCsv *csv, MvCellBatch *batch, Gaps *gaps)
{
  guint row = self->n_rows++;

  if (csv->n_fields < self->n_columns) {
    g_array_append_vals (gaps->rows, (guint32[]){ row, csv->n_fields }, 2);
    gaps->count += self->n_columns - csv->n_fields;
  }
  for (guint c = 0; c < MIN (self->n_columns, csv->n_fields); c++) {
    MvTextSpan text = { csv->fields[c].start, csv->fields[c].length };
    gboolean escaped = csv->fields[c].escaped != 0;

    if (escaped) {
      text.start = mv_csv_get (csv, c);
      text.length = strlen (text.start);
    }
    if (text.length != 1 || *text.start != '0')
      mv_cell_batch_add (batch, self->columns[c], row, text, csv->line, escaped);
  }
  g_array_append_val (self->lines, csv->line);
}

static gboolean
holds_only_markers (MvCsv *csv)
{
  for (guint c = 0; c < csv->n_used; c++)
    if (csv->fields[c].length > 0 && (c == 0 || !mv_parse_is_missing (mv_csv_get (csv, c))))
      return FALSE;
  return TRUE;
}

/* As when files have been joined end to end. */
static gboolean
repeats_header (const MvRawTable *self, MvCsv *csv)
{
  for (guint c = 0; c < self->n_columns; c++)
    if ((c < csv->n_used && csv->fields[c].length > 0 && !csv->fields[c].escaped &&
         *csv->fields[c].start != *self->header[c]) ||
        !g_str_equal (mv_csv_get (csv, c), self->header[c]))
      return FALSE;
  return self->n_columns > 1 && at_known_header (csv);
}

static gboolean
read_rows (MvRawTable *self, MvCsv *csv, GPtrArray *warnings, MvProgress *progress, GError **error)
{
  g_autoptr (GError) cause = NULL;
  g_autoptr (GArray) lengths = g_array_new (FALSE, FALSE, sizeof (guint32));
  g_autoptr (MvCellBatch) batch = mv_cell_batch_new ();
  Gaps gaps = { lengths };
  MvTally short_rows = { 0 }, headers = { 0 };
  guint n_named = self->n_columns;

  while (n_named > 0 && *self->header[n_named - 1] == '\0')
    n_named--;

  /* A header in a comment is still ahead of the reader, with the comments above it. */
  gboolean above_header = csv->next_line <= self->header_line;

  csv->data_comments.count = 0;
  while (mv_csv_next (csv, &cause)) {
    if (above_header)
      csv->data_comments.count = 0;
    above_header = FALSE;
    if (csv->n_used > self->n_columns)
      return mv_input_error (error, self->file, csv->line,
                             ngettext ("This row has %u value, but the table has %u columns. Put "
                                       "quotes around any value that holds the separator “%c”",
                                       "This row has %u values, but the table has %u columns. Put "
                                       "quotes around any value that holds the separator “%c”",
                                       csv->n_used),
                             csv->n_used, self->n_columns, csv->separator);
    if (csv->n_fields == 1 && csv->separator == '\t' && self->n_columns > 1 && self->n_columns <= 3)
      mv_csv_split_at_spaces (csv, self->n_columns);
    if (holds_only_markers (csv))
      continue;
    if (repeats_header (self, csv)) {
      mv_tally_add (&headers, csv->line);
      continue;
    }
    if (csv->n_fields < n_named)
      mv_tally_add (&short_rows, csv->line);
    add_row (self, csv, batch, &gaps);
    if (!mv_limit_check (MV_LIMIT_EDGES, self->n_rows, self->file, csv->line, error))
      return FALSE;
    if (self->n_rows % 1024 == 0 && !mv_source_advance (csv->source, csv->next, progress, error))
      return FALSE;
  }
  if (cause != NULL)
    return mv_input_error (error, NULL, 0, "%s", cause->message);
  mv_cell_batch_flush (batch);
  mv_tally_report (&headers, warnings, self->file, _ ("Skipped, because it repeats the header"));
  self->short_line = short_rows.lines[0];
  mv_tally_report (&short_rows, warnings, self->file,
                   _ ("The row is short, so its last values are missing"));
  mv_tally_report (&csv->data_comments, warnings, self->file, _ ("Skipped as a comment"));
  return fill_gaps (self, &gaps, error);
}

/* Rows that end in a separator leave a last column with neither a name nor values. */
static void
drop_empty_columns (MvRawTable *self)
{
  while (self->n_columns > 1) {
    guint c = self->n_columns - 1;
    g_autofree guint32 *counts = mv_cells_dup_counts (self->columns[c], self->n_rows);

    if (*self->header[c] != '\0' || counts[MV_BLANK] < self->n_rows)
      break;
    mv_raw_table_remove_column (self, c);
  }
}

MvRawTable *
mv_raw_table_read (const MvSource *source, MvImportOptions *import_options, GPtrArray *warnings,
                   MvProgress *progress, GError **error)
{
  MvSideFile side_file = mv_side_file_recognise (source);

  if (side_file != MV_SIDE_NONE &&
      mv_import_options_peek (import_options, MV_ASK_TABLE, source->name, NULL) == NULL)
    return mv_side_file_read (source, side_file, error);

  g_autoptr (MvRawTable) self = mv_raw_table_new (source->name);
  g_autoptr (MvCsv) csv = mv_csv_new (source, import_options);

  self->import_options = import_options;
  self->stated_direction = source->stated_direction;
  if (*source->text == '#' || *source->text == '%')
    self->first_comment = g_strndup (source->text, MIN (strcspn (source->text, "\r\n"), 100));
  /* KONECT mixes tabs and spaces. */
  if (mv_dialect_is_konect (self->first_comment) && strpbrk (source->text, ",;") == NULL)
    mv_csv_prefer (csv, import_options, ' ');
  if (!read_header (self, csv, warnings, error) ||
      !read_rows (self, csv, warnings, progress, error))
    return NULL;
  for (guint c = 0; c < self->n_columns; c++)
    mv_cells_fill (self->columns[c], "0", self->n_rows);
  drop_empty_columns (self);
  return g_steal_pointer (&self);
}
