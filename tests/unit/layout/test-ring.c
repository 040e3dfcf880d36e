#include "layout/mv-layouts.h"
#include "layout/mv-quality.h"
#include "layout/ring/mv-ring-edit.h"
#include "layout/ring/mv-ring-forces.h"
#include "mv-fixture.h"

static MvRingLayout *
get_layout (MvSession *session)
{
  return MV_RING_LAYOUT (mv_session_get_group (session, "ring"));
}

static const MvRing *
get_ring (MvSession *session)
{
  return mv_ring_layout_get_ring (get_layout (session));
}

static MvSession *
start_ring (const MvTable *table, const GArray *ends, const char *blocks)
{
  MvSession *session = fixture_start (mv_layouts_new_session (), table, ends);

  fixture_set (session, "layout", "ring");
  if (blocks != NULL)
    fixture_set (session, "blocks", blocks);
  return session;
}

/* Also checks that no node has left the circle. */
static const MvPositions *
settle (MvSession *session)
{
  mv_layouts_settle (session, NULL);

  const MvPositions *positions = mv_layout_get_positions (MV_LAYOUT (get_layout (session)));
  double reach = MV_RING_REACH * get_ring (session)->radius;

  for (guint i = 0; i < positions->n_nodes; i++)
    g_assert_cmpfloat (hypot (positions->points[i].x, positions->points[i].y), <=, reach);
  return positions;
}

static void
test_links (void)
{
  g_autoptr (MvTable) table = mv_table_new (12);
  const MvColumn *age = fixture_add_numbers (
      table, "age", MV_KIND_NUMBER, (double[]){ 20, 30, 70, NAN, 20, 20, 20, 20, 20, 20, 20, 45 });
  /* Sparse, and its zeros lie at a quarter of its range. */
  const MvColumn *debt = fixture_add_numbers (table, "debt", MV_KIND_NUMBER, (double[12]){ -1, 3 });

  fixture_add_tags (table, "tags", "ab b ? a a a a a a a a a");

  g_autoptr (MvSession) session = start_ring (table, NULL, "age,tags=b,debt");

  fixture_set (session, "threshold", "0.2");

  const MvRing *ring = get_ring (session);
  const MvRingLink *links = ring->links->entries + ring->links->offsets[1];
  g_autoptr (MvBitset) first = mv_bitset_new (ring->n_blocks);

  mv_bitset_add (first, 0);

  g_autoptr (MvBitset) old = mv_ring_select_linked (ring, first);

  g_assert_cmpuint (ring->links->offsets[2] - ring->links->offsets[1], ==, 3);
  assert_near (links[0].strength, 0.2, 1e-7);
  g_assert_true (links[1].block == 1 && links[1].strength == 1);
  g_assert_cmpuint (old->words[0], ==, 1 << 1 | 1 << 2 | 1 << 11);
  g_assert_cmpuint (ring->blocks[0].n_links, ==, 3);
  g_assert_cmpuint (ring->blocks[1].n_links, ==, 2);
  g_assert_cmpuint (ring->blocks[2].n_links, ==, 11);
  g_assert_cmpuint (ring->links->offsets[12], ==, 16);
  assert_near (mv_ring_get_value (ring, 2, 5), 0.25, 1e-15);
  g_assert_true (isnan (mv_ring_get_value (ring, 0, 3)) && isnan (mv_ring_get_value (ring, 1, 2)));

  fixture_set (session, "link-opacity", "1");
  g_assert_true (get_ring (session) == ring);
  fixture_set (session, "threshold", "1");
  g_assert_cmpuint (mv_ring_count_links (get_ring (session), (MvAttribute){ age, MV_NONE }), ==, 1);
  g_assert_cmpuint (mv_ring_count_links (get_ring (session), (MvAttribute){ debt, MV_NONE }), ==,
                    1);
}

static void
test_entries (void)
{
  g_autoptr (MvTable) table = fixture_random_table (6, 2, 0);

  fixture_add_category (table, "kind", "aabbcc");

  g_autoptr (MvSession) session =
      start_ring (table, NULL, "x0@-90#g,-x1@450,gone@3,kind=z,x0@5,kind=b@x,id");
  const MvRing *ring = get_ring (session);

  g_assert_cmpuint (ring->n_blocks, ==, 2);
  assert_near (mv_ring_get_point (ring, 0).y, -1, 1e-12);
  assert_near (mv_ring_get_point (ring, 1).y, 1, 1e-12);
  g_assert_true (ring->blocks[1].off && !ring->blocks[0].off);
  g_assert_cmpstr (ring->groups[ring->blocks[0].group].name, ==, "g");
  g_assert_cmpuint (g_strv_length (ring->unknown), ==, 4);
  g_assert_cmpuint (mv_ring_block_at (ring, -G_PI / 2), ==, 0);
  g_assert_cmpuint (mv_ring_block_at (ring, 0), ==, MV_NONE);

  fixture_set (session, "blocks", "kind");
  ring = get_ring (session);
  g_assert_cmpuint (ring->n_blocks, ==, 3);
  g_assert_cmpstr (ring->blocks[2].label, ==, "kind = c");
  for (guint b = 0; b < 3; b++)
    assert_near (cos (ring->blocks[b].angle - ring->blocks[(b + 1) % 3].angle), -0.5, 1e-9);
}

