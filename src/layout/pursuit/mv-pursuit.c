#include "layout/pursuit/mv-pursuit.h"

#include "layout/mv-quality.h"
#include "layout/pursuit/mv-separation.h"

guint32
mv_pursuit_digest (const MvPursuit *request)
{
  guint32 digest = mv_space_digest_add (request->centred,
                                        request->separate ? g_str_hash (request->separate) : 0);

  for (guint i = 0; request->classes != NULL && i < request->classes->n_rows; i++)
    digest = mv_space_digest_add (digest, request->classes->codes[i]);
  return digest;
}

/* Makes `projection` the nearest to a picture. The second step takes back most of the shrinking. */
static void
imitate (const MvSpace *space, const MvPositions *picture, MvProjection *projection)
{
  g_autofree double *misses = g_new (double, 2 * (gsize) picture->n_nodes + 1);
  guint n_kept = mv_bitset_count (space->kept);

  MV_BITSET_FOREACH (i, space->kept) {
    projection->centre[0] += picture->points[i].x / n_kept;
    projection->centre[1] += picture->points[i].y / n_kept;
  }
  for (guint step = 0; step < 2; step++) {
    mv_features_project (space->features, projection->weights, 2, misses);
    for (gsize i = 0; i < picture->n_nodes; i++) {
      misses[2 * i] = picture->points[i].x - misses[2 * i];
      misses[2 * i + 1] = picture->points[i].y - misses[2 * i + 1];
    }

    g_autofree double *change = mv_ridge_solve (space->ridge, misses, 2, NULL);

    for (gsize k = 0; k < 2 * (gsize) projection->n_features; k++)
      projection->weights[k] += change[k];
  }
  projection->moved = TRUE;
}

static gboolean
start_afresh (const MvSpace *space, const MvPursuit *request, MvProjection *projection,
              MvProgress *progress)
{
  if (request->classes != NULL && !mv_separate (space, request->classes, projection, progress))
    return FALSE;
  if (projection->accuracy.n_classes == 0 && projection->n_features > 0) {
    g_autoptr (MvPca) pca = mv_space_find_pca (space, request->centred, progress);

    if (pca == NULL)
      return FALSE;
    memcpy (projection->weights, pca->loadings, 2 * sizeof (double) * projection->n_features);
  }
  if (!request->centred) {
    MvPoint zero = mv_space_project_zero (space, projection);

    projection->centre[0] = -zero.x;
    projection->centre[1] = -zero.y;
  }
  return TRUE;
}

MvPositions *
mv_pursuit_find_positions (const MvPursuit *request, const MvSpace *space, const MvPositions *start,
                           MvProgress *progress)
{
  const MvProjection *old = start->state >= MV_POSITIONS_REFINE ? mv_projection_of (start) : NULL;
  g_autoptr (MvProjection) projection = mv_projection_new (space->features->n_features);

  projection->space = space->digest;
  projection->request = mv_pursuit_digest (request);

  gboolean as_asked = old != NULL && old->request == projection->request;

  if (start->state == MV_POSITIONS_SETTLED && mv_space_fits (space, old))
    return mv_positions_ref (start);
  if (as_asked && mv_space_fits (space, old))
    return mv_positions_copy (start, MV_POSITIONS_SETTLED);
  if (as_asked && old->moved && request->classes == NULL && projection->n_features > 0)
    imitate (space, start, projection);
  else if (!start_afresh (space, request, projection, progress))
    return NULL;
  return mv_space_project (space, projection);
}

/* While a request waits for its worker, the projection knows nothing of its classes. */
MvBiplot *
mv_pursuit_plot (const MvPursuit *request, const MvSpace *space, const MvProjection *projection)
{
  gboolean as_asked = projection->request == mv_pursuit_digest (request);

  return mv_biplot_new (space, projection, request->centred, as_asked ? request->separate : NULL,
                        as_asked ? request->classes : NULL);
}

void
mv_pursuit_report (const MvBiplot *biplot, GString *report)
{
  mv_report_add (report, "features", biplot->n_axes);
  mv_report_add (report, "filled", biplot->space->features->n_filled);
  mv_report_add (report, "left-out", mv_bitset_count (biplot->left_out));
  if (biplot->separated != NULL) {
    mv_report_add (report, "classes", biplot->accuracy.n_classes);
    mv_report_add (report, "fitted-accuracy", biplot->accuracy.fitted);
    mv_report_add (report, "held-out-accuracy", biplot->accuracy.held_out);
    mv_report_add (report, "chance", biplot->accuracy.chance);
    mv_report_add (report, "p", biplot->accuracy.p);
    mv_report_add (report, "better-than-chance", biplot->beats_chance);
  }
  mv_report_add_text (report, "verdict", biplot->verdict);
  mv_report_add_text (report, "caveat", biplot->caveat);
  mv_report_add_text (report, "notice", biplot->notice);
}
