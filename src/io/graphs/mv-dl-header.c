#include "io/graphs/mv-dl-header.h"

#include "io/source/mv-limits.h"
#include "io/source/mv-sniff.h"

#include <glib/gi18n.h>

/* What ends a list of labels. */
#define KEYWORD                                                                                    \
  "data\\s*(:(\\s|\\d|$)|[\\r\\n]\\s*\\d)|((row|col|column|matrix|level)\\s+)?labels\\s*(:|"       \
  "embedded)|"                                                                                     \
  "(n|nr|nc|nm|format|diagonal|datafile)\\s*=|diagonal\\s+(present|absent)"

static gboolean
read_format (MvDlHeader *self, MvScanner *scanner, MvTieMatrix *matrix)
{
  static const struct {
    const char *names;
    MvDlFormat format;
    guint n_modes; /* 0 if the sizes and the labels decide */
  } formats[] = {
    { "fullmatrix full fm", MV_DL_FULL_MATRIX },
    { "upperhalf uh", MV_DL_UPPER_HALF, 1 },
    { "lowerhalf lh", MV_DL_LOWER_HALF, 1 },
    { "blockmatrix bm", MV_DL_BLOCK_MATRIX },
    { "partition pt", MV_DL_PARTITION, 1 },
    { "nodelist nodelist1 nl1", MV_DL_NODE_LIST, 1 },
    { "nodelist2 nl2", MV_DL_NODE_LIST, 2 },
    { "nodelist1b nl1b", MV_DL_COUNTED_LIST, 1 },
    { "ranklist ranklist1 rl1", MV_DL_RANK_LIST, 1 },
    { "ranklist2 rl2", MV_DL_RANK_LIST, 2 },
    { "edgelist edgelist1 el1", MV_DL_EDGE_LIST, 1 },
    { "edgelist2 el2", MV_DL_EDGE_LIST, 2 },
    { "edgearray edgearray1 ea1", MV_DL_EDGE_ARRAY, 1 },
    { "edgearray2 ea2", MV_DL_EDGE_ARRAY, 2 },
  };

  mv_scanner_next (scanner);
  for (guint i = 0; i < G_N_ELEMENTS (formats); i++)
    if (mv_scanner_is (scanner, formats[i].names)) {
      self->format = formats[i].format;
      self->same_nodes = formats[i].n_modes == 1;
      matrix->two_mode = formats[i].n_modes == 2;
      return TRUE;
    }
  return mv_scanner_fail (scanner, _ ("The header has the unknown word “%s”"));
}

/* Labels with spaces need quotes, but are often just put on lines or between commas. */
static void
split_unquoted (const char *start, const char *end, guint n, GPtrArray *labels)
{
  static const char *const separators[] = { "\r\n", ",\r\n" };
  g_autofree char *text = g_strndup (start, end - start);

  for (guint i = 0; i < G_N_ELEMENTS (separators) && labels->len > n; i++) {
    g_auto (GStrv) parts = g_strsplit_set (text, separators[i], -1);
    guint n_parts = 0;

    for (char **part = parts; *part != NULL; part++)
      n_parts += *g_strstrip (*part) != '\0';
    if (n_parts != n)
      continue;
    g_ptr_array_set_size (labels, 0);
    for (char **part = parts; *part != NULL; part++)
      if (**part != '\0')
        g_ptr_array_add (labels, g_strdup (*part));
  }
}

/* `n` is how many are declared, or 0. */
static void
read_labels (MvScanner *scanner, guint n, GPtrArray *labels)
{
  const char *start = scanner->next;

  scanner->separators = ",";
  g_ptr_array_set_size (labels, 0);
  while (mv_scanner_find_word (scanner) && !mv_sniff_starts_like (scanner->next, KEYWORD) &&
         mv_limit_check (MV_LIMIT_NODES, labels->len, scanner->source->name, scanner->line,
                         scanner->error) &&
         mv_scanner_next (scanner))
    g_ptr_array_add (labels, g_strdup (scanner->word->str));
  if (n > 0 && labels->len > n)
    split_unquoted (start, scanner->next, n, labels);
  scanner->separators = ",=:";
}

/* After the word "labels". `side` is 0 for rows, 1 for columns, 2 for both and 3 for matrices. */
static void
read_labels_phrase (MvDlHeader *self, MvScanner *scanner, MvTieMatrix *matrix, guint side)
{
  if (mv_sniff_starts_like (scanner->next, "[\\s:=]*embedded\\b")) {
    mv_scanner_next (scanner);
    self->embedded[0] |= side == 0 || side == 2;
    self->embedded[1] |= side == 1 || side == 2;
    return;
  }
  scanner->next += strspn (scanner->next, " \t:=");
  if (side == 3)
    read_labels (scanner, self->n_matrices, matrix->relations);
  else if (side == 2 && !self->has_n && matrix->sizes[0] != matrix->sizes[1])
    read_labels (scanner, matrix->sizes[0] + matrix->sizes[1], matrix->labels[0]);
  else
    read_labels (scanner, matrix->sizes[side % 2], matrix->labels[side % 2]);
}

