#include "io/tables/mv-worksheet.h"

#include "io/source/mv-input-error.h"
#include "io/source/mv-limits.h"
#include "model/util/mv-parse.h"
#include "model/util/mv-text.h"

#include <glib/gi18n.h>
#include <math.h>

#define MAX_ROWS 1048576
#define MAX_COLUMNS 16384

typedef struct {
  guint32 row, column; /* from 1 */
  const char *text;
} Cell;

typedef struct {
  MvXml xml;
  const char *name;
  MvWorkbookParts *shared;
  GArray *cells;
  GStringChunk *storage;
  guint row, column;
  guint n_own; /* the cells that the sheet spells out, once merged ones are added after them */
  MvTally formulas, errors;
} Reader;

/* Excel writes a character that XML cannot hold as _x000D_. */
static void
unescape (GString *text)
{
  if (strstr (text->str, "_x") == NULL)
    return;

  g_autofree char *copy = g_strdup (text->str);

  g_string_truncate (text, 0);
  for (const char *p = copy; *p != '\0'; p++) {
    gboolean coded =
        p[0] == '_' && p[1] == 'x' && strspn (p + 2, "0123456789ABCDEFabcdef") == 4 && p[6] == '_';
    gunichar code = coded ? (gunichar) g_ascii_strtoull (p + 2, NULL, 16) : 0;

    if (code != 0 && g_unichar_validate (code)) {
      g_string_append_unichar (text, code);
      p += 6;
    } else {
      g_string_append_c (text, *p);
    }
  }
}

void
mv_worksheet_read_string (MvXml *xml, GString *text)
{
  for (int depth = mv_xml_get_depth (xml); mv_xml_next_element (xml, depth);) {
    if (mv_xml_is (xml, "rPh"))
      mv_xml_skip (xml);
    else if (mv_xml_is (xml, "t"))
      mv_xml_collect_text (xml, text);
  }
  unescape (text);
}

static guint
parse_index (const char *text, guint limit)
{
  guint64 value;

  return text != NULL && limit > 0 &&
                 g_ascii_string_to_unsigned (text, 10, 0, limit - 1, &value, NULL)
             ? (guint) value
             : MV_NONE;
}

static void
format_number (const Reader *self, GString *text, guint style)
{
  MvCellFormat format = style != MV_NONE
                            ? g_array_index (self->shared->formats, MvCellFormat, style)
                            : MV_FORMAT_NUMBER;
  double value;

  if (!mv_parse_number (text->str, MV_NUMBER_PLAIN, &value))
    return;
  g_string_truncate (text, 0);

  double seconds = round (value * 86400);

  if (format == MV_FORMAT_NUMBER || value < 0 || value > 2e6)
    mv_text_append_number (text, value);
  else if (format == MV_FORMAT_TIME && value < 1)
    g_string_printf (text, "%02d:%02d:%02d", (int) seconds / 3600, (int) seconds / 60 % 60,
                     (int) seconds % 60);
  else /* Excel counts a 29 February 1900 that never was. */
    mv_text_append_date (text, seconds - 86400.0 * (self->shared->from_1904 ? 24107
                                                    : value < 60            ? 25568
                                                                            : 25569));
}

static gboolean
move_to_cell (Reader *self)
{
  const char *place = mv_xml_get (&self->xml, "r");
  guint column = place ? 0 : self->column + 1;

  for (; place != NULL && g_ascii_isalpha (*place) && column <= MAX_COLUMNS; place++)
    column = column * 26 + g_ascii_toupper (*place) - 'A' + 1;
  if (column <= self->column || column > MAX_COLUMNS || self->row == 0)
    return mv_input_error (&self->xml.error, self->name, self->row,
                           _ ("The sheet is damaged: a cell is out of place"));
  self->column = column;
  return TRUE;
}

