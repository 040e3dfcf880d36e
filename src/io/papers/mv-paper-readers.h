/* The readers of bibliographic exports. Each paper is a node, and there are no edges. See "Papers"
 * in docs/files.md. */
#pragma once
#include "io/graphs/mv-graph-readers.h"

gboolean mv_scopus_recognise (const MvSource *source);
gboolean mv_openalex_csv_recognise (const MvSource *source);
gboolean mv_openalex_json_recognise (const MvSource *source);

MvGraphReader mv_scopus_read, mv_openalex_csv_read, mv_openalex_json_read;

/* Web of Science's plain text, and its tab-separated text. */
MvGraphReader mv_wos_read, mv_wos_tabs_read;
