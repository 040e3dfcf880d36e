/* Netzschleuder's edges refer to the nodes' "# index", whatever other ids the nodes have. */
#include "io/tables/dialects/mv-dialect.h"
#include "model/util/mv-each.h"

void
mv_netzschleuder_apply (GPtrArray *raw_tables, MvPendingNetwork *pending)
{
  for (MV_EACH_POINTER (MvRawTable, raw, raw_tables))
    if (mv_dialect_may_read (raw) && raw->first_comment != NULL &&
        g_str_has_prefix (raw->first_comment, "# index, ") && mv_name_is (raw->header[0], "index"))
      mv_raw_table_state_key (raw, 0);
}
