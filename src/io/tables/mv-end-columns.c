#include "io/tables/mv-end-columns.h"

#include "io/tables/mv-keys.h"
#include "io/tables/mv-names.h"
#include "io/tables/mv-table-heuristics.h"

#define MAX_SEARCHED 12
#define MAX_READINGS 4

#define SOURCE_WORDS                                                                               \
  "source src from send sender sending speaker caller giver donor lender exporter origin ego "     \
  "citing follower winner predator regulator i u"
#define TARGET_WORDS                                                                               \
  "target tgt dst to receive receiver receiving recipient listener callee borrower importer "      \
  "destination dest alter cited followee loser prey j v"
#define MEASURE_WORDS "weight age count score rating value amount height size freq duration total"

/* Two columns, and how their values lie to each other. */
typedef struct {
  guint a, b;
  const MvValueSet *first, *second;
  double of_larger, of_smaller; /* the share of each set's values that are in both */
  double loops;                 /* the share of rows in which they are equal */
  gboolean avoids_loops;        /* chance would have made several rows equal, yet none is */
} Pair;

static Pair
compare (const MvTableProfile *profile, guint a, guint b)
{
  Pair pair = { a, b, mv_table_profile_get_values (profile, a),
                mv_table_profile_get_values (profile, b) };
  double shared = mv_value_set_count_shared (pair.first, pair.second), by_chance;

  if (shared > 0) {
    guint n_equal = mv_table_profile_count_equal (profile, a, b, &by_chance);

    pair.of_larger = shared / MAX (pair.first->n_distinct, pair.second->n_distinct);
    pair.of_smaller = shared / MIN (pair.first->n_distinct, pair.second->n_distinct);
    pair.loops = (double) n_equal / profile->n_sampled;
    pair.avoids_loops = n_equal == 0 && by_chance >= 4;
  }
  return pair;
}

static gboolean
is_named (const MvRawTable *raw, guint column, const char *words)
{
  return raw->header != NULL && mv_name_has_word (raw->header[column], words);
}

static gboolean
has_telling_names (const MvRawTable *raw, guint source, guint target)
{
  return is_named (raw, source, SOURCE_WORDS) && is_named (raw, target, TARGET_WORDS);
}

/* V1 and V2, but not the first two of item1, item2 and item3. */
static gboolean
has_twin_names (const MvRawTable *raw, guint a, guint b)
{
  return raw->header != NULL && mv_names_count_on (raw->header[a], raw->header[b]) &&
         !(b + 1 < raw->n_columns && mv_names_count_on (raw->header[b], raw->header[b + 1])) &&
         !(a > 0 && mv_names_count_on (raw->header[a - 1], raw->header[a]));
}

/* Cytoscape's SIF, and other triples, have the kind of tie in the middle. */
static gboolean
is_triple (const MvTableProfile *profile, const Pair *pair)
{
  const MvValueSet *middle = mv_table_profile_get_values (profile, 1);

  return profile->raw->n_columns == 3 && pair->a == 0 && pair->b == 2 && !middle->numbers &&
         pair->first->numbers == pair->second->numbers &&
         mv_value_set_count_shared (middle, pair->first) == 0 &&
         (pair->of_larger > 0 || g_str_has_suffix (profile->raw->file, ".sif"));
}

/* Numbers overlap by chance, as a weight does with the smallest ids. Words do not. */
static double
rate_values (const MvTableProfile *profile, const Pair *pair)
{
  const MvRawTable *raw = profile->raw;
  gboolean unique = mv_table_profile_is_unique (profile, pair->a);
  double points =
      pair->first->numbers ? 4 * pair->of_larger : 2 * (pair->of_larger + pair->of_smaller);

  points += 1.5 * pair->avoids_loops - 2 * (pair->first->numbers != pair->second->numbers);
  if (profile->n_sampled > 3 || raw->n_columns > 2)
    points -= MIN (8 * pair->loops, 5);
  if (raw->n_rows > 8 && MIN (pair->first->n_distinct, pair->second->n_distinct) <= 2 &&
      raw->n_columns > 2)
    points -= 2;
  if (!unique)
    return points + 1;
  if (pair->of_larger == 0)
    return points - (raw->header != NULL && raw->n_columns > 2 ? 2.5 : 0.7);
  /* A class for each node, numbered from 0 or 1. */
  if (mv_value_set_counts_up (pair->second) && 2 * pair->second->n_distinct <= raw->n_rows)
    return points - 1.5;
  return points;
}

static double
rate_headings (const MvTableProfile *profile, const Pair *pair, gboolean evident)
{
  const MvRawTable *raw = profile->raw;
  guint key = mv_keys_find_named (raw);
  gboolean telling =
      has_telling_names (raw, pair->a, pair->b) || has_telling_names (raw, pair->b, pair->a);
  gboolean twins = has_twin_names (raw, pair->a, pair->b);
  double points =
      2.5 * telling + twins -
      4 * (is_named (raw, pair->a, MEASURE_WORDS) || is_named (raw, pair->b, MEASURE_WORDS));

  if (key != MV_NONE && !mv_table_profile_is_row_names (profile, key) &&
      !(raw->n_columns == 2 && evident && mv_raw_table_rank_key (raw, key) == 1))
    points -= evident ? 4.5 : 7;
  /* Among many columns, some two will share a scale. */
  if (raw->n_columns > (raw->header ? MV_MAX_GUESSED_WIDTH : 2 * MV_MAX_GUESSED_WIDTH) &&
      !evident && !telling)
    points -= pair->first->numbers && !(twins && pair->loops == 0) ? 6 : 3;
  return points;
}

