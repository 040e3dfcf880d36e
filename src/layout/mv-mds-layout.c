/* The layout "mds": nodes with alike attributes lie close, whatever their edges. The coordinates
 * are those of mv_mds_compute(), in the units of the distance. Where nothing varies, the nodes
 * stand on a circle. */
#include "analysis/mds/mv-mds.h"
#include "layout/mv-layout.h"

#include <glib/gi18n.h>
#include <math.h>

G_DECLARE_FINAL_TYPE (MvMdsLayout, mv_mds_layout, MV, MDS_LAYOUT, MvLayout)
MV_DEFINE_STATELESS_LAYOUT (MvMdsLayout, mv_mds_layout, MvLayout, MV_TYPE_LAYOUT)

/* clang-format off */
static const MvOptionSpec specs[] = {
  { "distance", MV_OPTION_CHOICE, MV_CHANGE_LAYOUT, N_ ("Distance"),
    N_ ("How the difference between two nodes is measured"), .choices = mv_distance_choices },
  { "refine", MV_OPTION_BOOL, MV_CHANGE_LAYOUT, N_ ("Refine"),
    N_ ("Move the nodes so that their distances fit better (SMACOF), for up to 3,000 nodes") },
};
/* clang-format on */

static MvPositions *
run (MvLayout *layout, const MvSnapshot *snapshot, const MvPositions *start, MvProgress *progress,
     GString *report)
{
  MvOptions *options = MV_OPTIONS (layout);
  g_autoptr (MvEmbedding) embedding =
      mv_mds_compute (snapshot, mv_options_get_choice (options, "distance"),
                      mv_options_get_bool (options, "refine"), progress);

  if (embedding == NULL)
    return NULL;

  MvPositions *positions = mv_positions_copy (start, MV_POSITIONS_SETTLED);

  for (guint i = 0; i < start->n_nodes; i++) {
    double angle = 2 * G_PI * i / start->n_nodes;

    if (!mv_bitset_has (start->pinned, i))
      positions->points[i] = embedding->positions ? embedding->positions->points[i]
                                                  : (MvPoint){ sin (angle), cos (angle) };
  }
  mv_embedding_report (embedding, report);
  return positions;
}

static MvChange
get_more_inputs (MvLayout *layout, const MvSnapshot *snapshot)
{
  return mv_mds_get_inputs (mv_options_get_choice (MV_OPTIONS (layout), "distance"));
}

static void
mv_mds_layout_class_init (MvMdsLayoutClass *klass)
{
  MvLayoutClass *layout_class = MV_LAYOUT_CLASS (klass);

  layout_class->id = "mds";
  layout_class->label = N_ ("Similarity (MDS)");
  layout_class->question = N_ ("Which nodes are alike, and are those linked?");
  layout_class->help = N_ ("Nodes with alike attributes lie close, whatever their edges");
  layout_class->get_more_inputs = get_more_inputs;
  layout_class->run = run;
  layout_class->makes_piles = TRUE;
  mv_options_class_add (MV_OPTIONS_CLASS (klass), specs, G_N_ELEMENTS (specs));
}
