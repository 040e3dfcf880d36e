/* Runs each seed, and each input that once showed a fault, through its target. */
#include "targets.h"

#define N_VARIANTS 25

/* Seeds must be accepted, or the fuzzer would start from nothing. */
static void
replay (const char *target, const char *path, gboolean is_seed)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (1);
  g_autofree char *data = NULL;
  gsize size;

  g_test_message ("%s", path);
  g_assert_true (g_file_get_contents (path, &data, &size, NULL));
  g_assert_true (fuzz_one (target, data, size) || !is_seed);
  for (guint i = 0; is_seed && i < N_VARIANTS; i++) {
    g_autofree char *variant = g_memdup2 (data, size);
    int place = g_rand_int_range (random, 0, (int) size);

    variant[place] = data[g_rand_int_range (random, 0, (int) size)];
    fuzz_one (target, variant, i % 4 ? size : (gsize) place);
  }
}

static void
test_target (gconstpointer target)
{
  const char *folder = g_test_get_filename (G_TEST_DIST, "seeds", target, NULL), *name;
  g_autoptr (GDir) files = g_dir_open (folder, 0, NULL);

  while ((name = g_dir_read_name (files)) != NULL) {
    g_autofree char *path = g_build_filename (folder, name, NULL);

    replay (target, path, !g_str_has_prefix (name, "fault-"));
  }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);

  g_autofree char *folder = g_test_build_filename (G_TEST_DIST, "seeds", NULL);
  g_autoptr (GDir) targets = g_dir_open (folder, 0, NULL);
  const char *name;

  while ((name = g_dir_read_name (targets)) != NULL) {
    g_autofree char *path = g_strconcat ("/fuzz/", name, NULL);

    g_test_add_data_func_full (path, g_strdup (name), test_target, g_free);
  }
  return g_test_run ();
}
