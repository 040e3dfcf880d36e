/* Drafts, and what is left of a file when its writer is killed. */
#include "io/project/mv-project.h"
#include "io/project/mv-recovery-store.h"
#include "mv-fixture.h"
#include "mv-test-folder.h"

#include <glib/gstdio.h>
#include <signal.h>
#include <sys/wait.h>
#include <unistd.h>

#define N_KILLS 200

/* The two differ in their seed and in their number of nodes. */
static GPtrArray *
make_version (int version)
{
  g_autoptr (MvTable) nodes = fixture_random_table (100 + 50 * version, 3, 1);
  g_autoptr (MvSession) session = fixture_start (mv_session_new (), nodes, NULL);

  g_object_set (mv_session_get_group (session, MV_DATA), "seed", version, NULL);
  return mv_session_copy_groups (session);
}

static int
read_version (const char *path)
{
  g_autoptr (MvSession) session = mv_session_new ();
  g_autoptr (GError) error = NULL;

  mv_project_read (session, path, NULL, &error);
  g_assert_no_error (error);

  int version = mv_options_get_int (mv_session_get_group (session, MV_DATA), "seed");

  g_assert_cmpuint (mv_session_get_data (session)->n_nodes, ==, 100 + 50 * version);
  return version;
}

static guint
count_abandoned (const char *folder)
{
  g_autoptr (GPtrArray) found = mv_recovery_store_find_abandoned (folder);

  return found->len;
}

static void
test_owners (void)
{
  g_autofree char *folder = g_build_filename (mv_test_get_folder (), "owners", NULL);
  g_autoptr (GPtrArray) groups = make_version (1);
  g_autoptr (MvRecoveryStore) working = mv_recovery_store_new (folder);
  MvRecoveryStore *crashing = mv_recovery_store_new (folder);
  MvRecoveryNote note = { (char *) "two\nlines é", (char *) "/a/\xff.mvnet", (char *) "1 2" };

  g_assert_true (mv_recovery_store_put (working, groups, &note, NULL));
  g_assert_true (mv_recovery_store_put (crashing, groups, &note, NULL));
  g_assert_cmpuint (count_abandoned (folder), ==, 0);
  mv_recovery_store_free (crashing);

  g_autoptr (GPtrArray) found = mv_recovery_store_find_abandoned (folder);

  g_assert_cmpuint (found->len, ==, 1);
  g_assert_cmpuint (count_abandoned (folder), ==, 0);
  g_assert_cmpstr (mv_recovery_store_get_note (found->pdata[0])->name, ==, note.name);
  g_assert_cmpstr (mv_recovery_store_get_note (found->pdata[0])->project, ==, note.project);
  g_assert_cmpstr (mv_recovery_store_get_note (found->pdata[0])->stamp, ==, note.stamp);
  mv_recovery_store_empty (found->pdata[0]);
  g_assert_false (g_file_test (mv_recovery_store_get_path (found->pdata[0]), G_FILE_TEST_EXISTS));
  g_assert_cmpint (read_version (mv_recovery_store_get_path (working)), ==, 1);
}

/* Saves and drafts in turn, for ever. It reports once both exist. */
static G_NORETURN void
keep_writing (GPtrArray *const versions[2], const char *path, const char *drafts, int report)
{
  MvRecoveryStore *store = mv_recovery_store_new (drafts);

  for (guint round = 0;; round++)
    if (!mv_project_write (versions[round % 2], path, NULL) ||
        !mv_recovery_store_put (store, versions[round % 2], &(MvRecoveryNote){ (char *) "work" },
                                NULL) ||
        (round < 3 && write (report, "+", 1) != 1))
      _exit (1);
}

/* Each kill comes a random part of a round's time after the second round. */
static void
test_kills (void)
{
  g_autoptr (GPtrArray) old = make_version (0);
  g_autoptr (GPtrArray) new = make_version (1);
  g_autoptr (GRand) random = g_rand_new_with_seed (1);
  g_autofree char *path = g_build_filename (mv_test_get_folder (), "work.mvnet", NULL);
  g_autofree char *drafts = g_build_filename (mv_test_get_folder (), "drafts", NULL);

  for (int round = 0; round < N_KILLS; round++) {
    int pipe_ends[2], status;
    char sign;

    g_assert_no_errno (pipe (pipe_ends));

    pid_t child = fork ();

    g_assert_cmpint (child, >=, 0);
    if (child == 0)
      keep_writing ((GPtrArray *const[]){ old, new }, path, drafts, pipe_ends[1]);
    close (pipe_ends[1]);
    g_assert_cmpint (read (pipe_ends[0], &sign, 1), ==, 1);

    gint64 start = g_get_monotonic_time ();

    g_assert_cmpint (read (pipe_ends[0], &sign, 1), ==, 1);
    g_usleep ((gulong) (g_rand_double (random) * (double) (g_get_monotonic_time () - start)));
    kill (child, SIGKILL);
    waitpid (child, &status, 0);
    close (pipe_ends[0]);
    g_assert_true (WIFSIGNALED (status));

    g_autoptr (GPtrArray) found = mv_recovery_store_find_abandoned (drafts);

    g_assert_cmpuint (found->len, ==, 1);
    read_version (path);
    read_version (mv_recovery_store_get_path (found->pdata[0]));
    mv_recovery_store_empty (found->pdata[0]);
  }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/recovery-store/owners", test_owners);
  g_test_add_func ("/recovery-store/kills", test_kills);
  return mv_test_tidy (g_test_run ());
}
