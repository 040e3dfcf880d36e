/* A network rolled up on two axes that have cells: a disc for the nodes of each cell, and a band
 * for the shown edges between each two. */
#pragma once
#include "layout/axes/mv-axis.h"
#include "render/scene/mv-scene.h"

/* A level, "10–19" or the like. */
char *mv_axis_name_cell (const MvAxis *axis, guint place);

typedef struct _MvRollUp MvRollUp;

/* Borrows the axes. Costs O(nodes + edges). */
MvRollUp *mv_roll_up_new (const MvAxis axes[2], const MvStyle *style);
void mv_roll_up_free (MvRollUp *self);

void mv_roll_up_draw (const MvRollUp *self, const MvScene *scene, MvPen *pen, gboolean faded);

/* The emphasised share of each disc, and the counts. */
void mv_roll_up_draw_front (const MvRollUp *self, const MvScene *scene, MvPen *pen);

/* One disc with its bands. */
void mv_roll_up_mark_disc (const MvRollUp *self, const MvScene *scene, MvPen *pen, guint d);

/* A ring round the disc that holds a node. */
void mv_roll_up_mark (const MvRollUp *self, const MvScene *scene, MvPen *pen, guint node);

void mv_roll_up_add_keys (const MvRollUp *self, const MvStyle *style, GArray *keys);
gboolean mv_roll_up_pick (const MvRollUp *self, const MvScene *scene, MvPixel at, MvPart *part);