static gboolean
read_size (MvScanner *scanner, guint *size)
{
  mv_scanner_next (scanner);
  return mv_scanner_get_count (scanner, 0, G_MAXINT, size);
}

static void
read_phrase (MvDlHeader *self, MvScanner *scanner, MvTieMatrix *matrix)
{
  if (mv_scanner_is (scanner, "n")) {
    self->has_n = read_size (scanner, &matrix->sizes[0]);
    matrix->sizes[1] = matrix->sizes[0];
  } else if (mv_scanner_is (scanner, "nr nc")) {
    read_size (scanner, &matrix->sizes[mv_scanner_is (scanner, "nc")]);
  } else if (mv_scanner_is (scanner, "nm nl")) {
    read_size (scanner, &self->n_matrices);
  } else if (mv_scanner_is (scanner, "format")) {
    read_format (self, scanner, matrix);
  } else if (mv_scanner_is (scanner, "present absent")) {
    self->no_diagonal = mv_scanner_is (scanner, "absent");
  } else if (mv_scanner_is (scanner, "embedded")) {
    self->embedded[0] = self->embedded[1] = TRUE;
  } else if (mv_scanner_is (scanner, "labels")) {
    read_labels_phrase (self, scanner, matrix, 2);
  } else if (mv_scanner_is (scanner, "row col column matrix level")) {
    guint side = mv_scanner_is (scanner, "row") ? 0 : mv_scanner_is (scanner, "col column") ? 1 : 3;

    if (mv_scanner_next (scanner) && mv_scanner_is (scanner, "labels"))
      read_labels_phrase (self, scanner, matrix, side);
    else
      mv_scanner_fail (scanner, _ ("The header has the unknown word “%s”"));
  } else if (mv_scanner_is (scanner, "datafile")) {
    mv_scanner_fail (scanner, _ ("The data stand in another file. Put them after “data:” instead"));
  } else if (!mv_scanner_is (scanner, "dl diagonal")) {
    mv_scanner_fail (scanner, _ ("The header has the unknown word “%s”"));
  }
}

/* One list may label the rows and then the columns. */
static void
share_out_labels (MvTieMatrix *matrix)
{
  GPtrArray *rows = matrix->labels[0];

  if (matrix->labels[1]->len > 0 || rows->len != matrix->sizes[0] + matrix->sizes[1])
    return;
  for (guint i = matrix->sizes[0]; i < rows->len; i++)
    g_ptr_array_add (matrix->labels[1], g_steal_pointer (&rows->pdata[i]));
  g_ptr_array_set_size (rows, (int) matrix->sizes[0]);
}

gboolean
mv_dl_header_read (MvDlHeader *self, MvScanner *scanner, MvTieMatrix *matrix)
{
  *self = (MvDlHeader){ .n_matrices = 1 };
  scanner->separators = ",=:";
  mv_scanner_skip_to (scanner, mv_sniff_skip_comments (scanner->next));
  while (mv_scanner_next (scanner) && !mv_scanner_is (scanner, "data"))
    read_phrase (self, scanner, matrix);
  if (!mv_scanner_is (scanner, "data"))
    return mv_scanner_fail (scanner, _ ("The header does not end with “data:”"));
  scanner->next += strspn (scanner->next, " \t:");
  scanner->separators = ",";
  if (self->same_nodes)
    matrix->sizes[0] = matrix->sizes[1] = MAX (matrix->sizes[0], matrix->sizes[1]);
  else if (!self->has_n)
    share_out_labels (matrix);
  for (guint side = 0; side < 2; side++) {
    guint n_labels = matrix->labels[side]->len;

    if (n_labels > matrix->sizes[side] && matrix->sizes[side] > 0)
      return mv_input_error (scanner->error, scanner->source->name, scanner->line,
                             _ ("There are %u labels for %u nodes. Put labels with spaces in "
                                "quotes"),
                             n_labels, matrix->sizes[side]);
    if (n_labels > 0 && n_labels < matrix->sizes[side] && !self->embedded[side])
      mv_input_warning (matrix->builder->pending->warnings, scanner->source->name, scanner->line,
                        _ ("There are %u labels for %u nodes, so the last nodes have numbers"),
                        n_labels, matrix->sizes[side]);
  }
  matrix->two_mode |= matrix->sizes[0] != matrix->sizes[1];
  return mv_tie_matrix_check_sizes (matrix, scanner->source, scanner->line);
}