static void
test_odd_names (void)
{
  static const char *const names[] = { "a,b", "-x", "p=q@r#s", "50%", "%2C", " 名前 " };
  g_autoptr (MvTable) table = mv_table_new (2);
  g_autoptr (MvBitset) all = mv_bitset_new_full (G_N_ELEMENTS (names));

  for (guint c = 0; c < G_N_ELEMENTS (names); c++)
    fixture_add_numbers (table, names[c], MV_KIND_NUMBER, (double[]){ c, 9 });

  g_autoptr (MvSession) session = start_ring (table, NULL, "a%2Cb,-x,p=q@r#s,50%,%2C, 名前 ");

  mv_ring_group (get_layout (session), all, "#1, 100%");

  /* Through the text of `--set`, and back. */
  g_autofree char *text = g_strjoinv (
      ",", (char **) mv_options_get_names (MV_OPTIONS (get_layout (session)), "blocks"));

  fixture_set (session, "blocks", text);
  g_assert_cmpuint (get_ring (session)->n_blocks, ==, G_N_ELEMENTS (names));
  g_assert_cmpstr (get_ring (session)->groups[0].name, ==, "#1, 100%");
  for (guint b = 0; b < G_N_ELEMENTS (names); b++) {
    g_assert_cmpstr (get_ring (session)->blocks[b].label, ==, names[b]);
    g_assert_false (get_ring (session)->blocks[b].off);
  }
}

static void
test_column_returns (void)
{
  g_autoptr (MvTable) table = fixture_random_table (9, 2, 0);
  g_autoptr (MvTable) fewer = fixture_random_table (9, 1, 0);
  g_autoptr (MvSession) session = start_ring (table, NULL, "x0@0,x1@120");
  g_autoptr (MvNetwork) whole = mv_network_ref (mv_session_get_data (session));
  g_autoptr (MvNetwork) part = mv_network_with_nodes (whole, fewer);
  g_autoptr (MvBitset) first = mv_bitset_new_full (1);

  g_object_set (mv_session_get_group (session, MV_DATA), "network", part, NULL);
  g_assert_cmpuint (get_ring (session)->n_blocks, ==, 1);
  mv_ring_rotate (get_layout (session), first, 1);
  g_object_set (mv_session_get_group (session, MV_DATA), "network", whole, NULL);
  assert_near (get_ring (session)->blocks[1].angle, 2 * G_PI / 3, 1e-7);
}

/* Three cliques with twelve words each, among columns that have nothing to do with the edges. */
static void
test_default_contents (void)
{
  enum {
    N = 60
  };
  g_autoptr (MvTable) table = mv_table_new (N);
  g_autoptr (GArray) ends = fixture_ends_new ();
  g_autoptr (GRand) random = g_rand_new_with_seed (3);

  for (guint c = 0; c < 72; c++) {
    g_autofree char *name = g_strdup_printf (c % 2 ? "%u word %u" : "%u noise %u", c % 3, c);
    double values[N];

    for (guint i = 0; i < N; i++)
      values[i] = g_rand_double (random) < (c % 2 == 0 ? 0.3 : i % 3 == c % 3 ? 0.8 : 0.02);
    fixture_add_numbers (table, name, MV_KIND_BINARY, values);
  }
  for (guint i = 0; i < N; i++)
    for (guint j = i + 3; j < N; j += 3)
      fixture_link (ends, i, j);

  g_autoptr (MvSession) session = start_ring (table, ends, NULL);
  const MvRing *ring = get_ring (session);

  g_assert_cmpuint (ring->n_blocks, ==, 36);
  g_assert_cmpuint (ring->n_groups, ==, 3);
  for (const MvBlock *block = ring->blocks; block < ring->blocks + 36; block++) {
    g_assert_nonnull (strstr (block->label, "word"));
    g_assert_cmpmem (block->label, 1, ring->groups[block->group].name, 1);
    g_assert_cmpuint (mv_ring_group_at (ring, block->angle), ==, block->group);
  }

  /* A filter leaves the contents alone. */
  const MvRingLinks *links = ring->links;

  fixture_set (session, "least-weight", "2");
  g_assert_true (get_ring (session)->links == links);
}

