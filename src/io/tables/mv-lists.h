/* Adjacency lists: each line has a node and then its neighbours. Cytoscape's SIF is one, with the
 * kind of tie between them. */
#pragma once
#include "io/tables/mv-raw-table.h"

/* Whether the text is such a list. A mere guess is noted as a doubt, and adds to `warnings`. */
gboolean mv_lists_recognise (const MvSource *source, MvImportOptions *import_options,
                             GPtrArray *warnings);

/* An edge list, in which a row without a target declares a node. Where every tie is listed from
 * both ends, it is undirected and has each pair once. */
MvRawTable *mv_lists_read (const MvSource *source, MvImportOptions *import_options,
                           MvProgress *progress, GError **error);
