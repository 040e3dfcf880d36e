/* A column as a file spells it, before it has a kind.
 *
 * Each distinct text is kept once, so it is parsed once. Rows that hold the filler (0 in a table,
 * a key's default in GraphML) take no room at all. */
#pragma once
#include "io/mv-import-options.h"
#include "io/tables/mv-dictionary.h"

/* The code of the empty text. */
#define MV_BLANK 0

typedef struct {
  guint32 row, code;
} MvCodedCell;

/* A declared type, which narrows the kinds that a column can take. */
typedef enum {
  MV_CELLS_ANY,
  MV_CELLS_NUMBERS, /* number or binary */
  MV_CELLS_WORDS,   /* tags, category or text */
  MV_CELLS_LEVELS,  /* category or binary; `texts` has the levels in their order */
} MvCellsType;

typedef struct _MvQueue MvQueue;

typedef struct {
  char *name;
  char *file; /* for messages; may be NULL */
  MvDictionary *texts;
  GArray *lines;   /* guint32: where each text first stands */
  GArray *cells;   /* MvCodedCell; the last one for a row counts */
  gboolean sorted; /* whether their rows rise */
  guint filler;    /* the code of the rows below `n_filled` that have no cell; the rest are blank */
  guint n_filled;
  MvQueue *queue; /* belongs to mv-cell-batch.h */

  /* What the file says about the column. */
  MvCellsType type;
  MvKind kind;            /* MV_N_KINDS if nothing */
  MvRole role;            /* MV_N_ROLES if nothing */
  gboolean literal;       /* it is typed as a string, so "NA" is a value */
  gboolean verbatim;      /* it is typed as a string, so "1.10" is not the number 1.1 */
  gboolean scaled;        /* 0 and 1 are the ends of a scale, not no and yes */
  gboolean decimal_comma; /* a comma is more likely a decimal mark than not */
  gboolean plain;         /* a program wrote the numbers, so a point is no thousands separator */
  gboolean any_separator; /* its tags may be joined by bars or commas, not just semicolons */
  gboolean downward;      /* it holds points whose y grows downward */

  /* What the user says about it. */
  MvImportOptions *import_options; /* where doubts are noted; may be NULL */
  gboolean kind_chosen, not_weight;
  const char *decimal, *dates; /* the choices of the import options, or NULL */
} MvCells;

MvCells *mv_cells_new (const char *name, const char *file);
void mv_cells_free (MvCells *self);

/* Takes up the choices about how this column of `table` spells numbers and dates. */
void mv_cells_take_spelling (MvCells *self, MvImportOptions *import_options, const char *table);

/* The code of a text that no row need hold. */
guint mv_cells_add_text (MvCells *self, const char *text, guint32 line);

void mv_cells_set (MvCells *self, guint row, const char *text, guint line);
void mv_cells_fill (MvCells *self, const char *text, guint n_rows);

/* Moves every row down by one, and makes `text` the first. */
void mv_cells_prepend (MvCells *self, const char *text, guint line);

/* Drops the rows i with rows[i] == MV_NONE. `rows` numbers the others from 0, in their order. */
void mv_cells_drop_rows (MvCells *self, const guint32 *rows);

/* The code of each row; and how many rows have each code. */
guint32 *mv_cells_dup_codes (const MvCells *self, guint n_rows);
guint32 *mv_cells_dup_counts (const MvCells *self, guint n_rows);

/* The memory, in cells, that the column will take for rows without one. A zero takes one bit. */
guint64 mv_cells_count_gaps (const MvCells *self, guint n_rows);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (MvCells, mv_cells_free)
