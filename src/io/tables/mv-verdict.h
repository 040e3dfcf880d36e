/* Tells the user how a table was read, and names the readings that came close. */
#pragma once
#include "io/mv-pending-network.h"
#include "io/tables/mv-shape.h"

typedef struct {
  const MvTableProfile *profile;
  const GArray *readings; /* MvTableReading */
  const double *totals;   /* for each, the points of the best joint reading that includes it */
  guint winner;
  gboolean has_edges; /* the whole network */
} MvVerdict;

void mv_verdict_report (const MvVerdict *self, MvPendingNetwork *pending);
