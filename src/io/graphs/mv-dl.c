/* The data of a UCINET DL file. Each of its formats is a way to spell one or several matrices. */
#include "io/graphs/mv-graph-readers.h"

#include "io/graphs/mv-dl-header.h"
#include "io/source/mv-limits.h"
#include "model/util/mv-each.h"
#include "model/util/mv-parse.h"

#include <glib/gi18n.h>
#include <math.h>

/* UCINET stores a missing value as 1e38. */
#define LEAST_MISSING 1e37

typedef struct {
  MvScanner *scanner;
  MvTieMatrix *matrix;
  MvDlHeader header;
  GHashTable *places[2]; /* of the labels in lower case, plus 1: UCINET ignores their case */
  GHashTable *relations; /* likewise */
  guint present;         /* the matrix that is being read */
  guint n_labelled;      /* how many matrices the header names */
  MvTally zeros, missing;
} Reader;

static guint
find_label (GHashTable *places, const char *label)
{
  g_autofree char *key = g_utf8_casefold (label, -1);

  return GPOINTER_TO_UINT (g_hash_table_lookup (places, key)) - 1;
}

static GHashTable *
index_labels (const GPtrArray *labels)
{
  GHashTable *places = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);

  for (guint i = labels->len; i > 0; i--)
    g_hash_table_insert (places, g_utf8_casefold (labels->pdata[i - 1], -1), GUINT_TO_POINTER (i));
  return places;
}

static guint
append_label (GHashTable *places, GPtrArray *labels, const char *label)
{
  g_ptr_array_add (labels, g_strdup (label));
  g_hash_table_insert (places, g_utf8_casefold (label, -1), GUINT_TO_POINTER (labels->len));
  return labels->len - 1;
}

/* The row or the column that the word names. */
static gboolean
get_place (Reader *self, guint side, guint *place)
{
  MvScanner *scanner = self->scanner;
  gboolean embedded = self->header.embedded[side];

  side = self->header.same_nodes ? 0 : side;

  GPtrArray *labels = self->matrix->labels[side];
  guint size = self->matrix->sizes[side];

  if (!embedded && (labels->len == 0 || !isnan (mv_number_or_nan (scanner->word->str)))) {
    if (!mv_scanner_get_count (scanner, 1, size, place))
      return FALSE;
    (*place)--;
    return TRUE;
  }
  *place = find_label (self->places[side], scanner->word->str);
  if (*place == MV_NONE && !embedded)
    return mv_scanner_fail (scanner, _ ("“%s” is not among the labels"));
  if (*place == MV_NONE)
    *place = append_label (self->places[side], labels, scanner->word->str);
  return mv_limit_check (MV_LIMIT_NODES, labels->len, scanner->source->name, scanner->line,
                         scanner->error);
}

/* NaN for a missing value. */
static gboolean
get_value (Reader *self, double *value)
{
  const char *word = self->scanner->word->str;

  *value = word[0] == '0' && word[1] == '\0' ? 0 : mv_number_or_nan (word);
  if (isnan (*value) && !g_str_equal (word, ".") && !mv_parse_is_missing (word))
    return mv_scanner_fail (self->scanner, _ ("A number should stand here, not “%s”"));
  if (!(*value < LEAST_MISSING)) {
    *value = NAN;
    mv_tally_add (&self->missing, self->scanner->line);
  }
  return TRUE;
}

static gboolean
add_tie (Reader *self, guint matrix, guint row, guint column, double value)
{
  return value == 0 || isnan (value) ||
         mv_tie_matrix_add (self->matrix,
                            (MvMatrixTie){ matrix, row, column, self->scanner->line, value });
}

static gboolean
expect_word (MvScanner *scanner)
{
  while (mv_scanner_next (scanner))
    if (!mv_scanner_is (scanner, "!"))
      return TRUE;
  return mv_scanner_fail (scanner, _ ("The file has fewer values than its header declares"));
}

/* A label in a matrix. The first matrix gives the order, even where two labels are the same. */
static gboolean
read_heading (Reader *self, guint side, guint i, guint *place)
{
  GPtrArray *labels = self->matrix->labels[self->header.same_nodes ? 0 : side];

  *place = i;
  if (!self->header.embedded[side])
    return TRUE;
  if (!expect_word (self->scanner))
    return FALSE;
  if (i == labels->len)
    append_label (self->places[self->header.same_nodes ? 0 : side], labels,
                  self->scanner->word->str);
  return g_str_equal (labels->pdata[i], self->scanner->word->str) || get_place (self, side, place);
}

