#include "layout/pursuit/mv-pursuit.h"
#include "layout/pursuit/mv-separation.h"

#include <glib/gi18n.h>
#include <math.h>

static char *
dup_notice (const MvSpace *space, const MvProjection *projection, const char *asked)
{
  if (mv_bitset_count (space->kept) < 2 && !mv_bitset_is_empty (space->left_out))
    return g_strdup (_ ("Too few nodes are left in the projection. Put some back."));
  if (projection->n_features == 0 && space->active == NULL)
    return g_strdup (
        _ ("No node has enough links to serve as an attribute. Lower the least degree."));
  if (projection->n_features == 0)
    return g_strdup (_ ("The nodes do not differ in their active attributes. Choose others, or use "
                        "the edges as attributes."));
  if (asked != NULL && projection->accuracy.n_classes == 0)
    return g_strdup_printf (
        _ ("“%s” is not separated: that takes a category with 2 to %u classes."), asked,
        MV_SEPARATION_MAX_CLASSES);
  if (space->n_varying > projection->n_features)
    return g_strdup_printf (
        ngettext ("With this many nodes, only the %u attribute that varies most is used, of %u.",
                  "With this many nodes, only the %u attributes that vary most are used, of %u.",
                  projection->n_features),
        projection->n_features, space->n_varying);
  return NULL;
}

static void
judge (MvBiplot *self, const MvColumn *classes, const MvAccuracy *accuracy)
{
  self->separated = g_strdup (classes->name);
  self->accuracy = *accuracy;
  self->beats_chance = accuracy->p <= MV_SEPARATION_LEVEL && accuracy->held_out > accuracy->chance;
  self->verdict = g_strdup (
      self->beats_chance
          ? _ ("Better than chance: the separation carries over to nodes that took no part in it.")
          : _ ("No better than chance: classes dealt out at random can be separated as well as "
               "these."));
  if (classes->role == MV_ROLE_CLUSTER && self->space->active != NULL)
    self->caveat = g_strdup (_ (
        "These clusters were found in the same attributes, so they are bound to separate well."));
  else if (self->space->active != NULL &&
           mv_table_find (self->space->active, classes->name) != NULL)
    self->caveat = g_strdup_printf (_ ("“%s” is itself an active attribute, so its classes are "
                                       "bound to separate well. Turn it off for a fair test."),
                                    classes->name);
}

MvBiplot *
mv_biplot_new (const MvSpace *space, const MvProjection *projection, gboolean centred,
               const char *asked, const MvColumn *classes)
{
  MvBiplot *self = g_new0 (MvBiplot, 1);

  self->space = mv_space_ref (space);
  self->left_out = space->left_out;
  self->n_axes = projection->n_features;
  self->axes = g_new (MvBiplotAxis, self->n_axes);
  for (gsize f = 0; f < self->n_axes; f++) {
    MvAttribute attribute = space->features->attributes[f];

    self->axes[f] = (MvBiplotAxis){
      .attribute = attribute.column ? attribute : (MvAttribute){ NULL, MV_NONE },
      .node = attribute.column ? MV_NONE : attribute.level,
      .x = projection->weights[2 * f],
      .y = projection->weights[2 * f + 1],
      .deviation = sqrt (space->features->variances[f]),
    };
  }
  self->origin = centred ? (MvPoint){ projection->centre[0], projection->centre[1] }
                         : mv_space_project_zero (space, projection);
  self->notice = dup_notice (space, projection, asked);
  if (classes != NULL && projection->accuracy.n_classes > 0)
    judge (self, classes, &projection->accuracy);
  return self;
}

void
mv_biplot_free (MvBiplot *self)
{
  mv_space_unref (self->space);
  g_free (self->axes);
  g_free (self->notice);
  g_free (self->separated);
  g_free (self->verdict);
  g_free (self->caveat);
  g_free (self);
}

double *
mv_biplot_compare (const MvBiplot *self, const MvBitset *nodes)
{
  const MvFeatures *features = self->space->features;
  double *sums = g_new0 (double, self->n_axes + 1);
  guint n = mv_bitset_count (nodes);

  MV_BITSET_FOREACH (i, nodes)
    mv_features_add_row (features, i, 1, sums, 1);
  for (guint f = 0; f < self->n_axes && n > 0; f++)
    sums[f] = tanh ((sums[f] / n - features->means[f]) / self->axes[f].deviation);
  return sums;
}
