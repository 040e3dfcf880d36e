/* The layout "spiral": the nodes stand along a spiral, in the order of their table. */
#include "layout/mv-layout.h"

#include <glib/gi18n.h>
#include <math.h>

G_DECLARE_FINAL_TYPE (MvSpiralLayout, mv_spiral_layout, MV, SPIRAL_LAYOUT, MvLayout)

struct _MvSpiralLayout {
  MvLayout parent_instance;
};

G_DEFINE_FINAL_TYPE (MvSpiralLayout, mv_spiral_layout, MV_TYPE_LAYOUT)

static const MvOptionSpec specs[] = {
  { "turns", MV_OPTION_REAL, MV_CHANGE_LAYOUT, N_ ("Turns"), N_ ("How often the spiral goes round"),
    .min = 1, .max = 20, .initial = 3 },
};

static MvPositions *
run (MvLayout *layout, const MvSnapshot *snapshot, const MvPositions *start, MvProgress *progress,
     GString *report)
{
  MvPositions *positions = mv_positions_copy (start, MV_POSITIONS_SETTLED);
  double turns = mv_options_get_real (MV_OPTIONS (layout), "turns");

  for (guint i = 0; i < start->n_nodes; i++) {
    double radius = (i + 1.0) / start->n_nodes, angle = 2 * G_PI * turns * radius;

    if (!mv_bitset_has (start->pinned, i))
      positions->points[i] = (MvPoint){ radius * cos (angle), radius * sin (angle) };
  }
  return positions;
}

static void
mv_spiral_layout_class_init (MvSpiralLayoutClass *klass)
{
  MvLayoutClass *layout_class = MV_LAYOUT_CLASS (klass);

  layout_class->id = "spiral";
  layout_class->label = N_ ("Spiral");
  layout_class->help = N_ ("Do the ties follow the order of the table?");
  layout_class->run = run;
  mv_options_class_add (MV_OPTIONS_CLASS (klass), specs, G_N_ELEMENTS (specs));
}

static void
mv_spiral_layout_init (MvSpiralLayout *self)
{
}