static void
read_cell (Reader *self, GString *text)
{
  MvXml *xml = &self->xml;
  g_autofree char *type = g_strdup (mv_xml_get (xml, "t") ? mv_xml_get (xml, "t") : "n");
  guint style = parse_index (mv_xml_get (xml, "s"), self->shared->formats->len);
  gboolean formula = FALSE;

  for (int depth = mv_xml_get_depth (xml); mv_xml_next_element (xml, depth);) {
    formula |= mv_xml_is (xml, "f");
    if (mv_xml_is (xml, "v"))
      mv_xml_collect_text (xml, text);
    else if (mv_xml_is (xml, "is"))
      mv_worksheet_read_string (xml, text);
  }
  if (text->len == 0) {
    if (formula && !g_str_equal (type, "str"))
      mv_tally_add (&self->formulas, self->row);
    return;
  }
  if (g_str_equal (type, "e")) {
    mv_tally_add (&self->errors, self->row);
    return;
  }
  if (g_str_equal (type, "s")) {
    guint place = parse_index (text->str, self->shared->strings->len);

    if (place == MV_NONE && xml->error == NULL)
      mv_input_error (&xml->error, self->name, self->row,
                      _ ("The sheet is damaged: the text of a cell is absent"));
    g_string_assign (text, place != MV_NONE ? self->shared->strings->pdata[place] : "");
  } else if (g_str_equal (type, "b")) {
    g_string_assign (text, *text->str == '0' ? "FALSE" : "TRUE");
  } else if (g_str_equal (type, "n")) {
    format_number (self, text, style);
  }
  if (*g_strstrip (text->str) != '\0') {
    Cell cell = { self->row, self->column, g_string_chunk_insert_const (self->storage, text->str) };

    g_array_append_val (self->cells, cell);
    /* Any number of cells can share one long string. */
    self->shared->n_spelt += text->len;
    mv_limit_check (MV_LIMIT_BYTES, self->shared->n_spelt, self->name, self->row, &xml->error);
  }
}

static int
compare_cells (gconstpointer first, gconstpointer second)
{
  const Cell *a = first, *b = second;

  if (a->row != b->row)
    return a->row < b->row ? -1 : 1;
  return (a->column > b->column) - (a->column < b->column);
}

/* The place of the first of the sheet's own cells that is not before `cell`. */
static guint
find_cell (const Reader *self, Cell cell)
{
  guint low = 0, high = self->n_own;

  while (low < high) {
    guint middle = low + (high - low) / 2;

    if (compare_cells (&g_array_index (self->cells, Cell, middle), &cell) < 0)
      low = middle + 1;
    else
      high = middle;
  }
  return low;
}

/* From "B12". */
static Cell
parse_place (const char *text)
{
  Cell cell = { 0 };

  for (; g_ascii_isalpha (*text) && cell.column <= MAX_COLUMNS; text++)
    cell.column = cell.column * 26 + g_ascii_toupper (*text) - 'A' + 1;
  cell.row = (guint32) MIN (g_ascii_strtoull (text, NULL, 10), MAX_ROWS);
  return cell;
}

/* Repeats the value of a merged cell in each of its rows that has other values. It is not repeated
 * across columns, where it is a title or one answer. */
static void
read_merge (Reader *self)
{
  const char *range = mv_xml_get (&self->xml, "ref"), *colon = range ? strchr (range, ':') : NULL;

  if (colon == NULL)
    return;
  self->n_own = self->n_own > 0 ? self->n_own : self->cells->len;

  Cell cell = parse_place (range);
  guint last_row = parse_place (colon + 1).row, place = find_cell (self, cell);

  if (place == self->n_own || compare_cells (&g_array_index (self->cells, Cell, place), &cell) != 0)
    return;
  cell.text = g_array_index (self->cells, Cell, place).text;
  while ((place = find_cell (self, (Cell){ cell.row + 1 })) < self->n_own &&
         (cell.row = g_array_index (self->cells, Cell, place).row) <= last_row) {
    self->shared->n_spelt += strlen (cell.text) + sizeof cell;
    if (!mv_limit_check (MV_LIMIT_BYTES, self->shared->n_spelt, self->name, cell.row,
                         &self->xml.error))
      return;
    g_array_append_val (self->cells, cell);
  }
}

/* Sorts the merged cells in among the others. A cell's own value counts, since the sort is stable.
 */
static void
sort_cells (GArray *cells)
{
  guint n_kept = 0;

  g_array_sort (cells, compare_cells);
  for (guint k = 0; k < cells->len; k++)
    if (n_kept == 0 || compare_cells (&g_array_index (cells, Cell, n_kept - 1),
                                      &g_array_index (cells, Cell, k)) != 0)
      g_array_index (cells, Cell, n_kept++) = g_array_index (cells, Cell, k);
  g_array_set_size (cells, n_kept);
}

