#include "io/tables/mv-two-mode-list.h"

#include "io/tables/mv-keys.h"
#include "io/tables/mv-names.h"
#include "io/tables/mv-table-heuristics.h"
#include "model/util/mv-each.h"

#define ACTOR_WORDS                                                                                \
  "person people user actor member student pupil author director customer employee participant "   \
  "woman legislator pollinator"

/* What people belong to, attend, write or rate. */
#define AFFILIATION_WORDS                                                                          \
  "event group club movie film item product paper article publication book project board "         \
  "committee company firm organisation organization meeting course song artist tag crime bill "    \
  "plant site"

/* "movie" for movieId or movie_id. */
static char *
name_mode (const MvRawTable *raw, guint column)
{
  char *name = g_strdup (raw->columns[column]->name);
  gsize n = strlen (name);

  if (raw->header == NULL) {
    g_free (name);
    return g_strdup (column == 0 ? "row" : column == 1 ? "column" : raw->columns[column]->name);
  }
  if (n > 3 && mv_name_is_identifier (name) && g_ascii_strcasecmp (name + n - 2, "id") == 0)
    name[n - (g_ascii_isalnum (name[n - 3]) ? 2 : 3)] = '\0';
  return name;
}

static gboolean
names_two_kinds (const MvRawTable *raw, const guint *ends)
{
  for (guint side = 0; side < 2 && raw->header != NULL; side++)
    if (mv_name_has_word (raw->header[ends[side]], ACTOR_WORDS) &&
        !mv_name_has_word (raw->header[ends[1 - side]], ACTOR_WORDS) &&
        mv_name_has_word (raw->header[ends[1 - side]], AFFILIATION_WORDS))
      return TRUE;
  return FALSE;
}

/* Points beyond those of the plain edge list; 0 if the sides are not numbered separately. */
static double
rate (const MvTableProfile *profile, const MvTableReading *edges)
{
  const MvRawTable *raw = profile->raw;
  gboolean named = !edges->stated && names_two_kinds (raw, edges->ends);
  double by_chance;

  for (guint side = 0; side < 2 && !named; side++)
    if (mv_dictionary_find (raw->columns[edges->ends[side]]->texts, "1") == MV_NONE)
      return 0;

  const MvValueSet *a = mv_table_profile_get_values (profile, edges->ends[0]),
                   *b = mv_table_profile_get_values (profile, edges->ends[1]);

  if (!a->integers || !b->integers || mv_value_set_count_shared (a, b) == 0)
    return 0;
  if (named)
    return 3;

  /* Both count up without a gap, to different numbers, and some rows pair a number with itself. */
  guint small = MIN (a->n_distinct, b->n_distinct), large = MAX (a->n_distinct, b->n_distinct);

  return mv_value_set_counts_up (a) && mv_value_set_counts_up (b) && a->min == b->min &&
                 small > 2 && 5.0 * small <= 4.0 * large && raw->n_rows > large &&
                 mv_table_profile_count_equal (profile, edges->ends[0], edges->ends[1],
                                               &by_chance) > 0
             ? -0.5
             : 0;
}

void
mv_two_mode_list_add_readings (const MvTableProfile *profile, GArray *readings)
{
  for (guint i = 0, n = readings->len; i < n && !profile->raw->is_lists; i++) {
    MvTableReading twin = g_array_index (readings, MvTableReading, i);

    if (twin.shape != MV_SHAPE_EDGES || MAX (twin.ends[0], twin.ends[1]) >= profile->raw->n_columns)
      continue;

    double extra = rate (profile, &twin);

    twin.shape = MV_SHAPE_TWO_MODE_LIST;
    twin.points += extra;
    if (extra != 0)
      g_array_append_val (readings, twin);
  }
}

