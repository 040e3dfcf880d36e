#include "analysis/numeric/mv-algebra.h"
#include "layout/force/mv-engine.h"
#include "layout/force/mv-field.h"
#include "layout/force/mv-packing.h"
#include "mv-fixture.h"

static MvSprings *
grid_springs (guint width, guint height)
{
  g_autoptr (MvTable) table = mv_table_new (width * height);
  g_autoptr (GArray) ends = fixture_ends_new ();
  g_autofree guint32 *order = mv_random_draw (NULL, width * height, 0);

  fixture_link_grid (ends, 0, width, height);

  g_autoptr (MvNetwork) network = fixture_network (table, ends);
  g_autoptr (MvGraph) graph = mv_graph_new (width * height, network->edges, NULL);

  return mv_springs_new (graph, order, &(MvSpringRules){ 0 });
}

static MvEngine
plain_engine (void)
{
  return (MvEngine){ { .n_dims = 2, .attraction = 1, .exponent = 2, .repulsion = 1 }, .effort = 1 };
}

static double
distance (MvVector a, MvVector b)
{
  return sqrtf (mv_vector_square (a - b));
}

static void
test_field (void)
{
  enum {
    N = 700
  };
  g_autoptr (GRand) random = g_rand_new_with_seed (1);
  MvVector points[N] = { 0 }, exact[N], rough[N];
  float charges[N];

  for (guint n_dims = 2; n_dims <= 3; n_dims++) {
    g_autoptr (MvField) field = mv_field_new (N, charges);
    double errors = 0, sizes = 0;

    for (guint i = 0; i < N; i++) {
      charges[i] = 1 + i % 3;
      /* The first 40 coincide. */
      for (guint a = 0; a < n_dims && i >= 40; a++)
        points[i][a] = g_rand_double_range (random, -10, 10);
    }
    mv_field_sort (field, points);
    mv_field_measure (field, points, 0.5F, 0, exact);
    mv_field_measure (field, points, 0.5F, 0.8F, rough);
    for (guint i = 0; i < N; i++) {
      MvVector plain = { 0 };

      for (guint j = 0; j < N; j++)
        plain += (points[i] - points[j]) *
                 (charges[j] * powf (mv_vector_square (points[i] - points[j]) + 0.25F, -1.5F));
      assert_near (distance (exact[i], plain), 0, 1e-3);
      errors += distance (rough[i], plain);
      sizes += sqrtf (mv_vector_square (plain));
    }
    g_assert_cmpfloat (errors / sizes, <, 0.05);
  }
}

/* Enough bodies for several threads to sort them. */
static void
test_large_field (void)
{
  enum {
    N = 40001
  };
  g_autoptr (GRand) random = g_rand_new_with_seed (1);
  g_autofree MvVector *points = g_new0 (MvVector, N), *rough = g_new0 (MvVector, N);
  g_autofree float *charges = g_new0 (float, N);
  g_autoptr (MvField) field = mv_field_new (N, charges);
  double errors = 0, sizes = 0;

  for (guint i = 0; i < N; i++) {
    charges[i] = 1 + i % 3;
    for (guint a = 0; a < 2; a++)
      points[i][a] = g_rand_double_range (random, -100, 100);
  }
  mv_field_sort (field, points);
  /* In so even a crowd the pushes nearly cancel, which magnifies the error. */
  mv_field_measure (field, points, 0.5F, 0.5F, rough);
  for (guint i = 0; i < N; i += 400) {
    MvVector plain = { 0 };

    for (guint j = 0; j < N; j++)
      plain += (points[i] - points[j]) *
               (charges[j] * powf (mv_vector_square (points[i] - points[j]) + 0.25F, -1.5F));
    errors += distance (rough[i], plain);
    sizes += sqrtf (mv_vector_square (plain));
  }
  g_assert_cmpfloat (errors / sizes, <, 0.05);
}

