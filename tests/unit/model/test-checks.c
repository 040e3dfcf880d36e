/* The assertions of mv-check.h. */
#include "mv-fixture.h"

static MvSession *
three_nodes (void)
{
  g_autoptr (MvTable) nodes = mv_table_new (3);
  g_autoptr (GArray) ends = fixture_ends_new ();

  fixture_add_numbers (nodes, "age", MV_KIND_NUMBER, (double[]){ 1, 2, 3 });
  fixture_link (ends, 0, 1);
  return fixture_start (mv_session_new (), nodes, ends);
}

static void
add_beyond (MvSession *session, MvBitset *four)
{
  mv_bitset_add (four, 4);
}

static void
unite_unequal (MvSession *session, MvBitset *four)
{
  mv_bitset_unite (four, mv_session_get_selection (session));
}

static void
read_beyond (MvSession *session, MvBitset *four)
{
  mv_column_get_number (mv_table_find (mv_session_get_data (session)->nodes, "age"), 3);
}

static void
restore_unequal (MvSession *session, MvBitset *four)
{
  mv_session_settle (session, mv_session_get_group (session, MV_SELECTION), "against", four);
}

typedef struct {
  const char *path;
  void (*commit) (MvSession *session, MvBitset *four);
  const char *message;
} Fault;

static void
test_fault (gconstpointer data)
{
  const Fault *fault = data;

#ifndef MV_CHECKS
  g_test_skip ("This build has no checks");
  return;
#endif
  if (g_test_subprocess ()) {
    g_autoptr (MvSession) session = three_nodes ();
    g_autoptr (MvBitset) four = mv_bitset_new (4);

    fault->commit (session, four);
    return;
  }
  g_test_trap_subprocess (NULL, 0, G_TEST_SUBPROCESS_DEFAULT);
  g_test_trap_assert_failed ();
  g_test_trap_assert_stderr (fault->message);
}

int
main (int argc, char **argv)
{
  static const Fault faults[] = {
    { "/checks/bit", add_beyond, "*mv_bitset_add*i < self->size*" },
    { "/checks/sizes", unite_unequal, "*mv_bitset_unite*self->size == other->size*" },
    { "/checks/row", read_beyond, "*mv_column_get_number*row < self->n_rows*" },
    { "/checks/restore", restore_unequal, "*selection.against does not fit 3 nodes*" },
  };

  g_test_init (&argc, &argv, NULL);
  for (guint i = 0; i < G_N_ELEMENTS (faults); i++)
    g_test_add_data_func (faults[i].path, &faults[i], test_fault);
  return g_test_run ();
}