static void
put_mode_in_front (MvRawTable *raw, guint column, const char *mode)
{
  g_autofree char *prefix = g_strconcat (mode, " ", NULL);
  g_autoptr (MvCells) earlier = raw->columns[column];

  raw->columns[column] = mv_cells_with_prefix (earlier, raw->n_rows, "", prefix);
}

static gboolean
mentions (const char *text, const char *word)
{
  g_autofree char *a = g_ascii_strdown (text, -1), *b = g_ascii_strdown (word, -1);

  return strstr (a, b) != NULL;
}

/* A node table belongs to the side that it is named after, or else whose ids it has most nearly. */
static void
assign_node_table (MvRawTable *nodes, MvTableReading *reading, const MvRawTable *list,
                   const guint *ends, char *const *modes)
{
  guint best_side = 0, best_key = MV_NONE;
  double best = 0;

  for (guint side = 0; side < 2; side++) {
    const MvDictionary *ids = list->columns[ends[side]]->texts;
    guint key = mv_raw_table_find_chosen (nodes, MV_ASK_ID, TRUE);

    key = key != MV_NONE ? key : mv_keys_guess (nodes, ids);
    if (key == MV_NONE)
      continue;

    double shared = mv_raw_table_count_distinct (nodes, key, ids);
    double fit =
        shared / (nodes->n_rows + mv_dictionary_size (ids) - shared) +
        (mentions (nodes->columns[key]->name, modes[side]) || mentions (nodes->file, modes[side]));

    if (shared > 0 && fit > best) {
      best = fit;
      best_side = side;
      best_key = key;
    }
  }
  if (best_key != MV_NONE) {
    put_mode_in_front (nodes, best_key, modes[best_side]);
    reading->ends[0] = best_key;
  }
}

GPtrArray *
mv_two_mode_lists_separate (const GPtrArray *raw_tables, MvTableReading *readings)
{
  GPtrArray *all_modes = g_ptr_array_new_with_free_func (g_free);

  for (guint i = 0; i < raw_tables->len; i++) {
    MvRawTable *list = raw_tables->pdata[i];
    const guint *ends = readings[i].ends;

    if (readings[i].shape != MV_SHAPE_TWO_MODE_LIST || MAX (ends[0], ends[1]) >= list->n_columns)
      continue;

    char *modes[] = { name_mode (list, ends[0]), name_mode (list, ends[1]) };

    for (guint side = 0; side < 2 && g_str_equal (modes[0], modes[1]); side++) {
      g_free (modes[side]);
      modes[side] = g_strdup (list->columns[ends[side]]->name);
    }
    for (guint j = 0; j < raw_tables->len; j++)
      if (readings[j].shape == MV_SHAPE_NODES && readings[j].ends[0] == MV_NONE)
        assign_node_table (raw_tables->pdata[j], &readings[j], list, ends, modes);
    for (guint side = 0; side < 2; side++) {
      put_mode_in_front (list, ends[side], modes[side]);
      g_ptr_array_add (all_modes, modes[side]);
    }
    list->undirected = TRUE;
  }
  return all_modes;
}

void
mv_two_mode_lists_add_modes (MvPendingNetwork *pending, const GPtrArray *modes, gboolean declare)
{
  if (modes->len == 0 || g_hash_table_contains (pending->by_name[MV_DOMAIN_NODES], "mode"))
    return;
  for (guint end = 0; declare && end < mv_dictionary_size (pending->ends); end++)
    mv_dictionary_add (pending->ids, mv_dictionary_get (pending->ends, end));

  MvCells *cells = mv_pending_network_get_column (pending, MV_DOMAIN_NODES, "mode", NULL);

  for (guint node = 0; node < mv_dictionary_size (pending->ids); node++) {
    const char *id = mv_dictionary_get (pending->ids, node);

    for (MV_EACH_POINTER (const char, mode, modes))
      if (g_str_has_prefix (id, mode) && id[strlen (mode)] == ' ')
        mv_cells_set (cells, node, mode, 0);
  }
}
