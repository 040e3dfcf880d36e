#include "layout/mv-layouts.h"
#include "layout/ring/mv-ring-edit.h"
#include "mv-fixture.h"

#define DEGREE (G_PI / 180)

typedef struct {
  MvSession *session;
  MvRingLayout *layout;
  MvBitset *chosen;
} Editor;

static void
set_up (Editor *editor, gconstpointer blocks)
{
  g_autoptr (MvTable) table = fixture_random_table (90, 0, 400);

  editor->session = fixture_start (mv_layouts_new_session (), table, NULL);
  editor->layout = MV_RING_LAYOUT (mv_session_get_group (editor->session, "ring"));
  mv_session_begin_restore (editor->session);
  if (blocks != NULL)
    fixture_set (editor->session, "ring.blocks", blocks);
  mv_session_end_restore (editor->session);
}

static void
tear_down (Editor *editor, gconstpointer unused)
{
  g_clear_pointer (&editor->chosen, mv_bitset_unref);
  g_object_unref (editor->session);
}

static const MvRing *
ring_of (const Editor *editor)
{
  return mv_ring_layout_get_ring (editor->layout);
}

/* The blocks whose bits are set in `mask`. */
static const MvBitset *
choose (Editor *editor, guint32 mask)
{
  g_clear_pointer (&editor->chosen, mv_bitset_unref);
  editor->chosen = mv_bitset_new (ring_of (editor)->n_blocks);
  for (guint b = 0; b < MIN (editor->chosen->size, 32); b++)
    if ((mask >> b) & 1)
      mv_bitset_add (editor->chosen, b);
  return editor->chosen;
}

static double
degrees_between (const Editor *editor, guint a, guint b)
{
  const MvBlock *blocks = ring_of (editor)->blocks;

  return fabs (remainder (blocks[a].angle - blocks[b].angle, 2 * G_PI)) / DEGREE;
}

/* No blocks overlap, and each lies in the arc of its own group alone. */
static void
assert_tidy (const Editor *editor)
{
  const MvRing *ring = ring_of (editor);

  for (guint a = 0; a < ring->n_blocks; a++) {
    g_assert_cmpuint (mv_ring_group_at (ring, ring->blocks[a].angle), ==, ring->blocks[a].group);
    for (guint b = 0; b < a; b++)
      g_assert_cmpfloat (degrees_between (editor, a, b) * DEGREE, >=, ring->blocks[a].width);
  }
}

static guint
undo_all (const Editor *editor)
{
  guint n_steps = 0;

  for (; mv_session_get_undo_label (editor->session) != NULL; n_steps++)
    mv_session_undo (editor->session);
  return n_steps;
}

static void
test_drag (Editor *editor, gconstpointer unused)
{
  g_autoptr (MvRing) before = mv_ring_ref (ring_of (editor));

  for (guint i = 0; i < 59; i++)
    mv_ring_rotate (editor->layout, choose (editor, 1), -DEGREE);
  assert_near (ring_of (editor)->blocks[0].angle, 301 * DEGREE, 1e-6);
  g_assert_true (ring_of (editor)->links == before->links);
  mv_ring_drop (editor->layout);
  assert_tidy (editor);
  assert_near (ring_of (editor)->blocks[1].angle, 60 * DEGREE, 1e-6);
  g_assert_cmpuint (undo_all (editor), ==, 1);
  g_assert_cmpfloat (ring_of (editor)->blocks[0].angle, ==, 0);
}

static void
test_toggle (Editor *editor, gconstpointer unused)
{
  mv_ring_toggle (editor->layout, choose (editor, 1));
  mv_ring_toggle (editor->layout, choose (editor, 3));
  g_assert_true (ring_of (editor)->blocks[0].off && ring_of (editor)->blocks[1].off);
  mv_ring_toggle (editor->layout, choose (editor, 3));
  g_assert_false (ring_of (editor)->blocks[0].off || ring_of (editor)->blocks[1].off);
  mv_ring_set_off (editor->layout, choose (editor, 3), FALSE);
  g_assert_cmpuint (undo_all (editor), ==, 3);
}

static void
test_groups (Editor *editor, gconstpointer unused)
{
  /* Across the angle 0, and round the block that is there. */
  mv_ring_group_or_add (editor->layout, choose (editor, 1 << 1 | 1 << 5));
  g_assert_cmpstr (ring_of (editor)->groups[0].name, ==, "x1");
  g_assert_cmpfloat (degrees_between (editor, 1, 5), <, 15);
  assert_tidy (editor);
  mv_ring_group_or_add (editor->layout, choose (editor, 1 << 1 | 1 << 5));
  mv_ring_group_or_add (editor->layout, choose (editor, 1 << 1 | 1 << 3));
  g_assert_cmpuint (ring_of (editor)->groups[0].n_blocks, ==, 3);
  assert_tidy (editor);

  mv_ring_group (editor->layout, choose (editor, 1 << 2 | 1 << 4), "x1");
  g_assert_cmpstr (ring_of (editor)->groups[1].name, ==, "x1 2");
  mv_ring_rename_group (editor->layout, 1, "others");

  g_autoptr (MvBitset) members = mv_ring_select_group (ring_of (editor), 1);

  g_assert_cmpuint (members->words[0], ==, 1 << 2 | 1 << 4);
  mv_ring_ungroup (editor->layout, choose (editor, 1 << 3));
  mv_ring_dissolve (editor->layout, 0);
  g_assert_cmpuint (ring_of (editor)->n_groups, ==, 1);
  g_assert_cmpstr (ring_of (editor)->groups[0].name, ==, "others");
  g_assert_cmpuint (undo_all (editor), ==, 6);
  g_assert_cmpuint (ring_of (editor)->n_groups, ==, 0);
}