static gboolean
read_matrix (Reader *self)
{
  const guint *sizes = self->matrix->sizes;
  g_autofree guint *columns = g_new0 (guint, (gsize) sizes[1] + 1);
  MvDlFormat format = self->header.format;
  guint row;
  double value;

  for (guint j = 0; j < sizes[1]; j++)
    if (!read_heading (self, 1, j, &columns[j]))
      return FALSE;
  for (guint i = 0; i < sizes[0]; i++) {
    guint end = format == MV_DL_LOWER_HALF ? i + 1 : sizes[1];

    if (!read_heading (self, 0, i, &row))
      return FALSE;
    for (guint j = format == MV_DL_UPPER_HALF ? i : 0; j < end; j++)
      if ((i != j || !self->header.no_diagonal || self->matrix->two_mode) &&
          (!expect_word (self->scanner) || !get_value (self, &value) ||
           !add_tie (self, self->present, row, columns[j], value)))
        return FALSE;
  }
  return TRUE;
}

static void
read_matrices (Reader *self)
{
  MvScanner *scanner = self->scanner;

  for (const char *start = NULL; self->present < self->header.n_matrices && start != scanner->next;
       self->present++) {
    start = scanner->next;
    if (!read_matrix (self))
      return;
  }
  while (mv_scanner_next (scanner))
    if (!mv_scanner_is (scanner, "!"))
      mv_scanner_fail (scanner, _ ("The file has more values than its header declares"));
}

/* After the first word of a line: the rest are those that it names. */
static void
read_node_list (Reader *self, guint row)
{
  guint column;

  for (guint rank = 1; mv_scanner_next_in_line (self->scanner); rank++)
    if ((self->header.embedded[1] || !mv_scanner_is (self->scanner, "0")) &&
        get_place (self, 1, &column))
      add_tie (self, self->present, row, column, self->header.format == MV_DL_RANK_LIST ? rank : 1);
}

/* The word is the number of ties of the row. */
static void
read_counted_list (Reader *self, guint row)
{
  guint n = 0, column;

  if (row >= self->matrix->sizes[0])
    mv_scanner_fail (self->scanner, _ ("The file has more values than its header declares"));
  mv_scanner_get_count (self->scanner, 0, self->matrix->sizes[1], &n);
  for (guint k = 0; k < n && expect_word (self->scanner) && get_place (self, 1, &column); k++)
    add_tie (self, self->present, row, column, 1);
}

/* All the members of a line are tied to each other. */
static void
read_class (Reader *self)
{
  g_autoptr (GArray) members = g_array_new (FALSE, FALSE, sizeof (guint));
  guint member;

  while (get_place (self, 0, &member)) {
    for (MV_EACH (const guint, earlier, members))
      add_tie (self, self->present, *earlier, member, 1);
    g_array_append_val (members, member);
    if (!mv_scanner_next_in_line (self->scanner))
      return;
  }
}

static guint
find_relation (Reader *self, const char *name)
{
  guint matrix = find_label (self->relations, name);

  return matrix != MV_NONE ? matrix : append_label (self->relations, self->matrix->relations, name);
}

/* After the ends of an edge stand its value, the name of its relation, both or neither. */
static void
read_edge (Reader *self, guint row, guint column)
{
  MvScanner *scanner = self->scanner;
  gboolean has_value = FALSE, has_relation = FALSE;
  guint matrix = self->present;
  double value = 1;

  while (mv_scanner_next_in_line (scanner)) {
    const char *word = scanner->word->str;
    gboolean is_value =
        !isnan (mv_number_or_nan (word)) || g_str_equal (word, ".") || mv_parse_is_missing (word);

    if (is_value && !has_value) {
      has_value = get_value (self, &value);
    } else if (has_relation) {
      mv_scanner_fail (scanner, _ ("The line has more values than its header declares"));
    } else {
      has_relation = TRUE;
      matrix = find_relation (self, word);
    }
  }
  if (!has_relation && self->present >= self->n_labelled) {
    char name[32];

    g_snprintf (name, sizeof name, "matrix %u", self->present + 1);
    matrix = find_relation (self, name);
  }
  if (value == 0)
    mv_tally_add (&self->zeros, scanner->line);
  add_tie (self, matrix, row, column, value);
}

