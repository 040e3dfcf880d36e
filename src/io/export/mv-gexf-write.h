/* Writes GEXF, Gephi's own format. Notes carry each column's kind and role, as in GraphML. */
#pragma once
#include "model/data/mv-network.h"
#include "model/data/mv-positions.h"

/* How the nodes look, for Gephi alone: our reader passes over it, since the columns say it all. */
typedef struct {
  const MvColumn *labels; /* or NULL */
  const guint32 *colours; /* 0xRRGGBB */
  const float *sizes;     /* 1 for an ordinary node */
  guint32 hidden_colour;  /* for mv_network_export(): that of the nodes that filters hide */
} MvGexfLook;

/* As mv_graphml_write(). Positions are enlarged to suit Gephi's nodes, which are 10 units wide. */
gboolean mv_gexf_write (const MvNetwork *network, const MvBitset *shown, gboolean undirected,
                        const MvPositions *positions, const MvGexfLook *look, const char *path,
                        GError **error);
