/* A session's network or tables as a file for another program. */
#pragma once
#include "analysis/significance/mv-significance.h"
#include "analysis/ties/mv-homophily.h"
#include "io/export/mv-csv-write.h"
#include "model/session/mv-session.h"

typedef enum {
  MV_OUTPUT_GRAPHML,
  MV_OUTPUT_GEXF,
  MV_OUTPUT_NODES,
  MV_OUTPUT_EDGES,
  MV_OUTPUT_SIGNIFICANCE,
  MV_OUTPUT_TIES,
  MV_OUTPUT_CLUSTERS,
} MvOutputKind;

/* For the first four kinds. */
typedef enum {
  MV_PORTION_SHOWN,
  MV_PORTION_SELECTED, /* with the shown edges between those nodes */
  MV_PORTION_WHOLE,    /* with all that filters and the choice of edges hide */
} MvPortion;

/* It holds all that it needs, so that it can be written on any thread. */
typedef struct _MvOutput MvOutput;

/* Fails with MV_ERROR_USAGE if it needs a selection or clusters that there are not. A network has
 * the shown layout's positions if they are settled, and the clusters if they are up to date. */
MvOutput *mv_output_new (MvSession *session, MvOutputKind kind, MvPortion portion, GError **error);
void mv_output_free (MvOutput *self);

/* Tables are in the style MV_CSV_SPREADSHEET. The file is replaced as by mv_file_replace(). */
gboolean mv_output_write (const MvOutput *self, const char *path, MvProgress *progress,
                          GError **error);

/* The tables of `mvnet-cli significance` and `homophily`, with their headings. */
void mv_output_append_findings (GString *out, const MvComparison *comparison, MvCsvStyle style);
void mv_output_append_ties (GString *out, const MvHomophily *homophily, MvCsvStyle style);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (MvOutput, mv_output_free)
