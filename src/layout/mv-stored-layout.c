/* The positions that another program has stored in the file. */
#include "layout/mv-layout.h"
#include "layout/mv-quality.h"
#include "model/data/mv-stored-drawing.h"

#include <glib/gi18n.h>
#include <math.h>

/* Beyond this, distances would overflow when they are squared. */
#define FARTHEST 1e15

G_DECLARE_FINAL_TYPE (MvStoredLayout, mv_stored_layout, MV, STORED_LAYOUT, MvLayout)
MV_DEFINE_STATELESS_LAYOUT (MvStoredLayout, mv_stored_layout, MvLayout, MV_TYPE_LAYOUT)

static gboolean
get_stored (const MvColumn *x, const MvColumn *y, guint node, MvPoint *point)
{
  if (x == NULL || y == NULL)
    return FALSE;
  *point = (MvPoint){ mv_column_get_number (x, node), mv_column_get_number (y, node) };
  return fabs (point->x) < FARTHEST && fabs (point->y) < FARTHEST;
}

/* Nodes without a position stand in rows under the others, where nobody takes them for placed. */
static MvPositions *
run (MvLayout *layout, const MvSnapshot *snapshot, const MvPositions *start, MvProgress *progress,
     GString *report)
{
  const MvColumn *x = mv_stored_drawing_find (snapshot->network->nodes, MV_DRAWN_X),
                 *y = mv_stored_drawing_find (snapshot->network->nodes, MV_DRAWN_Y);
  MvPositions *positions = mv_positions_copy (start, MV_POSITIONS_SETTLED);
  MvPoint low = { 0 }, high = { 0 }, point;
  guint n_placed = 0, n_unplaced = 0, width = (guint) (2 * sqrt (start->n_nodes)) + 1;

  for (guint i = 0; i < start->n_nodes; i++) {
    if (!get_stored (x, y, i, &point))
      continue;
    if (n_placed++ == 0)
      low = high = point;
    low = (MvPoint){ fmin (low.x, point.x), fmin (low.y, point.y) };
    high = (MvPoint){ fmax (high.x, point.x), fmax (high.y, point.y) };
  }

  double extent = fmax (high.x - low.x, high.y - low.y), step = (extent > 0 ? extent : 1) / width;

  for (guint i = 0; i < start->n_nodes; i++) {
    if (!get_stored (x, y, i, &point)) {
      guint row = n_unplaced / width, place = n_unplaced++ % width;

      point = (MvPoint){ low.x + step * place, low.y - step * (row + 2) };
    }
    if (!mv_bitset_has (start->pinned, i))
      positions->points[i] = point;
  }
  mv_report_add (report, "unplaced", n_unplaced);
  return positions;
}

static gboolean
suits (const MvNetwork *network)
{
  return mv_stored_drawing_has_positions (network->nodes);
}

static void
mv_stored_layout_class_init (MvStoredLayoutClass *klass)
{
  MvLayoutClass *layout_class = MV_LAYOUT_CLASS (klass);

  layout_class->id = "stored";
  layout_class->label = N_ ("As in the file");
  layout_class->question = N_ ("How did the file’s author draw it?");
  layout_class->help = N_ ("The positions that were saved with the network");
  layout_class->inputs = MV_CHANGE_COLUMNS;
  layout_class->suits = suits;
  layout_class->run = run;
}
