/* The tables of a file whose columns are to be joined to a network. */
#pragma once
#include "model/data/mv-table.h"
#include "model/util/mv-progress.h"

/* A column that could be a key. */
typedef struct {
  char *label;    /* its name, after that of its sheet if the file has several */
  MvColumn *text; /* as the file spells it, so that the key 007 stays 007 */
  MvTable *table; /* that it belongs to, with each column of the kind that fits it */
} MvJoinKey;

/* A delimited text file or a workbook, with headers. Immutable. */
typedef struct {
  GPtrArray *keys; /* MvJoinKey, table by table; never empty */
  char **warnings;
} MvJoinFile;

MvJoinFile *mv_join_read (const char *path, MvProgress *progress, GError **error);
MvJoinFile *mv_join_file_ref (const MvJoinFile *self);
void mv_join_file_unref (MvJoinFile *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (MvJoinFile, mv_join_file_unref)
