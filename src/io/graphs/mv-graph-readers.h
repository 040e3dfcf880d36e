/* The readers of graph files. docs/files.md has a section on each format. */
#pragma once
#include "io/mv-pending-network.h"
#include "io/source/mv-source.h"

/* Adds the nodes, edges and columns of `source` to the pending network. */
typedef gboolean MvGraphReader (MvPendingNetwork *pending, const MvSource *source,
                                MvProgress *progress, GError **error);

/* These stream the XML, and never load a DTD or an entity, from disk or the network. */
MvGraphReader mv_graphml_read, mv_gexf_read;

/* Not by igraph 0.10, which drops nested lists, and so every position and colour; needs whole
 * numbers as ids; and reads only a file's first graph. */
MvGraphReader mv_gml_read;

/* Not by igraph 0.10, which gives all edges one direction, though *Arcs and *Edges may stand in one
 * file, and reads neither relations nor the partitions and vectors of a project. */
MvGraphReader mv_pajek_read;

/* JSON in node-link form. */
MvGraphReader mv_node_link_read;

/* Whether the text has `graph [` after any keys and values. */
gboolean mv_gml_recognise (const MvSource *source);

/* Formats made of lines and words. */
MvGraphReader mv_dl_read, mv_vna_read, mv_gdf_read, mv_dot_read, mv_matrix_market_read;

/* Other programs' own XML and JSON. */
MvGraphReader mv_xgmml_read, mv_cx_read, mv_vosviewer_json_read, mv_kumu_read;

/* For the formats that their first bytes do not tell. See MvFormat. */
gboolean mv_matrix_market_recognise (const MvSource *source);
gboolean mv_xgmml_recognise (const MvSource *source);
gboolean mv_cx_recognise (const MvSource *source);
gboolean mv_vosviewer_json_recognise (const MvSource *source);
gboolean mv_kumu_recognise (const MvSource *source);
