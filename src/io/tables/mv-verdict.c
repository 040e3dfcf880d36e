#include "io/tables/mv-verdict.h"

#include "io/mv-rivals.h"
#include "io/source/mv-input-error.h"
#include "io/tables/mv-keys.h"
#include "io/tables/mv-r-names.h"
#include "io/tables/mv-tables.h"

#include <glib/gi18n.h>

/* A reading that is fewer points than this behind the winner is a rival. */
#define CLOSE 1.5
#define MAX_RIVALS 2

static const MvTableReading *
get_reading (const MvVerdict *self, guint place)
{
  return &g_array_index (self->readings, MvTableReading, place);
}

static gboolean
is_rival (const MvVerdict *self, guint place)
{
  const MvTableReading *winner = get_reading (self, self->winner),
                       *other = get_reading (self, place);

  if (self->totals[place] > self->totals[self->winner] - CLOSE)
    return TRUE;
  /* Nothing in a table of numbers says whether its columns are nodes or attributes. */
  if (winner->shape == MV_SHAPE_INCIDENCE)
    return other->shape == MV_SHAPE_NODES;
  /* A network without edges is in doubt if the table could give some. */
  return !self->has_edges && winner->shape == MV_SHAPE_NODES &&
         mv_shape_gives_edges (other->shape) &&
         (other->evident ||
          (other->points >= 2 && mv_keys_find_named (self->profile->raw) == MV_NONE));
}

static void
offer (const MvVerdict *self, const MvTableReading *other, MvPendingNetwork *pending)
{
  const MvRawTable *raw = self->profile->raw;
  const MvTableReading *winner = get_reading (self, self->winner);
  g_autofree char *taken = mv_table_reading_describe (winner, raw),
                  *title = mv_table_reading_describe (other, raw);
  MvRival *rival = mv_rivals_add (pending->import_options, raw->file, taken, title);

  mv_rival_choose (rival, MV_ASK_TABLE, mv_shape_get_id (other->shape));
  for (guint side = 0; side < 2 && mv_shape_is_edge_list (other->shape); side++)
    mv_rival_choose (rival, MV_ASK_SOURCE + side, raw->columns[other->ends[side]]->name);
  mv_rival_raise (rival, pending->import_options,
                  winner->shape == other->shape ? MV_ASK_SOURCE : MV_ASK_TABLE, pending->warnings);
}

/* Returns how many there are. */
static guint
offer_rivals (const MvVerdict *self, MvPendingNetwork *pending)
{
  g_autoptr (MvBitset) offered = mv_bitset_new (self->readings->len);
  guint n = 0;

  mv_bitset_add (offered, self->winner);
  for (; n < MAX_RIVALS; n++) {
    guint best = MV_NONE;

    for (guint r = 0; r < self->readings->len; r++)
      if (!mv_bitset_has (offered, r) && is_rival (self, r) &&
          (best == MV_NONE || self->totals[r] > self->totals[best]))
        best = r;
    if (best == MV_NONE)
      break;
    mv_bitset_add (offered, best);
    offer (self, get_reading (self, best), pending);
  }
  return n;
}

/* The first two columns of a file without headings go without saying, and so do a table's only two
 * if they share values. */
static gboolean
is_obvious (const MvTableProfile *profile, const MvTableReading *edges)
{
  const MvRawTable *raw = profile->raw;

  if (edges->stated || mv_raw_table_ask (raw, MV_ASK_TABLE) != NULL)
    return TRUE;
  if (raw->header == NULL)
    return edges->ends[0] == 0 && edges->ends[1] == 1;
  return raw->n_columns == 2 &&
         mv_value_set_count_shared (mv_table_profile_get_values (profile, 0),
                                    mv_table_profile_get_values (profile, 1)) > 0;
}

/* A matrix with a column too many, or with its labels elsewhere than in front. */
static void
question_matrix (const MvTableProfile *profile, MvPendingNetwork *pending)
{
  const MvRawTable *raw = profile->raw;
  const char *finding = _ ("Columns are named after the rows, as in a matrix, but gave no edges.");

  if (raw->header == NULL || raw->declared || raw->n_rows < 3 || raw->n_rows > raw->n_columns)
    return;
  for (guint c = 0; c < raw->n_columns; c++) {
    if ((c > 3 && c + 1 < raw->n_columns) || !mv_table_profile_is_unique (profile, c) ||
        mv_r_names_count_headings (raw, c) < 0.6 * raw->n_rows)
      continue;
    mv_import_options_doubt (pending->import_options, MV_ASK_TABLE, raw->file, finding);
    mv_input_warning (pending->warnings, raw->file, raw->header_line, "%s %s", finding,
                      _ ("A matrix needs its labels in the first column, and only numbers after "
                         "them, with one column for each row"));
    return;
  }
}

void
mv_verdict_report (const MvVerdict *self, MvPendingNetwork *pending)
{
  const MvRawTable *raw = self->profile->raw;
  const MvTableReading *winner = get_reading (self, self->winner);

  if (winner->shape == MV_SHAPE_SKIP)
    mv_tables_leave_out (pending, raw->file);
  if (winner->shape == MV_SHAPE_NODES && !winner->stated && !self->has_edges)
    question_matrix (self->profile, pending);
  if (offer_rivals (self, pending) > 0 || !mv_shape_is_edge_list (winner->shape) ||
      MAX (winner->ends[0], winner->ends[1]) >= raw->n_columns)
    return;

  const char *source = raw->columns[winner->ends[0]]->name,
             *target = raw->columns[winner->ends[1]]->name;
  g_autofree char *option = mv_rivals_spell_option (MV_ASK_TABLE, raw->file, "edges");

  if (winner->shape == MV_SHAPE_TWO_MODE_LIST && mv_raw_table_ask (raw, MV_ASK_TABLE) == NULL)
    mv_input_warning (pending->warnings, raw->file, 0,
                      _ ("“%s” and “%s” were read as two kinds of node that are numbered "
                         "separately. With %s, equal numbers are one node"),
                      source, target, option);
  else if (!is_obvious (self->profile, winner))
    mv_input_warning (
        pending->warnings, raw->file, 0,
        _ ("Read as edges from “%s” to “%s”. To choose others, name them “source” and “target”, or "
           "use the import options"),
        source, target);
}