/* Traits change smoothly from left to right, as they come to in a layout. */
static void
test_field_with_traits (void)
{
  enum {
    N = 700
  };
  g_autoptr (GRand) random = g_rand_new_with_seed (1);
  MvVector points[N] = { 0 }, exact[N], rough[N];
  MvTraits traits[N] = { 0 };
  float charges[N];
  g_autoptr (MvField) field = mv_field_new (N, charges);
  double errors = 0, sizes = 0;

  for (guint i = 0; i < N; i++) {
    charges[i] = 1 + i % 3;
    points[i] =
        (MvVector){ g_rand_double_range (random, -10, 10), g_rand_double_range (random, -10, 10) };
    traits[i].mean[0] = points[i][0] / 20;
    traits[i].mean[MV_N_TRAITS - 1] = g_rand_double_range (random, 0, 0.3);
    traits[i].scatter = 0.01F * (i % 2);
  }
  mv_field_set_traits (field, traits, 0.05F);
  mv_field_sort (field, points);
  mv_field_measure (field, points, 0.5F, 0, exact);
  mv_field_measure (field, points, 0.5F, 0.8F, rough);
  for (guint i = 0; i < N; i++) {
    MvVector plain = { 0 };

    for (guint j = 0; j < N; j++) {
      float unlike =
          sqrtf (powf (traits[i].mean[0] - traits[j].mean[0], 2) +
                 powf (traits[i].mean[MV_N_TRAITS - 1] - traits[j].mean[MV_N_TRAITS - 1], 2) +
                 traits[i].scatter + traits[j].scatter);

      plain += (points[i] - points[j]) *
               (charges[j] * (0.05F + unlike) *
                powf (mv_vector_square (points[i] - points[j]) + 0.25F, -1.5F));
    }
    assert_near (distance (exact[i], plain), 0, 1e-3);
    errors += distance (rough[i], plain);
    sizes += sqrtf (mv_vector_square (plain));
  }
  g_assert_cmpfloat (errors / sizes, <, 0.05);
}

static void
test_coarsening (void)
{
  g_autoptr (MvSprings) fine = grid_springs (10, 10);
  guint32 parents[100];
  g_autoptr (MvSprings) coarse = mv_springs_coarsen (fine, 1, parents);
  double charge = 0, strength = 0, between = 0;

  g_assert_cmpuint (coarse->n_bodies, <, 60);
  for (guint i = 0; i < 100; i++)
    for (guint k = fine->offsets[i]; k < fine->offsets[i + 1]; k++)
      between += parents[i] != parents[fine->neighbours[k]];
  for (guint i = 0; i < coarse->n_bodies; i++)
    charge += coarse->charges[i];
  for (guint k = 0; k < coarse->offsets[coarse->n_bodies]; k++)
    strength += coarse->strengths[k];
  g_assert_cmpfloat (charge, ==, 100);
  g_assert_cmpfloat (strength, ==, between);
}

static double
balance_pair (const MvEngine *engine, const MvSprings *pair)
{
  MvVector points[2] = { 0 };

  g_assert_true (mv_engine_run_cold (engine, pair, points, NULL));
  g_assert_true (mv_engine_run_warm (engine, pair, points, NULL));
  return distance (points[0], points[1]);
}

/* Each length solves pull = 1 / d². */
static void
test_balance (void)
{
  g_autoptr (MvSprings) pair = grid_springs (2, 1);
  MvEngine engine = plain_engine ();

  assert_relative (balance_pair (&engine, pair), 1, 0.01);
  engine.forces.attraction = 16;
  assert_relative (balance_pair (&engine, pair), 0.5, 0.01);
  engine.forces.exponent = 0.5F;
  assert_relative (balance_pair (&engine, pair), pow (16, -1 / 2.5), 0.01);

  /* With a stiff spring, force × length is the tension: 1 / d = 0.2. */
  engine.forces.attraction = 1e4F;
  engine.forces.tension = 0.2F;
  assert_relative (balance_pair (&engine, pair), 5, 0.01);

  engine = plain_engine ();
  engine.forces.exponent = 1;
  pair->lengths = g_memdup2 ((float[]){ 1.75F, 1.75F }, 2 * sizeof (float));
  assert_relative (balance_pair (&engine, pair), 2, 0.01);

  engine.forces.attraction = 0;
  engine.forces.gravity = 2.0F / 27;
  assert_relative (balance_pair (&engine, pair), 3, 0.01);
}

