#include "io/tables/mv-ods.h"

#include "io/source/mv-archive.h"
#include "io/source/mv-input-error.h"
#include "io/source/mv-limits.h"
#include "io/source/mv-xml.h"
#include "io/tables/mv-worksheet.h"
#include "model/util/mv-each.h"
#include "model/util/mv-parse.h"

#include <glib/gi18n.h>

#define MAX_SPACES 1000

/* One value in a block of cells. */
typedef struct {
  guint column, width;
  guint64 end_row;
  const char *text;
} Run;

typedef struct {
  MvXml xml;
  const char *file;
  GHashTable *hidden_styles;
  GPtrArray *grids, *warnings;
  guint n_sheets;
  guint64 n_spelt; /* bytes of all the grids */

  /* Of the present sheet. */
  GStringChunk *texts;
  GArray *runs;       /* Run: of each row in turn */
  GArray *rows;       /* Row */
  GHashTable *merged; /* by column, the Run of the last merged cell that covers it */
  guint64 n_rows;
} Reader;

/* Rows with values that are all the same. */
typedef struct {
  guint64 first, count;
  guint first_run, end_run;
} Row;

gboolean
mv_ods_recognise (const MvSource *archive)
{
  return mv_archive_has (archive, "content.xml") &&
         (mv_archive_has (archive, "mimetype") || mv_archive_has (archive, "META-INF/"));
}

static guint
get_count (const MvXml *xml, const char *attribute)
{
  const char *text = mv_xml_get (xml, attribute);
  guint64 count = text ? g_ascii_strtoull (text, NULL, 10) : 1;

  return CLAMP (count, 1, 1 << 28);
}

static gboolean
admits (Reader *self, MvLimit limit, guint64 count)
{
  return self->xml.error == NULL && mv_limit_check (limit, count, self->file, 0, &self->xml.error);
}

static void
read_paragraph (MvXml *xml, GString *text)
{
  for (int depth = mv_xml_get_depth (xml); mv_xml_next_node (xml, depth);)
    if (!mv_xml_at_element (xml))
      mv_xml_copy_text (xml, text);
    else if (mv_xml_is (xml, "s") && text->len < mv_limit_get (MV_LIMIT_CELL))
      g_string_append_printf (text, "%*s", (int) MIN (get_count (xml, "c"), MAX_SPACES), "");
    else if (mv_xml_is (xml, "tab") || mv_xml_is (xml, "line-break"))
      g_string_append_c (text, mv_xml_is (xml, "tab") ? '\t' : '\n');
}

/* The stored value of a number, a date or a truth; else the text, without comments and drawings. */
static void
read_cell (MvXml *xml, GString *text)
{
  static const char *const attributes[] = { "date-value", "boolean-value", "value" };
  gboolean stored = FALSE, computed = mv_xml_get (xml, "formula") != NULL;
  gboolean is_string = g_strcmp0 (mv_xml_get (xml, "value-type"), "string") == 0;

  for (guint i = 0; i < G_N_ELEMENTS (attributes) && !stored && !is_string; i++)
    if ((stored = mv_xml_get (xml, attributes[i]) != NULL))
      g_string_assign (text, mv_xml_get (xml, attributes[i]));
  for (int depth = mv_xml_get_depth (xml); mv_xml_next_element (xml, depth);) {
    if (stored || !mv_xml_is (xml, "p")) {
      mv_xml_skip (xml);
      continue;
    }
    if (text->len > 0)
      g_string_append_c (text, '\n');
    read_paragraph (xml, text);
  }
  if (computed && (g_str_has_prefix (text->str, "Err:") ||
                   (*text->str == '#' && mv_parse_is_missing (text->str))))
    g_string_truncate (text, 0);
}

/* A merged cell's value is in each of its rows, in its first column. */
static void
read_row (Reader *self)
{
  MvXml *xml = &self->xml;
  Row row = { self->n_rows, get_count (xml, "number-rows-repeated"), self->runs->len };
  g_autoptr (GString) text = g_string_new (NULL);
  guint64 column = 0;

  for (int depth = mv_xml_get_depth (xml); mv_xml_next_element (xml, depth);) {
    gboolean covered = mv_xml_is (xml, "covered-table-cell");
    Run run = { (guint) column, get_count (xml, "number-columns-repeated"),
                row.first + get_count (xml, "number-rows-spanned") };
    const Run *above = g_hash_table_lookup (self->merged, GUINT_TO_POINTER (run.column));

    column += run.width;
    read_cell (xml, g_string_truncate (text, 0));
    if (covered && above != NULL && row.first < above->end_row)
      g_array_append_val (self->runs, *above);
    if (covered || text->len == 0 || !admits (self, MV_LIMIT_COLUMNS, column))
      continue;
    run.text = g_string_chunk_insert (self->texts, text->str);
    g_array_append_val (self->runs, run);
    if (run.end_row > row.first + 1) {
      run.width = 1;
      g_hash_table_insert (self->merged, GUINT_TO_POINTER (run.column),
                           g_memdup2 (&run, sizeof run));
    }
  }
  row.end_run = self->runs->len;
  self->n_rows += row.count;
  if (row.end_run > row.first_run && admits (self, MV_LIMIT_EDGES, self->n_rows))
    g_array_append_val (self->rows, row);
}

