/* A small picture of a network, or of a connected part of a large one. */
#pragma once
#include "model/data/mv-network.h"

#include <gtk/gtk.h>

typedef struct _MvSketch MvSketch;

/* Costs O(edges). Safe on any thread. */
MvSketch *mv_sketch_new (const MvNetwork *network);
void mv_sketch_free (MvSketch *self);

/* Takes over the sketch. */
void mv_sketch_show (MvSketch *self, GtkDrawingArea *area);