/* Declared columns that merely share a scale are attributes. */
static gboolean
suits_declaration (const MvRawTable *raw, const Pair *pair)
{
  return !raw->declared ||
         (pair->a == 0 && pair->b == 1 && pair->of_smaller > 0.25 &&
          raw->columns[0]->type != MV_CELLS_NUMBERS && raw->columns[1]->type != MV_CELLS_NUMBERS &&
          2.0 * pair->first->n_distinct * pair->second->n_distinct >= 3.0 * raw->n_rows);
}

static MvTableReading
rate (const MvTableProfile *profile, const Pair *pair, gboolean leading)
{
  const MvRawTable *raw = profile->raw;
  gboolean swapped =
      has_telling_names (raw, pair->b, pair->a) ||
      (raw->header != NULL && mv_names_count_on (raw->header[pair->b], raw->header[pair->a]));
  MvTableReading reading = { MV_SHAPE_EDGES,
                             { swapped ? pair->b : pair->a, swapped ? pair->a : pair->b } };

  reading.evident = pair->first->numbers
                        ? pair->avoids_loops && pair->of_larger > 0.4
                        : pair->of_smaller >= 0.5 && pair->loops < 0.03 && raw->n_rows > 2;
  reading.points = rate_values (profile, pair) + rate_headings (profile, pair, reading.evident);
  if (is_triple (profile, pair))
    reading.points += raw->header ? 3 : 5.5;
  else if (leading)
    reading.points += raw->header ? 2 : 3.5;
  else
    reading.points += pair->b == pair->a + 1 ? 0.5 : -0.5;
  if (raw->n_columns == 2 && pair->first->numbers == pair->second->numbers)
    reading.points += 1;
  return reading;
}

static gboolean
could_be_end (const MvTableProfile *profile, guint column)
{
  const MvRawTable *raw = profile->raw;
  const MvValueSet *values = mv_table_profile_get_values (profile, column);

  if (values->fractions || (values->n_distinct == 0 && raw->n_rows > 0))
    return FALSE;
  if (raw->header != NULL && raw->n_columns > 2 && values->integers && values->min >= 0 &&
      values->max <= 1)
    return FALSE;
  return raw->n_columns == 2 || !(mv_table_profile_is_time (profile, column) ||
                                  mv_table_profile_is_row_names (profile, column));
}

static int
compare_points (const void *a, const void *b)
{
  const MvTableReading *x = a, *y = b;

  return (x->points < y->points) - (x->points > y->points);
}

void
mv_end_columns_add_readings (const MvTableProfile *profile, GArray *readings)
{
  const MvRawTable *raw = profile->raw;
  g_autoptr (GArray) found = g_array_new (FALSE, FALSE, sizeof (MvTableReading));
  guint columns[MAX_SEARCHED], n = 0;

  for (guint c = 0; c < MIN (raw->n_columns, MAX_SEARCHED); c++)
    if (could_be_end (profile, c))
      columns[n++] = c;

  /* The ends may follow an id of the edge. Measurements before them speak against edges. */
  guint first = n > 2 && mv_raw_table_rank_key (raw, columns[0]) > 1;

  for (guint i = 0; i < n; i++)
    for (guint j = i + 1; j < n; j++) {
      Pair pair = compare (profile, columns[i], columns[j]);
      gboolean leading = i == first && j == i + 1 && pair.b == pair.a + 1 && pair.a <= 2;

      if (!suits_declaration (raw, &pair) ||
          (pair.of_larger <= (pair.first->numbers ? 0.15 : 0) && !(leading && pair.a <= 1) &&
           !is_triple (profile, &pair) && !has_telling_names (raw, pair.a, pair.b)))
        continue;

      MvTableReading reading = rate (profile, &pair, leading);

      g_array_append_val (found, reading);
    }
  g_array_sort (found, compare_points);
  g_array_append_vals (readings, found->data, MIN (found->len, MAX_READINGS));
}

MvTableReading
mv_end_columns_get_stated (const MvTableProfile *profile)
{
  const MvRawTable *raw = profile->raw;
  guint from = mv_raw_table_find_chosen (raw, MV_ASK_SOURCE, TRUE),
        to = mv_raw_table_find_chosen (raw, MV_ASK_TARGET, TRUE), source, target;
  gboolean named = mv_raw_table_has_named_ends (raw, &source, &target);

  if (!named) {
    g_autoptr (GArray) found = g_array_new (FALSE, FALSE, sizeof (MvTableReading));

    mv_end_columns_add_readings (profile, found);
    source = found->len > 0 ? g_array_index (found, MvTableReading, 0).ends[0]
                            : raw->n_columns > 2 && mv_table_profile_is_row_names (profile, 0);
    target = found->len > 0 ? g_array_index (found, MvTableReading, 0).ends[1] : source + 1;
  }

  /* To choose one end where the other was guessed is to swap them. */
  gboolean swapped = from == target || to == source;

  return (MvTableReading){ MV_SHAPE_EDGES,
                           { from != MV_NONE ? from
                             : swapped       ? target
                                             : source,
                             to != MV_NONE ? to
                             : swapped     ? source
                                           : target },
                           7,
                           named || from != MV_NONE || to != MV_NONE };
}
