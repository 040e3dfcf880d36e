/* The card beside the node under the pointer, with its name and its values. */
#pragma once
#include "render/scene/mv-scene.h"

/* What it lists: names and values in turn. */
GPtrArray *mv_card_list_values (const MvStyle *style, guint node);

void mv_card_draw (const MvScene *scene, cairo_t *cr, guint node);