static void
test_spacing (Editor *editor, gconstpointer unused)
{
  fixture_set (editor->session, "ring.blocks", "x0@350#g,x1@5#g,x2@50#g,x3@100,x4@120");
  mv_ring_space_group (editor->layout, 0);
  assert_near (ring_of (editor)->blocks[1].angle, 20 * DEGREE, 1e-6);
  mv_ring_space_evenly (editor->layout);
  assert_near (degrees_between (editor, 2, 3), degrees_between (editor, 3, 4), 1e-5);
  assert_near (degrees_between (editor, 4, 0), degrees_between (editor, 3, 4), 1e-5);
  assert_tidy (editor);
  mv_ring_space_evenly (editor->layout);
  g_assert_cmpuint (undo_all (editor), ==, 3);
}

/* The columns whose numbers are equal modulo 3 occur in the same rows. */
static void
test_automatic_groups (Editor *editor, gconstpointer unused)
{
  g_autoptr (MvTable) table = fixture_random_table (900, 0, 12);
  g_autoptr (MvSession) session = fixture_start (mv_layouts_new_session (), table, NULL);
  MvRingLayout *layout = MV_RING_LAYOUT (mv_session_get_group (session, "ring"));

  fixture_set (session, "ring.blocks", "x0,x1,x2,x3,x4,x5,x6,x7,x8,x9,x10,x11");
  mv_ring_group_automatically (layout, 3);

  const MvRing *ring = mv_ring_layout_get_ring (layout);

  for (guint b = 0; b < 12; b++)
    g_assert_cmpuint (ring->blocks[b].group, ==, b % 3);
  /* More groups than blocks leaves each on its own. */
  mv_ring_group_automatically (editor->layout, 50);
  g_assert_cmpuint (ring_of (editor)->n_groups, ==, 0);
}

static void
test_add_and_remove (Editor *editor, gconstpointer unused)
{
  const MvTable *table = mv_session_get_data (editor->session)->nodes;
  MvAttribute attributes[400];

  for (guint c = 0; c < 400; c++)
    attributes[c] = (MvAttribute){ table->columns[c], MV_NONE };
  mv_ring_remove (editor->layout, choose (editor, 1 << 2));
  g_assert_cmpuint (mv_ring_add (editor->layout, attributes + 5, 2), ==, 1);
  assert_near (ring_of (editor)->blocks[5].angle, 120 * DEGREE, 1e-6);
  g_assert_cmpuint (mv_ring_add (editor->layout, attributes, 400), ==, MV_RING_MAX_BLOCKS - 6);
  assert_tidy (editor);
  mv_ring_replace (editor->layout, NULL, 0);
  mv_ring_group_automatically (editor->layout, 0);
  mv_ring_order (editor->layout);
  g_assert_cmpuint (ring_of (editor)->n_blocks, ==, 0);
  mv_ring_reset (editor->layout);
  g_assert_cmpuint (ring_of (editor)->n_blocks, ==, 36);
  g_assert_cmpuint (undo_all (editor), ==, 5);
}

static void
test_any_edits_stay_tidy (Editor *editor, gconstpointer unused)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (1);

  assert_tidy (editor);
  for (guint round = 0; round < 150; round++) {
    guint32 mask = g_rand_int (random);
    const MvBitset *blocks = choose (editor, mask & g_rand_int (random) & (mask >> 7));

    switch (g_rand_int_range (random, 0, 6)) {
    case 0:
      mv_ring_rotate (editor->layout, blocks, g_rand_double_range (random, -7, 7));
      mv_ring_drop (editor->layout);
      break;
    case 1:
      mv_ring_group_or_add (editor->layout, blocks);
      break;
    case 2:
      mv_ring_add_to_group (editor->layout, blocks, round % 4);
      break;
    case 3:
      mv_ring_ungroup (editor->layout, blocks);
      break;
    case 4:
      mv_ring_dissolve (editor->layout, round % 4);
      break;
    default:
      mv_ring_order (editor->layout);
    }
    assert_tidy (editor);
  }
}

#define HEXAGON "x0@0,x1@60,x2@120,x3@180,x4@240,x5@300"
#define ADD(path, blocks, test)                                                                    \
  g_test_add ("/ring-edit/" path, Editor, blocks, set_up, test, tear_down)

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  ADD ("drag", HEXAGON, test_drag);
  ADD ("toggle", HEXAGON, test_toggle);
  ADD ("groups", HEXAGON, test_groups);
  ADD ("spacing", NULL, test_spacing);
  ADD ("automatic-groups", HEXAGON, test_automatic_groups);
  ADD ("add-and-remove", HEXAGON, test_add_and_remove);
  ADD ("any-edits-stay-tidy", NULL, test_any_edits_stay_tidy);
  return fixture_run ();
}
