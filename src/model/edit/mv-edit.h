/* Changes to a session's nodes, edges and columns. Each is one undo step, and is made in the whole
 * network, so that what filters hide is kept. Sets of rows number the shown nodes or edges. Those
 * that fail do so with MV_ERROR_USAGE, and change nothing. */
#pragma once
#include "model/session/mv-session.h"

/* The whole network's own column; NULL for keys, measures and the live clusters. */
const MvColumn *mv_edit_find_column (MvSession *session, gboolean of_edges, const char *name);

/* Whether a new column may have this name. */
gboolean mv_edit_check_name (MvSession *session, gboolean of_edges, const char *name,
                             GError **error);

/* Adds columns that have a row for each node or edge of the whole network, or replaces those of
 * their names. */
void mv_edit_put_column (MvSession *session, gboolean of_edges, const MvColumn *column);
void mv_edit_put_columns (MvSession *session, gboolean of_edges, const MvTable *columns);

/* The settings and filters that name the column follow it. */
gboolean mv_edit_rename_column (MvSession *session, gboolean of_edges, const char *name,
                                const char *new_name, GError **error);
void mv_edit_delete_column (MvSession *session, gboolean of_edges, const char *name);

/* `text` is as files hold it; a blank one is missing. */
gboolean mv_edit_set_cells (MvSession *session, gboolean of_edges, const char *name,
                            const MvBitset *rows, const char *text, GError **error);

/* Whether a new node may have this id; and the id of the one node that has this id or label. */
gboolean mv_edit_check_id (MvSession *session, const char *id, GError **error);
const char *mv_edit_find_node (MvSession *session, const char *name, GError **error);

/* Its values are all missing. An edge's ends are given by their ids. */
gboolean mv_edit_add_node (MvSession *session, const char *id, GError **error);
gboolean mv_edit_add_edge (MvSession *session, const char *source, const char *target,
                           gboolean directed, GError **error);

/* Nodes take all their edges with them, hidden ones too. */
void mv_edit_delete_rows (MvSession *session, gboolean of_edges, const MvBitset *rows);