static void
read_line (Reader *self)
{
  MvScanner *scanner = self->scanner;
  guint row, column;
  double value;

  if (!get_place (self, 0, &row))
    return;
  if (self->header.format == MV_DL_NODE_LIST || self->header.format == MV_DL_RANK_LIST) {
    read_node_list (self, row);
    return;
  }
  /* A node without ties stands alone. */
  if (!mv_scanner_next_in_line (scanner) || !get_place (self, 1, &column))
    return;
  if (self->header.format == MV_DL_EDGE_LIST)
    read_edge (self, row, column);
  for (guint k = 0; mv_scanner_next_in_line (scanner) && get_value (self, &value); k++)
    add_tie (self, k, row, column, value);
}

static void
read_lists (Reader *self)
{
  for (guint row = 0; mv_scanner_next (self->scanner);) {
    if (mv_scanner_is (self->scanner, "! |")) {
      self->present++;
      row = 0;
    } else if (self->header.format == MV_DL_COUNTED_LIST) {
      if (row > 0 && row == self->matrix->sizes[0] && self->present + 1 < self->header.n_matrices) {
        self->present++;
        row = 0;
      }
      read_counted_list (self, row++);
    } else if (self->header.format == MV_DL_PARTITION) {
      read_class (self);
    } else {
      read_line (self);
    }
  }
}

/* "all", or places and ranges such as "1 3 to 5". Leaves the word that follows them. */
static void
read_block_side (Reader *self, guint side, GArray *places)
{
  MvScanner *scanner = self->scanner;
  guint size = self->matrix->sizes[side], first = 0, last;

  g_array_set_size (places, 0);
  while (mv_scanner_next (scanner) &&
         !mv_scanner_is (scanner, "row rows col cols column columns value diag diagonal !")) {
    gboolean all = mv_scanner_is (scanner, "all"), range = mv_scanner_is (scanner, "to");

    if ((range && !expect_word (scanner)) ||
        (!all && !mv_scanner_get_count (scanner, 1, size, &last)))
      return;
    last = all ? size : last;
    for (first = all ? 0 : range ? first : last - 1; first < last; first++)
      g_array_append_val (places, first);
    if (places->len > size)
      mv_scanner_fail (scanner, _ ("The line has more values than its header declares"));
  }
}

/* One matrix, in which later blocks overwrite earlier ones. */
static void
read_blocks (Reader *self, double *cells)
{
  MvScanner *scanner = self->scanner;
  const guint *sizes = self->matrix->sizes;
  g_autoptr (GArray) rows = g_array_new (FALSE, FALSE, sizeof (guint)),
                     columns = g_array_new (FALSE, FALSE, sizeof (guint));
  double value;

  while (scanner->word->len > 0 && *scanner->error == NULL && !mv_scanner_is (scanner, "!")) {
    gboolean diagonal = mv_scanner_is (scanner, "diag diagonal");

    if (mv_scanner_is (scanner, "row rows")) {
      read_block_side (self, 0, rows);
    } else if (mv_scanner_is (scanner, "col cols column columns")) {
      read_block_side (self, 1, columns);
    } else if (!diagonal && !mv_scanner_is (scanner, "value")) {
      mv_scanner_fail (scanner, _ ("A block is given by rows, cols, value and diag, not “%s”"));
    } else if (expect_word (scanner) && get_value (self, &value)) {
      for (guint i = 0; diagonal && i < MIN (sizes[0], sizes[1]); i++)
        cells[(gsize) i * sizes[1] + i] = value;
      for (guint i = 0; !diagonal && i < rows->len; i++)
        for (MV_EACH (const guint, column, columns))
          cells[(gsize) g_array_index (rows, guint, i) * sizes[1] + *column] = value;
      if (mv_source_advance (scanner->source, scanner->next, scanner->progress, scanner->error))
        mv_scanner_next (scanner);
    }
  }
}

static void
read_block_matrices (Reader *self)
{
  MvScanner *scanner = self->scanner;
  guint width = self->matrix->sizes[1];
  gsize n_cells = (gsize) self->matrix->sizes[0] * width;

  scanner->separators = ",=";
  for (; mv_scanner_next (scanner) &&
         mv_limit_check (MV_LIMIT_EDGES, n_cells * (self->present + 1), scanner->source->name,
                         scanner->line, scanner->error);
       self->present++) {
    g_autofree double *cells = g_new0 (double, n_cells + 1);

    read_blocks (self, cells);
    for (gsize k = 0; k < n_cells; k++)
      add_tie (self, self->present, k / width, k % width, cells[k]);
  }
}

