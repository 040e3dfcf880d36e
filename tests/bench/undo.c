/* Usage: bench-undo KIND FILE…
 * Makes 1,000 steps of a kind of mv-actions.h, of all kinds for "mixed", or that move every node
 * for "layout". Prints the megabytes that they hold, and the slowest undo in milliseconds. */
#include "io/mv-open.h"
#include "layout/mv-layouts.h"
#include "mv-actions.h"

#include <malloc.h>

static double
count_megabytes (void)
{
  struct mallinfo2 heap = mallinfo2 ();

  return (double) (heap.uordblks + heap.hblkhd) / 1e6;
}

static void
move_all (MvSession *session, GRand *random)
{
  MvLayout *layout = mv_layouts_get_shown (session);
  g_autoptr (MvPositions) moved =
      mv_positions_copy (mv_layout_get_positions (layout), MV_POSITIONS_SETTLED);

  for (guint i = 0; i < moved->n_nodes; i++)
    moved->points[i] = (MvPoint){ g_rand_double (random), g_rand_double (random) };
  g_object_set (layout, "positions", moved, NULL);
}

int
main (int argc, char **argv)
{
  g_autoptr (MvSession) session = mv_layouts_new_session ();
  g_autoptr (GRand) random = g_rand_new_with_seed (1);
  guint n_done = 0;
  gint64 slowest = 0;

  if (argc < 3 || !mv_open (session, (const char *const *) argv + 2, NULL, NULL, NULL))
    return 1;
  mv_layouts_settle (session, NULL);

  double before = count_megabytes ();

  for (guint i = 0; i < 3 * MV_HISTORY_MAX_STEPS && n_done < MV_HISTORY_MAX_STEPS; i++) {
    if (g_str_equal (argv[1], "layout"))
      move_all (session, random);
    else
      act (session,
           g_str_equal (argv[1], "mixed") ? i % N_ACTIONS : (guint) g_ascii_digit_value (*argv[1]),
           random);
    g_strfreev (mv_session_list_steps (session, &n_done));
  }
  g_print ("%u %.1f ", n_done, count_megabytes () - before);
  while (mv_session_get_undo_label (session) != NULL) {
    gint64 start = g_get_monotonic_time ();

    mv_session_undo (session);
    slowest = MAX (slowest, g_get_monotonic_time () - start);
  }
  g_print ("%.0f\n", (double) slowest / 1000);
  return 0;
}
