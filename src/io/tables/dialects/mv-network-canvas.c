/* Network Canvas writes three kinds of table for each interview: the ego, the alters of each type,
 * and the undirected edges of each type. "nodeID", "from" and "to" start from 1 in every interview,
 * so the UUIDs are the ids. */
#include "io/tables/dialects/mv-dialect.h"
#include "model/util/mv-each.h"

#define EGO "networkcanvasegouuid"
#define ALTER "networkcanvasuuid"
#define SOURCE "networkcanvassourceuuid"
#define TARGET "networkcanvastargetuuid"

typedef enum {
  FOREIGN,
  EGOS,
  ALTERS,
  EDGES
} Part;

static Part
find_part (const MvRawTable *raw)
{
  if (!mv_dialect_may_read (raw) || mv_raw_table_find (raw, EGO) == MV_NONE)
    return FOREIGN;
  if (mv_raw_table_find (raw, SOURCE) != MV_NONE && mv_raw_table_find (raw, TARGET) != MV_NONE)
    return mv_dialect_is_overruled (raw) ? FOREIGN : EDGES;
  if (mv_raw_table_find (raw, ALTER) != MV_NONE)
    return ALTERS;
  return mv_raw_table_find (raw, "networkcanvascaseid") != MV_NONE ? EGOS : FOREIGN;
}

static const char **
dup_column (const MvRawTable *raw, const char *name)
{
  return mv_raw_table_dup_texts (raw, mv_raw_table_find (raw, name));
}

/* An alter from a roster has one UUID in all interviews, but each ego's answers about it differ. */
static gboolean
shares_alters (const GPtrArray *raw_tables)
{
  g_autoptr (GHashTable) owners = g_hash_table_new (g_str_hash, g_str_equal);

  for (MV_EACH_POINTER (const MvRawTable, raw, raw_tables)) {
    if (find_part (raw) != ALTERS)
      continue;

    g_autofree const char **egos = dup_column (raw, EGO), **alters = dup_column (raw, ALTER);

    for (guint row = 0; row < raw->n_rows; row++) {
      const char *owner = g_hash_table_lookup (owners, alters[row]);

      if (owner != NULL && !g_str_equal (owner, egos[row]))
        return TRUE;
      g_hash_table_insert (owners, (gpointer) alters[row], (gpointer) egos[row]);
    }
  }
  return FALSE;
}

static void
put_ego_before (MvRawTable *raw, const char *name)
{
  g_autofree const char **egos = dup_column (raw, EGO), **ids = dup_column (raw, name);
  MvCells *cells = raw->columns[mv_raw_table_find (raw, name)];

  for (guint row = 0; row < raw->n_rows; row++) {
    g_autofree char *id = g_strconcat (egos[row], "/", ids[row], NULL);

    if (*ids[row] != '\0')
      mv_cells_set (cells, row, id, mv_raw_table_get_line (raw, row));
  }
}

/* Only the file's name has the type: "…_edgeList_friends.csv". */
static void
add_type (MvRawTable *raw, const char *marker, const char *column)
{
  const char *start = strstr (raw->file, marker);

  if (start == NULL || mv_raw_table_find (raw, column) != MV_NONE)
    return;
  start += strlen (marker);

  g_autofree char *type = g_strndup (start, strcspn (start, "."));

  mv_raw_table_append_constant (raw, column, type)->kind = MV_KIND_CATEGORY;
}

