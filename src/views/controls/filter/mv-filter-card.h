/* The controls of one filter. It emits "updated" when the filter or its column has changed. */
#pragma once
#include "views/base/mv-workspace.h"

#define MV_TYPE_FILTER_CARD (mv_filter_card_get_type ())
G_DECLARE_FINAL_TYPE (MvFilterCard, mv_filter_card, MV, FILTER_CARD, GtkBox)

/* For the filter at this place in the stack. */
GtkWidget *mv_filter_card_new (MvWorkspace *workspace, guint place);

/* Reads the filter again. FALSE if another kind of card is needed for it. */
gboolean mv_filter_card_update (MvFilterCard *self);

/* The card's own copy, which its controls change and then commit. With `merge`, as in a drag, that
 * joins the last undo step. */
MvFilter *mv_filter_card_get_filter (MvFilterCard *self);
void mv_filter_card_commit (MvFilterCard *self, gboolean merge);

/* The whole network's column that a range or a list of levels is of; NULL if there is none that
 * suits. */
const MvColumn *mv_filter_card_get_column (MvFilterCard *self);

/* mv-range-view.c and mv-level-list.c: what stands under the card's title. */
GtkWidget *mv_range_view_new (MvWorkspace *workspace, MvFilterCard *card);
GtkWidget *mv_level_list_new (MvFilterCard *card);
