/* The cells of one or several matrices of ties, gathered before it is known whether they are
 * symmetric, or whether their rows and columns are the same nodes. */
#pragma once
#include "io/graphs/mv-builder.h"
#include "io/source/mv-source.h"

typedef enum {
  MV_TIES_DIRECTED,
  MV_TIES_UNDIRECTED,    /* each pair is given once */
  MV_TIES_MAY_BE_MUTUAL, /* a symmetric matrix is undirected, with each pair once */
} MvTiesDirection;

typedef struct {
  MvBuilder *builder;
  guint sizes[2];       /* of the rows, and of the columns */
  GPtrArray *labels[2]; /* likewise; nodes beyond the labels are numbered from 1 */
  gboolean two_mode;    /* otherwise the columns are the rows */
  MvTiesDirection direction;
  GPtrArray *relations; /* the names of the first matrices */
  GArray *ties;         /* row, column and matrix count from 0 */
} MvTieMatrix;

typedef struct {
  guint32 matrix, row, column, line;
  double value;
} MvMatrixTie;

MvTieMatrix mv_tie_matrix_start (MvBuilder *builder);
void mv_tie_matrix_clear (MvTieMatrix *self);

/* These fail beyond a limit, and set the builder's error. */
gboolean mv_tie_matrix_check_sizes (const MvTieMatrix *self, const MvSource *source, guint line);
gboolean mv_tie_matrix_add (MvTieMatrix *self, MvMatrixTie tie);

/* Hands the nodes and the edges to the builder. The values are weights unless all are 1, and
 * several matrices are relations. Two modes are undirected, and give a column "mode". */
void mv_tie_matrix_finish (MvTieMatrix *self, MvProgress *progress);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (MvTieMatrix, mv_tie_matrix_clear)
