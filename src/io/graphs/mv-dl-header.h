/* What a UCINET DL file says before "data:". */
#pragma once
#include "io/graphs/mv-scanner.h"
#include "io/graphs/mv-tie-matrix.h"

typedef enum {
  MV_DL_FULL_MATRIX,
  MV_DL_UPPER_HALF,
  MV_DL_LOWER_HALF,
  MV_DL_BLOCK_MATRIX,
  MV_DL_PARTITION,
  MV_DL_NODE_LIST,
  MV_DL_COUNTED_LIST,
  MV_DL_RANK_LIST,
  MV_DL_EDGE_LIST,
  MV_DL_EDGE_ARRAY,
} MvDlFormat;

typedef struct {
  MvDlFormat format;
  gboolean same_nodes; /* the format has one set of nodes for the rows and the columns */
  gboolean has_n;      /* the size was given as N, not as NR and NC */
  gboolean no_diagonal;
  gboolean embedded[2]; /* the labels of the rows, and of the columns, stand among the data */
  guint n_matrices;
} MvDlHeader;

/* Also gives `matrix` its sizes, its labels and the names of its relations. */
gboolean mv_dl_header_read (MvDlHeader *self, MvScanner *scanner, MvTieMatrix *matrix);
