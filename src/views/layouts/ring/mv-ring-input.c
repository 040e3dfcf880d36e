/* What the pointer and the keys do on the attribute ring. */
#include "model/util/mv-text.h"
#include "render/layouts/ring/mv-ring-layer.h"
#include "views/layouts/mv-layout-ui.h"
#include "views/layouts/ring/mv-ring-actions.h"

#include <glib/gi18n.h>
#include <math.h>

#define KEY_TURN (G_PI / 36)

static MvRingLayer *
layer_of (const MvScene *scene)
{
  return mv_scene_layers_get (scene->layers, &mv_ring_layer);
}

static MvRingLayout *
layout_of (MvCanvas *canvas)
{
  return mv_ring_get_shown (mv_canvas_get_workspace (canvas));
}

static MvBitset *
one_block (const MvRing *ring, guint block)
{
  MvBitset *blocks = mv_bitset_new (ring->n_blocks);

  mv_bitset_add (blocks, block);
  return blocks;
}

/* NULL where the ring is not. */
static MvBitset *
blocks_at (const MvScene *scene, MvPixel at)
{
  const MvRingLayer *self = layer_of (scene);
  MvRingSpot spot = mv_ring_layer_pick (self, scene, at);

  if (spot.group != MV_NONE)
    return mv_ring_select_group (self->ring, spot.group);
  return spot.block != MV_NONE ? one_block (self->ring, spot.block) : NULL;
}

/* Takes over `blocks`, which may be NULL. */
static void
set_hovered (MvRingLayer *self, MvCanvas *canvas, MvBitset *blocks)
{
  g_autoptr (MvBitset) earlier = self->hovered;

  self->hovered = blocks;
  if (blocks && earlier ? mv_bitset_equal (blocks, earlier) : blocks == earlier)
    return;

  g_autoptr (MvBitset) nodes = blocks ? mv_ring_select_linked (self->ring, blocks) : NULL;

  mv_session_set_highlight (mv_canvas_get_session (canvas), nodes);
  mv_canvas_invalidate (canvas);
}

static gboolean
hover (MvCanvas *canvas, const MvScene *scene, const MvPixel *at)
{
  MvBitset *blocks = at != NULL ? blocks_at (scene, *at) : NULL;

  set_hovered (layer_of (scene), canvas, blocks);
  if (blocks == NULL)
    return FALSE;
  mv_session_set_hover (mv_canvas_get_session (canvas), MV_NONE);
  gtk_widget_set_cursor_from_name (GTK_WIDGET (canvas), "grab");
  return TRUE;
}

static char *
describe_block (const MvRing *ring, guint b)
{
  const MvBlock *block = &ring->blocks[b];
  g_autofree char *name = mv_attribute_dup_label (block->attribute);
  g_autofree char *count = mv_text_count (block->n_links);

  return mv_text_phrase (block->off ? ngettext ("%s\n%s node; switched off",
                                                "%s\n%s nodes; switched off", block->n_links)
                                    : ngettext ("%s\n%s node", "%s\n%s nodes", block->n_links),
                         name, count);
}

static char *
tooltip (MvCanvas *canvas, const MvScene *scene, MvPixel at)
{
  const MvRingLayer *self = layer_of (scene);
  MvRingSpot spot = mv_ring_layer_pick (self, scene, at);

  if (spot.group != MV_NONE) {
    const MvBlockGroup *group = &self->ring->groups[spot.group];

    return mv_text_phrase (
        ngettext ("%s\nA group of %u attribute", "%s\nA group of %u attributes", group->n_blocks),
        group->name, group->n_blocks);
  }
  return spot.block != MV_NONE ? describe_block (self->ring, spot.block) : NULL;
}

static gboolean
holds_all (const MvBitset *set, const MvBitset *part)
{
  g_autoptr (MvBitset) rest = mv_bitset_copy (part);

  mv_bitset_subtract (rest, set);
  return mv_bitset_is_empty (rest);
}