/* `n_before` counts the columns in use to the left of each column. */
static void
spell_row (Reader *self, const Row *row, const guint *n_before, guint n_used, GString *line)
{
  guint place = 0;

  for (guint k = row->first_run; k < row->end_run; k++) {
    const Run *run = &g_array_index (self->runs, Run, k);

    if (!admits (self, MV_LIMIT_BYTES,
                 self->n_spelt + line->len + (guint64) run->width * strlen (run->text)))
      return;
    for (guint c = run->column; c < run->column + run->width; c++) {
      for (; place < n_before[c]; place++)
        g_string_append_c (line, '\t');
      mv_worksheet_append_value (line, run->text);
    }
  }
  for (; place + 1 < n_used; place++)
    g_string_append_c (line, '\t');
  g_string_append_c (line, '\n');
}

/* Empty columns are left out, and empty rows stay as empty lines. */
static void
add_grid (Reader *self, const char *name)
{
  g_autoptr (GString) line = g_string_new (NULL);
  guint width = 0, n_used = 0;
  guint64 n_lines = 0;

  for (MV_EACH (const Run, run, self->runs))
    width = MAX (width, run->column + run->width);

  g_autofree guint *n_before = g_new0 (guint, (gsize) width + 1),
                   *ends = g_new0 (guint, (gsize) width + 1);
  GString *out = g_string_new (NULL);

  for (MV_EACH (const Run, run, self->runs))
    ends[run->column] = MAX (ends[run->column], run->column + run->width);
  for (guint c = 0, end = 0; c < width; c++) {
    end = MAX (end, ends[c]);
    n_before[c] = n_used;
    n_used += c < end;
  }
  for (MV_EACH (const Row, row, self->rows)) {
    spell_row (self, row, n_before, n_used, g_string_truncate (line, 0));
    if (!admits (self, MV_LIMIT_BYTES,
                 self->n_spelt += row->first - n_lines + row->count * line->len))
      break;
    for (; n_lines < row->first; n_lines++)
      g_string_append_c (out, '\n');
    for (; n_lines < row->first + row->count; n_lines++)
      g_string_append_len (out, line->str, (gssize) line->len);
  }

  MvSource grid = { g_strdup (name), NULL, out->len, TRUE };

  grid.text = g_string_free (out, FALSE);
  g_ptr_array_add (self->grids, g_memdup2 (&grid, sizeof grid));
}

static void
read_sheet (Reader *self)
{
  MvXml *xml = &self->xml;
  const char *style = mv_xml_get (xml, "style-name");
  g_autofree char *name = g_strconcat (self->file, "/", mv_xml_get (xml, "name"), NULL);
  g_autoptr (GStringChunk) texts = self->texts = g_string_chunk_new (1 << 16);
  g_autoptr (GArray) runs = self->runs = g_array_new (FALSE, FALSE, sizeof (Run));
  g_autoptr (GArray) rows = self->rows = g_array_new (FALSE, FALSE, sizeof (Row));
  g_autoptr (GHashTable) merged = self->merged = g_hash_table_new_full (NULL, NULL, NULL, g_free);

  admits (self, MV_LIMIT_SHEETS, ++self->n_sheets);
  if (style != NULL && g_hash_table_contains (self->hidden_styles, style)) {
    mv_input_warning (self->warnings, name, 0, _ ("Skipped, because the sheet is hidden"));
    mv_xml_skip (xml);
    return;
  }
  self->n_rows = 0;
  for (int depth = mv_xml_get_depth (xml); mv_xml_next_element (xml, depth);)
    if (mv_xml_is (xml, "table-row"))
      read_row (self);
    else if (mv_xml_is (xml, "shapes"))
      mv_xml_skip (xml);
  if (rows->len > 0 && xml->error == NULL)
    add_grid (self, name);
}

static void
read_content (Reader *self)
{
  MvXml *xml = &self->xml;
  g_autofree char *style = NULL;

  while (mv_xml_next_element (xml, 0)) {
    if (mv_xml_is (xml, "style")) {
      g_free (style);
      style = g_strdup (mv_xml_get (xml, "name"));
    } else if (mv_xml_is (xml, "table-properties") && style != NULL &&
               g_strcmp0 (mv_xml_get (xml, "display"), "false") == 0) {
      g_hash_table_add (self->hidden_styles, g_strdup (style));
    } else if (mv_xml_is (xml, "table")) {
      read_sheet (self);
    }
  }
}

GPtrArray *
mv_ods_read (const MvSource *archive, GPtrArray *warnings, MvProgress *progress, GError **error)
{
  g_autoptr (GPtrArray) parts = mv_archive_unpack (archive, "content.xml", progress, error),
                        grids = g_ptr_array_new_with_free_func ((GDestroyNotify) mv_source_free);
  g_autoptr (GHashTable) hidden = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  Reader self = { .file = archive->name, hidden, grids, warnings };

  if (parts == NULL)
    return NULL;
  if (parts->len > 0) {
    MvSource *part = parts->pdata[0];

    g_free (part->name);
    part->name = g_strdup_printf ("%s (content.xml)", archive->name);
    if (!mv_source_decode (part, NULL, NULL, error))
      return NULL;
    if (mv_xml_open (&self.xml, part, progress))
      read_content (&self);
    if (!mv_xml_close (&self.xml, error))
      return NULL;
  }
  if (grids->len > 0)
    return g_steal_pointer (&grids);
  mv_input_error (error, archive->name, 0, _ ("The workbook has no visible cells"));
  return NULL;
}