/* Embedded labels may be more than were declared; and fewer, where isolates are never named. */
static void
settle_sizes (Reader *self)
{
  MvTieMatrix *matrix = self->matrix;

  for (guint side = 0; side < (self->header.same_nodes ? 1 : 2); side++) {
    guint n_labels = matrix->labels[side]->len;

    if (self->header.embedded[side] && n_labels != matrix->sizes[side] && matrix->sizes[side] > 0)
      mv_input_warning (matrix->builder->pending->warnings, matrix->builder->file, 0,
                        _ ("The header declares %u nodes, but the data name %u. Only the named "
                           "ones were read"),
                        matrix->sizes[side], n_labels);
    if (self->header.embedded[side] && self->header.format >= MV_DL_PARTITION &&
        self->header.format != MV_DL_COUNTED_LIST)
      matrix->sizes[side] = n_labels;
    else
      matrix->sizes[side] = MAX (matrix->sizes[side], n_labels);
  }
}

/* A square matrix has one mode if its rows and columns have the same labels, in any order. */
static void
settle_modes (Reader *self)
{
  MvTieMatrix *matrix = self->matrix;
  const GPtrArray *rows = matrix->labels[0], *columns = matrix->labels[1];
  g_autofree guint *row_of = g_new0 (guint, (gsize) columns->len + 1);
  guint n_found = 0;

  matrix->two_mode |= !self->header.same_nodes && matrix->sizes[0] != matrix->sizes[1];
  if (self->header.same_nodes || matrix->two_mode)
    return;
  for (guint j = 0; j < columns->len; j++) {
    row_of[j] = j < rows->len && g_str_equal (rows->pdata[j], columns->pdata[j])
                    ? j
                    : find_label (self->places[0], columns->pdata[j]);
    n_found += row_of[j] != MV_NONE;
  }
  if (n_found > 0 && n_found == matrix->sizes[1])
    for (MV_EACH (MvMatrixTie, tie, matrix->ties))
      tie->column = row_of[tie->column];
  else
    matrix->two_mode = !self->header.has_n;
}

gboolean
mv_dl_read (MvPendingNetwork *pending, const MvSource *source, MvProgress *progress, GError **error)
{
  GError *cause = NULL;
  g_autoptr (MvBuilder) builder = mv_builder_new (pending, source->name, &cause);
  g_auto (MvScanner) scanner = mv_scanner_start (source, "", progress, &cause);
  g_auto (MvTieMatrix) matrix = mv_tie_matrix_start (builder);
  Reader self = { &scanner, &matrix };

  if (!mv_dl_header_read (&self.header, &scanner, &matrix))
    return mv_builder_finish (builder, error);

  g_autoptr (GHashTable) rows = self.places[0] = index_labels (matrix.labels[0]);
  g_autoptr (GHashTable) columns = self.places[1] = index_labels (matrix.labels[1]);
  g_autoptr (GHashTable) relations = self.relations = index_labels (matrix.relations);
  MvDlFormat format = self.header.format;

  self.n_labelled = matrix.relations->len;
  if (format <= MV_DL_LOWER_HALF)
    read_matrices (&self);
  else if (format == MV_DL_BLOCK_MATRIX)
    read_block_matrices (&self);
  else
    read_lists (&self);
  settle_sizes (&self);
  settle_modes (&self);
  if (!matrix.two_mode && matrix.labels[0]->len == 0)
    g_ptr_array_extend (matrix.labels[0], matrix.labels[1], (GCopyFunc) (GCallback) g_strdup, NULL);
  matrix.direction =
      format == MV_DL_UPPER_HALF || format == MV_DL_LOWER_HALF || format == MV_DL_PARTITION
          ? MV_TIES_UNDIRECTED
          : MV_TIES_MAY_BE_MUTUAL;
  mv_tie_matrix_finish (&matrix, progress);
  mv_tally_report (&self.zeros, pending->warnings, source->name,
                   _ ("Skipped, because a value of 0 is no tie"));
  mv_tally_report (&self.missing, pending->warnings, source->name,
                   _ ("Skipped, because the value of the tie is missing"));
  return mv_builder_finish (builder, error);
}