static gboolean
press (MvCanvas *canvas, const MvScene *scene, const MvPointer *pointer)
{
  MvRingLayer *self = layer_of (scene);
  g_autoptr (MvBitset) blocks =
      pointer->button != GDK_BUTTON_MIDDLE ? blocks_at (scene, pointer->start) : NULL;

  if (blocks == NULL)
    return FALSE;

  g_autoptr (MvBitset) picked =
      mv_ring_layer_get_picked (self->ring, mv_canvas_get_session (canvas));

  set_hovered (self, canvas, NULL);
  mv_ring_layer_let_go (self);
  self->held = mv_bitset_ref (holds_all (picked, blocks) ? picked : blocks);
  self->pressed = mv_ring_ref (self->ring);
  self->angle = mv_ring_layer_pick (self, scene, pointer->start).angle;
  return TRUE;
}

static gboolean
drag (MvCanvas *canvas, const MvScene *scene, const MvPointer *pointer)
{
  MvRingLayer *self = layer_of (scene);

  if (self->held == NULL)
    return FALSE;

  double angle = mv_ring_layer_pick (self, scene, pointer->at).angle;

  mv_ring_rotate (layout_of (canvas), self->held, remainder (angle - self->angle, 2 * G_PI));
  self->angle = angle;
  return TRUE;
}

/* A block that is dropped on a group joins it, and one that is dragged out of its group leaves. */
static void
drop (const MvRingLayer *self, MvCanvas *canvas)
{
  const MvRing *ring = self->ring;
  g_autoptr (MvBitset) held = mv_bitset_ref (self->held);
  MvRingLayout *layout = layout_of (canvas);
  MvSession *session = mv_canvas_get_session (canvas);
  guint first = mv_bitset_next (self->held, 0), own = self->pressed->blocks[first].group;
  guint target = mv_ring_group_at (self->pressed, ring->blocks[first].angle);
  gboolean alone = mv_bitset_count (self->held) == 1 &&
                   (own == MV_NONE || self->pressed->groups[own].n_blocks > 1);
  guint joined = MV_NONE;

  for (guint g = 0; g < ring->n_groups && target != MV_NONE; g++)
    if (g_str_equal (ring->groups[g].name, self->pressed->groups[target].name))
      joined = g;
  mv_session_begin_keyed (session, _ ("Move attributes"), MV_RING_MOVE_KEY);
  if (alone && target != own && joined != MV_NONE)
    mv_ring_add_to_group (layout, held, joined);
  else if (alone && target != own)
    mv_ring_ungroup (layout, held);
  mv_ring_drop (layout);
  mv_session_end (session);
}

/* Ctrl adds or takes out; Shift adds all on the shorter way from the last one. */
static void
pick (MvRingLayer *self, MvCanvas *canvas, const MvBitset *blocks, GdkModifierType modifiers)
{
  const MvRing *ring = self->ring;
  g_autoptr (MvBitset) picked = mv_ring_layer_get_picked (ring, mv_canvas_get_session (canvas));
  guint block = mv_bitset_next (blocks, 0);

  if ((modifiers & GDK_SHIFT_MASK) && self->last < ring->n_blocks && !mv_bitset_is_empty (picked)) {
    double from = ring->blocks[self->last].angle,
           way = remainder (ring->blocks[block].angle - from, 2 * G_PI);

    for (guint b = 0; b < ring->n_blocks; b++)
      if (fabs (remainder (ring->blocks[b].angle - from - way / 2, 2 * G_PI)) <= fabs (way) / 2)
        mv_bitset_add (picked, b);
  }
  if ((modifiers & GDK_CONTROL_MASK) && holds_all (picked, blocks))
    mv_bitset_subtract (picked, blocks);
  else
    mv_bitset_unite (picked, blocks);
  self->last = block;
  mv_ring_pick (mv_canvas_get_workspace (canvas),
                modifiers & (GDK_CONTROL_MASK | GDK_SHIFT_MASK) ? picked : blocks);
}

static void
show_menu (MvCanvas *canvas, MvPixel at)
{
  g_autoptr (GMenuModel) menu = mv_ring_create_menu (mv_canvas_get_workspace (canvas));

  mv_canvas_show_menu (canvas, menu, at);
}

