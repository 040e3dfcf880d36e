/* Further columns for the nodes, from a table in another file. */
#pragma once
#include "model/data/mv-network.h"
#include "model/util/mv-progress.h"

/* A delimited text file with a header. Immutable. */
typedef struct {
  MvTable *columns; /* each of the kind that fits it */
  MvTable *texts;   /* the same as the file spells them, so that the key 007 stays 007 */
  char **warnings;
} MvJoinFile;

MvJoinFile *mv_join_read (const char *path, MvProgress *progress, GError **error);
MvJoinFile *mv_join_file_ref (const MvJoinFile *self);
void mv_join_file_unref (MvJoinFile *self);

/* The column of the file and the column of the nodes whose values agree most. */
void mv_join_guess_keys (const MvJoinFile *file, const MvNetwork *network, const char **file_key,
                         const char **node_key);

typedef struct {
  MvTable *columns; /* with a row for each node, and names that `network` does not have */
  guint n_matched;  /* nodes */
  GPtrArray *lone_nodes, *lone_rows; /* the ids and the keys that found no partner */
  GPtrArray *repeated; /* the keys of rows that were skipped, as an earlier row has them */
} MvJoin;

/* Gives each node the first row whose key is spelt like the node's value. Both keys must exist. */
MvJoin *mv_join_new (const MvJoinFile *file, const MvNetwork *network, const char *file_key,
                     const char *node_key);
void mv_join_free (MvJoin *self);

/* What matched and what did not, in a few lines. */
char *mv_join_describe (const MvJoin *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (MvJoinFile, mv_join_file_unref)
G_DEFINE_AUTOPTR_CLEANUP_FUNC (MvJoin, mv_join_free)