static void
read_cells (Reader *self)
{
  g_autoptr (GString) text = g_string_new (NULL);
  MvXml *xml = &self->xml;

  while (mv_xml_next_element (xml, 0)) {
    if (mv_xml_is (xml, "row") && mv_xml_get_depth (xml) == 2) {
      const char *number = mv_xml_get (xml, "r");
      guint row = number ? parse_index (number, MAX_ROWS + 1) : self->row + 1;

      if (row == MV_NONE || row <= self->row)
        mv_input_error (&xml->error, self->name, self->row,
                        _ ("The sheet is damaged: a cell is out of place"));
      self->row = row;
      self->column = 0;
    } else if (mv_xml_is (xml, "c") && move_to_cell (self)) {
      read_cell (self, g_string_truncate (text, 0));
    } else if (mv_xml_is (xml, "mergeCell")) {
      read_merge (self);
    }
  }
  if (self->n_own > 0)
    sort_cells (self->cells);
}

void
mv_worksheet_append_value (GString *out, const char *text)
{
  if (strpbrk (text, "\"\t\r\n#%`=") == NULL) {
    g_string_append (out, text);
    return;
  }
  g_string_append_c (out, '"');
  for (; *text != '\0'; text++)
    g_string_append_len (out, *text == '"' ? "\"\"" : text, 1 + (*text == '"'));
  g_string_append_c (out, '"');
}

/* Every row with values gets a field for each column in use.  */
static GString *
write_grid (const Reader *self, GError **error)
{
  const GArray *cells = self->cells;
  g_autoptr (GString) out = g_string_new (NULL);
  g_autofree guint *places = g_new0 (guint, MAX_COLUMNS + 1);
  guint width = 0, row = 1;
  guint64 n_rows = 0;

  for (guint k = 0; k < cells->len; k++) {
    places[g_array_index (cells, Cell, k).column] = TRUE;
    n_rows +=
        k == 0 || g_array_index (cells, Cell, k).row != g_array_index (cells, Cell, k - 1).row;
  }
  for (guint column = 0; column <= MAX_COLUMNS; column++)
    places[column] = places[column] ? width++ : MV_NONE;
  self->shared->n_spelt += n_rows * width + self->row;
  if (!mv_limit_check (MV_LIMIT_GAPS, n_rows * width - cells->len, self->name, 0, error) ||
      !mv_limit_check (MV_LIMIT_BYTES, self->shared->n_spelt, self->name, 0, error))
    return NULL;
  for (guint k = 0; k < cells->len;) {
    for (; row < g_array_index (cells, Cell, k).row; row++)
      g_string_append_c (out, '\n');
    for (guint place = 0; place < width; place++) {
      const Cell *cell = k < cells->len ? &g_array_index (cells, Cell, k) : NULL;

      if (cell != NULL && cell->row == row && places[cell->column] == place) {
        mv_worksheet_append_value (out, cell->text);
        k++;
      }
      g_string_append_c (out, place + 1 < width ? '\t' : '\n');
    }
    row++;
  }
  return g_steal_pointer (&out);
}

MvSource *
mv_worksheet_read (const MvSource *part, const char *name, MvWorkbookParts *shared,
                   GPtrArray *warnings, MvProgress *progress, GError **error)
{
  g_autoptr (GArray) cells = g_array_new (FALSE, FALSE, sizeof (Cell));
  g_autoptr (GStringChunk) storage = g_string_chunk_new (1 << 16);
  Reader self = { .name = name, .shared = shared, .cells = cells, .storage = storage };

  if (mv_xml_open (&self.xml, part, progress))
    read_cells (&self);
  if (!mv_xml_close (&self.xml, error))
    return NULL;
  mv_tally_report (&self.formulas, warnings, name,
                   _ ("A formula has no stored result, so its value is missing. Save the workbook "
                      "from a spreadsheet to store them"));
  mv_tally_report (&self.errors, warnings, name,
                   _ ("A cell holds an error such as #N/A, so its value is missing"));

  GString *text = write_grid (&self, error);

  if (text == NULL)
    return NULL;

  MvSource grid = { g_strdup (name), NULL, text->len, TRUE };

  grid.text = g_string_free (text, FALSE);
  return g_memdup2 (&grid, sizeof grid);
}
