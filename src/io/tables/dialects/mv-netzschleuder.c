/* Netzschleuder's edges refer to the nodes' "# index", whatever other ids the nodes have. Its third
 * table, gprops.csv, describes the network as a whole. */
#include "io/tables/dialects/mv-dialect.h"

void
mv_netzschleuder_apply (GPtrArray *raw_tables, MvPendingNetwork *pending)
{
  for (guint i = raw_tables->len; i-- > 0;) {
    MvRawTable *raw = raw_tables->pdata[i];

    if (!mv_dialect_may_read (raw) || raw->first_comment == NULL)
      continue;
    if (g_str_has_prefix (raw->first_comment, "# index, ") && mv_name_is (raw->header[0], "index"))
      mv_raw_table_state_key (raw, 0);
    else if (g_str_equal (raw->first_comment, "# prop_name, value") && raw_tables->len > 1)
      mv_dialect_leave_out (raw_tables, i, pending);
  }
}
