/* An ordered list of columns with distinct names. Fill it, then share it. */
#pragma once
#include "model/data/mv-column.h"
#include "model/util/mv-each.h"

typedef struct {
  guint n_rows;
  guint n_columns;
  MvColumn **columns;
  GHashTable *by_name; /* private */
} MvTable;

/* For a `for` loop that adds no column to the table: see mv-each.h. */
#define MV_EACH_COLUMN(column, table)                                                              \
  MV_EACH_OF (const MvColumn, column, (table)->columns, (table)->n_columns)

MvTable *mv_table_new (guint n_rows);

/* A table that shares the columns and may be filled further. */
MvTable *mv_table_copy (const MvTable *self);
MvTable *mv_table_ref (const MvTable *self);
void mv_table_unref (MvTable *self);

/* Adds a reference to `column` at the end, or in place of the column that has its name. */
void mv_table_put (MvTable *self, const MvColumn *column);

/* NULL if there is none, or if `name` is NULL. */
const MvColumn *mv_table_find (const MvTable *self, const char *name);
const MvColumn *mv_table_find_role (const MvTable *self, MvRole role);

/* `name` if no column has it, else "name 2", "name 3" and so on. */
char *mv_table_unique_name (const MvTable *self, const char *name);

/* Whether both hold the very same columns in the same order. */
gboolean mv_table_same (const MvTable *self, const MvTable *other);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (MvTable, mv_table_unref)
