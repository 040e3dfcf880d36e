/* The rows and columns of the significance table. */
#pragma once
#include "analysis/mds/mv-mds.h"
#include "analysis/significance/mv-significance.h"
#include "model/session/mv-session.h"
#include "render/scene/mv-style.h"

/* These mirror the choices of the option "table-order", after "auto". */
typedef enum {
  MV_FIELD_P,
  MV_FIELD_ATTRIBUTE,
  MV_FIELD_EFFECT,
  MV_FIELD_SELECTED,
  MV_FIELD_REST,
  MV_FIELD_Q,
  MV_FIELD_COUNT,
  MV_FIELD_X,
  MV_FIELD_Y,
  MV_FIELD_LENGTH,
  MV_N_FIELDS,
} MvField;

typedef struct {
  const MvContrast *contrast;
  double x, y; /* its weights in the projection; NaN if it has none */
  guint node;  /* MV_NONE, unless it stands for being linked to this node; it is then untested */
} MvSignificanceRow;

typedef struct {
  MvComparison *comparison;
  MvStyle *style;
  MvContrast *links;  /* for the rows that have a node */
  gboolean pursued;   /* the weights are the pursuit layout's rather than the scatterplot's */
  gboolean tested;    /* without a selection the table only has means and weights */
  gboolean projected; /* whether there are weights */
  gboolean paired;    /* the selection is compared with one group rather than with the rest */
  MvField order;
  gboolean reversed;
  double longest; /* the greatest x² + y² */
  guint n_rows;
  MvSignificanceRow rows[];
} MvSignificanceRows;

/* `embedding` may be NULL. */
MvSignificanceRows *mv_significance_rows_new (MvSession *session, const MvStyle *style,
                                              const MvComparison *comparison,
                                              const MvEmbedding *embedding);
void mv_significance_rows_free (MvSignificanceRows *self);

/* The fields that the table has now, from left to right. Returns how many. */
guint mv_significance_rows_list_fields (const MvSignificanceRows *self,
                                        MvField fields[MV_N_FIELDS]);

/* A field's heading, what it means, and a cell's text. */
const char *mv_significance_rows_get_title (const MvSignificanceRows *self, MvField field);
const char *mv_field_get_help (MvField field);
char *mv_significance_rows_dup_cell (const MvSignificanceRows *self, guint row, MvField field);

/* The nodes that have a row's attribute. */
MvBitset *mv_significance_rows_select (const MvSignificanceRows *self, guint row);

/* Drawing. Fields that do not fit the width are left out, the last first. */
void mv_significance_rows_draw_heading (const MvSignificanceRows *self, MvPen *pen, MvRect line);
void mv_significance_rows_draw_row (const MvSignificanceRows *self, MvPen *pen, guint row,
                                    MvRect line);
MvField mv_significance_rows_pick_field (const MvSignificanceRows *self, const MvTheme *theme,
                                         double width, double x);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (MvSignificanceRows, mv_significance_rows_free)