/* The tags form a cycle, a–d–b–f–c–e–a, in which each occurs with its two neighbours. */
static void
test_order (void)
{
  g_autoptr (MvTable) table = mv_table_new (6);
  const MvColumn *tags = fixture_add_tags (table, "tags", "ad db bf fc ce ea");
  g_autoptr (MvSession) session = start_ring (table, NULL, "tags");
  const MvRing *ring = get_ring (session);

  for (guint i = 0; i < 6; i++) {
    const MvRingLink *links = ring->links->entries + ring->links->offsets[i];

    g_assert_true (ring->blocks[links[0].block].attribute.column == tags);
    assert_near (cos (ring->blocks[links[0].block].angle - ring->blocks[links[1].block].angle), 0.5,
                 1e-9);
  }
}

static void
test_pull (void)
{
  g_autoptr (MvTable) table = mv_table_new (9);
  g_autoptr (MvBitset) first = mv_bitset_new (2);

  fixture_add_tags (table, "tags", "a a a a b b b b ?");

  g_autoptr (MvSession) session = start_ring (table, NULL, "tags=a@0,tags=b@180");
  const MvPoint *points = settle (session)->points;

  g_assert_true (points[0].x > 0.3 && points[4].x < -0.3 && hypot (points[8].x, points[8].y) < 0.2);
  mv_bitset_add (first, 0);
  mv_ring_rotate (get_layout (session), first, G_PI / 2);
  points = settle (session)->points;
  g_assert_cmpfloat (points[0].y + points[1].y + points[2].y + points[3].y, >, 4 * 0.5);
  mv_ring_toggle (get_layout (session), first);
  points = settle (session)->points;
  assert_near (points[0].y + points[1].y + points[2].y + points[3].y, 0, 4 * 0.15);
}

static void
test_extremes (void)
{
  g_autoptr (MvTable) table = fixture_random_table (36, 2, 3);
  g_autoptr (GArray) ends = fixture_ends_new ();

  fixture_link_grid (ends, 0, 5, 5);

  g_autoptr (MvSession) session = start_ring (table, ends, NULL);

  for (guint corner = 0; corner < 16; corner++) {
    g_object_set (get_layout (session), "attribute-pull", corner & 1 ? 1.0 : 0.0, "edge-pull",
                  corner & 2 ? 1.0 : 0.0, "threshold", corner & 4 ? 1.0 : 0.0, "radius",
                  corner & 8 ? 2.5 : 0.5, NULL);

    const MvPoint *p = settle (session)->points;

    for (guint i = 0; i < 36; i++)
      for (guint j = 0; j < i; j++)
        g_assert_cmpfloat (hypot (p[i].x - p[j].x, p[i].y - p[j].y), >, 0.01);
  }
}

static void
test_cora (void)
{
  g_autoptr (MvSession) session = fixture_open (mv_layouts_new_session (), "cora");

  if (session == NULL)
    return;
  mv_layouts_settle (session, NULL);

  const MvGraph *graph = mv_session_get_snapshot (session)->graph;
  const MvColumn *classes = mv_table_find (mv_session_get_data (session)->nodes, "class");
  MvQuality force =
      mv_quality_measure (graph, mv_layout_get_positions (mv_layouts_get_shown (session)));

  fixture_set (session, "layout", "ring");
  fixture_set (session, "blocks", "class");
  fixture_set (session, "attribute-pull", "0");

  MvQuality ring = mv_quality_measure (graph, settle (session));

  g_assert_cmpfloat (ring.stress, <, 1.1 * force.stress);
  g_assert_cmpfloat (ring.neighbourhood, >, 0.9 * force.neighbourhood);

  fixture_set (session, "attribute-pull", "0.9");

  const MvPositions *pulled = settle (session);
  guint n_home = 0;

  /* Seven blocks are evenly spaced, so each is nearest within π / 7 of itself. */
  for (guint i = 0; i < 2708; i++) {
    guint block = mv_ring_find (get_ring (session), (MvAttribute){ classes, classes->codes[i] });
    double angle = atan2 (pulled->points[i].y, pulled->points[i].x);

    n_home += cos (angle - get_ring (session)->blocks[block].angle) > cos (G_PI / 7);
  }
  g_assert_cmpfloat (n_home, >=, 0.9 * 2708);
  assert_near (mv_ring_measure_fit (get_ring (session), pulled), n_home / 2708.0, 1e-12);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/ring/links", test_links);
  g_test_add_func ("/ring/entries", test_entries);
  g_test_add_func ("/ring/odd-names", test_odd_names);
  g_test_add_func ("/ring/column-returns", test_column_returns);
  g_test_add_func ("/ring/default-contents", test_default_contents);
  g_test_add_func ("/ring/order", test_order);
  g_test_add_func ("/ring/pull", test_pull);
  g_test_add_func ("/ring/extremes", test_extremes);
  g_test_add_func ("/ring/cora", test_cora);
  return fixture_run ();
}