/* Gives each alter the answers of its ego, as "ego age" and so on. Returns whether any got some. */
static gboolean
copy_answers (const MvRawTable *egos, MvRawTable *alters)
{
  g_autoptr (GHashTable) rows = g_hash_table_new (g_str_hash, g_str_equal);
  g_autofree const char **ids = dup_column (egos, EGO), **owners = dup_column (alters, EGO);
  g_autofree guint32 *ego_rows = g_new0 (guint32, (gsize) alters->n_rows + 1); /* plus 1 */
  gboolean any = FALSE;

  for (guint row = 0; row < egos->n_rows; row++)
    g_hash_table_insert (rows, (gpointer) ids[row], GUINT_TO_POINTER (row + 1));
  for (guint row = 0; row < alters->n_rows; row++) {
    ego_rows[row] = GPOINTER_TO_UINT (g_hash_table_lookup (rows, owners[row]));
    any |= ego_rows[row] > 0;
  }
  for (guint c = 0; any && c < egos->n_columns; c++) {
    if (mv_name_is (egos->header[c], EGO))
      continue;

    g_autofree const char **answers = mv_raw_table_dup_texts (egos, c);
    g_autofree char *name = g_strconcat ("ego ", egos->columns[c]->name, NULL);
    MvCells *cells = mv_cells_new (name, alters->file);

    if (mv_name_is (egos->header[c],
                    "networkcanvassessionid networkcanvasprotocolname sessionstart "
                    "sessionfinish sessionexported appversion commithash")) {
      cells->role = MV_ROLE_ID;
      cells->kind = MV_KIND_TEXT;
    }
    mv_raw_table_insert_column (alters, alters->n_columns, cells);
    for (guint row = 0; row < alters->n_rows; row++)
      if (ego_rows[row] > 0)
        mv_cells_set (cells, row, answers[ego_rows[row] - 1], mv_raw_table_get_line (alters, row));
  }
  return any;
}

static void
hand_out_egos (GPtrArray *raw_tables, MvPendingNetwork *pending)
{
  g_autoptr (GPtrArray) alters = g_ptr_array_new ();

  for (MV_EACH_POINTER (MvRawTable, raw, raw_tables))
    if (find_part (raw) == ALTERS)
      g_ptr_array_add (alters, raw);
  for (guint i = raw_tables->len; alters->len > 0 && i-- > 0;) {
    const MvRawTable *egos = raw_tables->pdata[i];
    gboolean used = FALSE;

    if (find_part (egos) != EGOS || mv_raw_table_ask (egos, MV_ASK_TABLE) != NULL)
      continue;
    for (MV_EACH_POINTER (MvRawTable, raw, alters))
      used |= raw->n_columns + egos->n_columns < MV_DIALECT_MAX_COLUMNS && copy_answers (egos, raw);
    if (used)
      g_ptr_array_remove_index (raw_tables, i);
    else
      mv_dialect_leave_out (raw_tables, i, pending);
  }
}

void
mv_network_canvas_apply (GPtrArray *raw_tables, MvPendingNetwork *pending)
{
  gboolean shared = shares_alters (raw_tables);

  hand_out_egos (raw_tables, pending);
  for (MV_EACH_POINTER (MvRawTable, raw, raw_tables)) {
    Part part = find_part (raw);

    if (part != ALTERS && part != EDGES)
      continue;
    mv_raw_table_state_role (raw, mv_raw_table_find (raw, EGO), MV_N_ROLES, MV_KIND_CATEGORY);
    for (guint c = 0; c < raw->n_columns; c++)
      if (mv_name_is (raw->header[c], part == ALTERS ? "nodeid" : "edgeid from to " ALTER))
        mv_raw_table_state_role (raw, c, MV_ROLE_ID, MV_KIND_TEXT);
    if (shared)
      put_ego_before (raw, part == ALTERS ? ALTER : SOURCE);
    if (shared && part == EDGES)
      put_ego_before (raw, TARGET);
    if (part == ALTERS) {
      add_type (raw, "attributeList_", "type");
      mv_raw_table_state_key (raw, mv_raw_table_find (raw, ALTER));
    } else {
      add_type (raw, "edgeList_", "relation");
      mv_raw_table_state_ends (raw, mv_raw_table_find (raw, SOURCE),
                               mv_raw_table_find (raw, TARGET));
      raw->undirected = TRUE;
    }
  }
}