static void
test_anchors_and_pins (void)
{
  g_autoptr (MvSprings) springs = grid_springs (30, 1);
  MvEngine engine = plain_engine ();
  MvVector points[30] = { [7] = { 5, 50 } };

  engine.forces.attraction = engine.forces.repulsion = 0;
  springs->pinned = g_new0 (guint8, 30);
  springs->pinned[7] = TRUE;
  springs->pulls = g_new0 (float, 30);
  springs->anchors = g_new0 (MvVector, 30);
  for (guint i = 0; i < 30; i++) {
    springs->pulls[i] = 1;
    springs->anchors[i] = (MvVector){ i, -2 };
  }
  mv_engine_run_cold (&engine, springs, points, NULL);
  for (guint i = 0; i < 30; i++)
    assert_near (distance (points[i], i == 7 ? (MvVector){ 5, 50 } : springs->anchors[i]), 0, 0.01);
}

static MvVector
onto_sphere (const MvSprings *springs, guint body, MvVector point, gconstpointer unused)
{
  return point / sqrtf (mv_vector_square (point));
}

/* Four charges on a sphere form a tetrahedron, whose edge is √(8/3). */
static void
test_three_dimensions (void)
{
  g_autoptr (MvSprings) springs = grid_springs (4, 1);
  MvEngine engine = { { .n_dims = 3, .repulsion = 1, .constrain = onto_sphere }, .effort = 4 };
  MvVector points[4] = { 0 };

  mv_engine_run_cold (&engine, springs, points, NULL);
  for (guint i = 0; i < 4; i++)
    for (guint j = 0; j < i; j++)
      assert_relative (distance (points[i], points[j]), sqrt (8.0 / 3), 0.01);
}

static void
test_packing (void)
{
  enum {
    N = 150,
    N_SINGLE = 90
  };
  MvTile tiles[N];
  guint right = 0, bottom = 0, area = 0;

  for (guint t = 0; t < N; t++) {
    guint size = t < N - N_SINGLE ? 2 + 20 / (t + 1) : 1;

    tiles[t] = (MvTile){ size + (size > 1 ? t % 3 : 0), size };
    area += tiles[t].width * tiles[t].height;
  }
  mv_tiles_pack (tiles, N, N_SINGLE);
  for (const MvTile *a = tiles; a < tiles + N; a++) {
    for (const MvTile *b = tiles; b < a; b++)
      g_assert_true (a->x >= b->x + b->width || b->x >= a->x + a->width ||
                     a->y >= b->y + b->height || b->y >= a->y + a->height);
    right = MAX (right, a->x + a->width);
    bottom = MAX (bottom, a->y + a->height);
  }
  assert_relative (right / (double) bottom, 4.0 / 3, 0.15);
  g_assert_cmpfloat (area, >, 0.8 * right * bottom);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/engine/field", test_field);
  g_test_add_func ("/engine/large-field", test_large_field);
  g_test_add_func ("/engine/field-with-traits", test_field_with_traits);
  g_test_add_func ("/engine/coarsening", test_coarsening);
  g_test_add_func ("/engine/balance", test_balance);
  g_test_add_func ("/engine/anchors-and-pins", test_anchors_and_pins);
  g_test_add_func ("/engine/three-dimensions", test_three_dimensions);
  g_test_add_func ("/engine/packing", test_packing);
  return fixture_run ();
}
