/* NIST's exchange format for sparse and dense matrices. */
#include "io/graphs/mv-graph-readers.h"

#include "io/graphs/mv-scanner.h"
#include "io/graphs/mv-tie-matrix.h"
#include "io/source/mv-sniff.h"

#include <glib/gi18n.h>
#include <math.h>

typedef struct {
  MvScanner *scanner;
  MvTieMatrix *matrix;
  gboolean dense, pattern, complex_values, skew;
  gboolean half; /* only one triangle is given */
  guint n_entries;
  MvTally zeros, surplus_values;
} Reader;

/* Some collections write the banner with one %. */
gboolean
mv_matrix_market_recognise (const MvSource *source)
{
  return mv_sniff_starts_like (source->text, "\\s*%+\\s*MatrixMarket\\s");
}

static gboolean
find_entry (MvScanner *scanner)
{
  while (mv_scanner_find_word (scanner) && *scanner->next == '%')
    mv_scanner_skip_line (scanner);
  return *scanner->next != '\0' && *scanner->error == NULL;
}

static gboolean
read_count (MvScanner *scanner, guint least, guint most, guint *count)
{
  mv_scanner_next_in_line (scanner);
  return mv_scanner_get_count (scanner, least, most, count);
}

static gboolean
read_header (Reader *self)
{
  MvScanner *scanner = self->scanner;
  MvTieMatrix *matrix = self->matrix;

  mv_scanner_skip_to (scanner, scanner->next + strspn (scanner->next, "% \t\r\n"));
  while (mv_scanner_next_in_line (scanner)) {
    if (!mv_scanner_is (scanner, "MatrixMarket matrix coordinate array real double integer "
                                 "unsigned-integer complex pattern general asymmetric unsymmetric "
                                 "symmetric skew-symmetric hermitian"))
      return mv_scanner_fail (scanner, _ ("The header has the unknown word “%s”"));
    self->dense |= mv_scanner_is (scanner, "array");
    self->pattern |= mv_scanner_is (scanner, "pattern");
    self->complex_values |= mv_scanner_is (scanner, "complex");
    self->skew |= mv_scanner_is (scanner, "skew-symmetric");
    self->half |= mv_scanner_is (scanner, "symmetric skew-symmetric hermitian");
  }
  find_entry (scanner);
  if (!read_count (scanner, 0, G_MAXINT, &matrix->sizes[0]) ||
      !read_count (scanner, self->half ? matrix->sizes[0] : 0,
                   self->half ? matrix->sizes[0] : G_MAXINT, &matrix->sizes[1]) ||
      (!self->dense && !read_count (scanner, 0, G_MAXINT, &self->n_entries)))
    return FALSE;
  matrix->two_mode = matrix->sizes[0] != matrix->sizes[1];
  matrix->direction = self->half && !self->skew ? MV_TIES_UNDIRECTED : MV_TIES_DIRECTED;
  return mv_tie_matrix_check_sizes (matrix, scanner->source, scanner->line);
}

/* Fortran writes 1.5D+02. */
static gboolean
parse_value (MvScanner *scanner, double *value)
{
  g_strdelimit (scanner->word->str, "Dd", 'e');
  *value = mv_number_or_nan (scanner->word->str);
  return !isnan (*value) || mv_scanner_fail (scanner, _ ("A number should stand here, not “%s”"));
}

/* The rest of an entry's line. Collections of networks give weights under "pattern" too. */
static gboolean
read_value (Reader *self, guint row, guint column)
{
  MvScanner *scanner = self->scanner;
  MvMatrixTie tie = { 0, row, column, scanner->line, 1 };
  double imaginary;

  if ((mv_scanner_next_in_line (scanner) || !self->pattern) && !parse_value (scanner, &tie.value))
    return FALSE;
  if (self->complex_values) {
    mv_scanner_next_in_line (scanner);
    if (!parse_value (scanner, &imaginary))
      return FALSE;
    tie.value = hypot (tie.value, imaginary);
  }
  if (!self->dense && mv_scanner_next_in_line (scanner)) {
    mv_tally_add (&self->surplus_values, tie.line);
    mv_scanner_skip_line (scanner);
  }
  if (tie.value == 0 && !self->dense)
    mv_tally_add (&self->zeros, tie.line);
  return tie.value == 0 ||
         (mv_tie_matrix_add (self->matrix, tie) &&
          (!self->skew || row == column ||
           mv_tie_matrix_add (self->matrix,
                              (MvMatrixTie){ 0, column, row, tie.line,
                                             self->complex_values ? tie.value : -tie.value })));
}

static gboolean
expect_entry (MvScanner *scanner)
{
  return find_entry (scanner) ||
         mv_scanner_fail (scanner, _ ("The file has fewer values than its header declares"));
}

static gboolean
read_entries (Reader *self)
{
  MvScanner *scanner = self->scanner;
  const guint *sizes = self->matrix->sizes;
  guint row, column;

  for (guint k = 0; k < self->n_entries; k++)
    if (!expect_entry (scanner) || !read_count (scanner, 1, sizes[0], &row) ||
        !read_count (scanner, 1, sizes[1], &column) || !read_value (self, row - 1, column - 1))
      return FALSE;
  for (column = 0; self->dense && column < sizes[1]; column++)
    for (row = self->half ? column + self->skew : 0; row < sizes[0]; row++)
      if (!expect_entry (scanner) || !read_value (self, row, column))
        return FALSE;
  return !find_entry (scanner) ||
         mv_scanner_fail (scanner, _ ("The file has more values than its header declares"));
}

gboolean
mv_matrix_market_read (MvPendingNetwork *pending, const MvSource *source, MvProgress *progress,
                       GError **error)
{
  GError *cause = NULL;
  g_autoptr (MvBuilder) builder = mv_builder_new (pending, source->name, &cause);
  g_auto (MvScanner) scanner = mv_scanner_start (source, ",", progress, &cause);
  g_auto (MvTieMatrix) matrix = mv_tie_matrix_start (builder);
  Reader self = { &scanner, &matrix };

  if (read_header (&self) && read_entries (&self))
    mv_tie_matrix_finish (&matrix, progress);
  if (self.complex_values)
    mv_input_warning (pending->warnings, source->name, 1,
                      _ ("The values are complex, so their magnitudes are the weights"));
  mv_tally_report (&self.zeros, pending->warnings, source->name,
                   _ ("Skipped, because a value of 0 is no tie"));
  mv_tally_report (&self.surplus_values, pending->warnings, source->name,
                   _ ("The values after the weight were left out"));
  return mv_builder_finish (builder, error);
}
