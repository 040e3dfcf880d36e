/* A session's network as a file for another program. */
#pragma once
#include "io/export/mv-gexf-write.h"
#include "model/session/mv-session.h"

typedef enum {
  MV_FORMAT_GRAPHML,
  MV_FORMAT_GEXF,
  MV_FORMAT_NODES, /* CSV in the style MV_CSV_SPREADSHEET, as is the next */
  MV_FORMAT_EDGES,
  MV_N_FORMATS,
} MvNetworkFormat;

typedef enum {
  MV_PORTION_SHOWN,
  MV_PORTION_SELECTED, /* with the shown edges between those nodes */
  MV_PORTION_WHOLE,    /* with all that filters and the choice of edges hide */
} MvPortion;

/* The choices that mirror MvPortion. */
extern const MvChoice mv_portion_choices[];

/* The network has the clusters if they are up to date, and the positions of the group `layout` if
 * they are settled. `look` is that of the shown nodes, and is needed for GEXF only. The file is
 * replaced as by mv_file_replace(). Fails with MV_ERROR_USAGE for an empty selection. */
gboolean mv_network_export (MvSession *session, MvOptions *layout, const MvGexfLook *look,
                            MvNetworkFormat format, MvPortion portion, const char *path,
                            GError **error);