static gboolean
release (MvCanvas *canvas, const MvScene *scene, const MvPointer *pointer)
{
  MvRingLayer *self = layer_of (scene);

  if (self->held == NULL)
    return FALSE;

  g_autoptr (MvBitset) blocks = blocks_at (scene, pointer->start);

  if (pointer->moved) {
    drop (self, canvas);
  } else if (pointer->button == GDK_BUTTON_SECONDARY) {
    mv_ring_pick (mv_canvas_get_workspace (canvas), self->held);
    show_menu (canvas, pointer->at);
  } else if (blocks != NULL) {
    pick (self, canvas, blocks, pointer->modifiers);
  }
  mv_ring_layer_let_go (self);
  return TRUE;
}

/* To the next block clockwise (`way` = 1) or anticlockwise (-1). */
static void
step_cursor (MvRingLayer *self, MvCanvas *canvas, int way)
{
  const MvRing *ring = self->ring;
  gboolean started = self->hovered != NULL && self->last < ring->n_blocks;
  double from = started ? ring->blocks[self->last].angle : G_PI_2, least = INFINITY;
  guint next = 0;

  for (guint b = 0; b < ring->n_blocks; b++) {
    double turn = fmod ((from - ring->blocks[b].angle) * way + 4 * G_PI, 2 * G_PI);

    if (turn < least && !(started && b == self->last)) {
      least = turn;
      next = b;
    }
  }

  g_autofree char *text = describe_block (ring, next);

  self->last = next;
  mv_canvas_describe (canvas, text);
  set_hovered (self, canvas, one_block (ring, next));
}

static const char *
action_of_key (guint key)
{
  switch (gdk_keyval_to_lower (key)) {
  case GDK_KEY_a:
    return "ring.toggle";
  case GDK_KEY_g:
    return "ring.group";
  case GDK_KEY_Delete:
    return "ring.remove";
  case GDK_KEY_F2:
    return "panes.rename-group";
  default:
    return NULL;
  }
}

static gboolean
on_key (MvCanvas *canvas, const MvScene *scene, guint key, GdkModifierType modifiers)
{
  MvRingLayer *self = layer_of (scene);

  if (self->ring->n_blocks == 0 || (modifiers & ~GDK_SHIFT_MASK))
    return FALSE;

  g_autoptr (MvBitset) picked =
      mv_ring_layer_get_picked (self->ring, mv_canvas_get_session (canvas));

  if (key == GDK_KEY_Page_Down || key == GDK_KEY_Page_Up) {
    step_cursor (self, canvas, key == GDK_KEY_Page_Down ? 1 : -1);
  } else if ((key == GDK_KEY_Return || key == GDK_KEY_space) && self->hovered != NULL) {
    pick (self, canvas, self->hovered, key == GDK_KEY_space ? GDK_CONTROL_MASK : 0);
  } else if (key == GDK_KEY_less || key == GDK_KEY_greater) {
    mv_ring_rotate (layout_of (canvas), picked, key == GDK_KEY_less ? KEY_TURN : -KEY_TURN);
  } else if (key == GDK_KEY_Menu && !mv_bitset_is_empty (picked)) {
    show_menu (canvas, (MvPixel){ scene->camera.width / 2, scene->camera.height / 4 });
  } else if (action_of_key (key) != NULL && mv_bitset_is_empty (picked)) {
    mv_workspace_notify_user (mv_canvas_get_workspace (canvas),
                              _ ("First click an attribute on the ring"));
  } else if (action_of_key (key) != NULL) {
    set_hovered (self, canvas, NULL);
    gtk_widget_activate_action (GTK_WIDGET (canvas), action_of_key (key), NULL);
  } else {
    if (key != GDK_KEY_Shift_L && key != GDK_KEY_Control_L && key != GDK_KEY_Control_R &&
        key != GDK_KEY_Shift_R)
      set_hovered (self, canvas, NULL);
    return FALSE;
  }
  return TRUE;
}

static const MvPlotHandlers handlers = { hover, press, drag, release, on_key, tooltip };

const MvLayoutUi mv_ring_ui = { mv_ring_layout_get_type, mv_ring_create_buttons,
                                mv_ring_add_actions, .handlers = &handlers };
