/* Saving, with a failure at each step. The linker sends the writer's system calls through here. */
#include "io/export/mv-file.h"
#include "mv-test-folder.h"

#include <errno.h>
#include <glib/gstdio.h>
#include <string.h>
#include <sys/xattr.h>
#include <unistd.h>

static int calls_left = -1;
static int cause;

static gboolean
fails (void)
{
  if (calls_left < 0 || calls_left-- > 0)
    return FALSE;
  errno = cause;
  return TRUE;
}

/* NOLINTBEGIN(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp) */
#define WRAP(type, name, parameters, ...)                                                          \
  type __real_##name parameters;                                                                   \
  type __wrap_##name parameters                                                                    \
  {                                                                                                \
    return fails () ? -1 : __real_##name (__VA_ARGS__);                                            \
  }

WRAP (int, g_mkstemp_full, (char *name, int flags, int mode), name, flags, mode)
/* Short writes make several steps of one. */
WRAP (ssize_t, write, (int fd, const void *data, size_t length), fd, data, MIN (length, 4))
WRAP (int, fsync, (int fd), fd)
WRAP (int, close, (int fd), fd)
WRAP (int, rename, (const char *from, const char *to), from, to)
WRAP (int, link, (const char *from, const char *to), from, to)
/* NOLINTEND(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp) */

static const char old[] = "the old content", new[] = "the new and longer content";

static char *
make_file (const char *name)
{
  char *path = g_build_filename (mv_test_get_folder (), name, NULL);

  mv_test_remove (mv_test_get_folder ());
  g_mkdir (mv_test_get_folder (), 0700);
  g_assert_true (g_file_set_contents (path, old, -1, NULL));
  return path;
}

static gboolean
holds (const char *path, const char *text)
{
  g_autofree char *content = NULL;

  return g_file_get_contents (path, &content, NULL, NULL) && g_str_equal (content, text);
}

static guint
count_files (void)
{
  g_autoptr (GDir) folder = g_dir_open (mv_test_get_folder (), 0, NULL);
  guint n = 0;

  while (g_dir_read_name (folder) != NULL)
    n++;
  return n;
}

/* Returns whether the writer got as far as that call. */
static gboolean
fail_at (int step, gboolean linked, guint *n_refusals)
{
  g_autofree char *path = make_file ("work"), *other = g_strconcat (path, "-too", NULL);
  g_autoptr (GError) error = NULL;

  if (linked)
    g_assert_no_errno (link (path, other));
  calls_left = step;

  gboolean saved = mv_file_replace (path, new, strlen (new), &error), reached = calls_left < 0;

  calls_left = -1;
  g_assert_true (holds (path, saved ? new : old));
  g_assert_cmpuint (count_files (), ==, 1 + linked);
  if (!saved) {
    g_assert_nonnull (strstr (error->message, g_strerror (cause)));
    g_assert_nonnull (strstr (error->message, "work"));
    g_assert_true (!linked || holds (other, old));
    ++*n_refusals;
  }
  g_assert_true (reached || (saved && (!linked || holds (other, new))));
  return reached;
}

static void
test_each_step_fails (void)
{
  static const int causes[] = { ENOSPC, EIO, EROFS, ENOENT };

  for (guint i = 0; i < 2 * G_N_ELEMENTS (causes); i++) {
    guint n_refusals = 0;

    cause = causes[i / 2];
    for (int step = 0; fail_at (step, i % 2, &n_refusals);)
      step++;
    /* Creating, seven writes, syncing, closing and renaming. */
    g_assert_cmpuint (n_refusals, ==, 11);
  }
}

static void
test_vanished_folder (void)
{
  g_autofree char *path = g_build_filename (mv_test_get_folder (), "gone", "work", NULL);
  g_autoptr (GError) error = NULL;

  g_assert_false (mv_file_replace (path, new, strlen (new), &error));
  g_assert_nonnull (strstr (error->message, g_strerror (ENOENT)));
}

static void
test_hard_links_stay_one_file (void)
{
  g_autofree char *path = make_file ("work"), *other = g_strconcat (path, "-too", NULL);
  GStatBuf first, second;

  g_assert_no_errno (link (path, other));
  g_assert_true (mv_file_replace (path, "x", 1, NULL));
  g_assert_no_errno (g_stat (path, &first));
  g_assert_no_errno (g_stat (other, &second));
  g_assert_true (first.st_ino == second.st_ino && holds (other, "x"));
}

/* Access control lists are such attributes. */
static void
test_extended_attributes_survive (void)
{
  g_autofree char *path = make_file ("work");
  char value[8] = "";

  if (setxattr (path, "user.note", "kept", 4, 0) != 0) {
    g_test_skip ("this file system has no extended attributes");
    return;
  }
  g_assert_true (mv_file_replace (path, new, strlen (new), NULL));
  g_assert_cmpint (getxattr (path, "user.note", value, sizeof value), ==, 4);
  g_assert_cmpstr (value, ==, "kept");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/file/each-step-fails", test_each_step_fails);
  g_test_add_func ("/file/vanished-folder", test_vanished_folder);
  g_test_add_func ("/file/hard-links-stay-one-file", test_hard_links_stay_one_file);
  g_test_add_func ("/file/extended-attributes-survive", test_extended_attributes_survive);
  return mv_test_tidy (g_test_run ());
}
