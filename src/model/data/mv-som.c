#include "model/data/mv-som.h"

MvSom *
mv_som_new (guint frequency, guint n_nodes)
{
  MvSom *self = g_atomic_rc_box_new0 (MvSom);

  self->frequency = frequency;
  self->n_neurons = mv_som_count_neurons (frequency);
  self->n_nodes = n_nodes;
  return self;
}

MvSom *
mv_som_ref (const MvSom *self)
{
  return g_atomic_rc_box_acquire ((MvSom *) self);
}

static void
som_clear (gpointer data)
{
  MvSom *self = data;

  g_free (self->homes);
  g_strfreev (self->names);
  g_free (self->planes);
  g_free (self->borders);
  g_free (self->merges);
  g_free (self->pairs);
}

void
mv_som_unref (MvSom *self)
{
  g_atomic_rc_box_release_full (self, som_clear);
}
