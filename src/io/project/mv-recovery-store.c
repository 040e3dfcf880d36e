#include "io/project/mv-recovery-store.h"

#include "io/project/mv-project.h"
#include "io/source/mv-input-error.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gi18n.h>
#include <glib/gstdio.h>
#include <sys/file.h>
#include <unistd.h>

struct _MvRecoveryStore {
  char *home; /* its own folder, which also takes what an interrupted write leaves */
  char *draft, *note_path;
  int lock; /* on that folder, or −1 */
  MvRecoveryNote note;
};

static MvRecoveryStore *
locker_at (const char *folder, const char *name)
{
  MvRecoveryStore *self = g_new0 (MvRecoveryStore, 1);

  self->home = g_build_filename (folder, name, NULL);
  self->draft = g_build_filename (self->home, "draft.mvnet", NULL);
  self->note_path = g_build_filename (self->home, "note", NULL);
  self->lock = -1;
  return self;
}

MvRecoveryStore *
mv_recovery_store_new (const char *folder)
{
  g_autofree char *name = g_uuid_string_random ();

  return locker_at (folder, name);
}

static void
unlock (MvRecoveryStore *self)
{
  if (self->lock >= 0)
    close (self->lock);
  self->lock = -1;
}

/* Somebody else may have cleared the folder away between opening and locking it. */
static gboolean
lock (MvRecoveryStore *self)
{
  GStatBuf held, named;

  self->lock = open (self->home, O_RDONLY | O_DIRECTORY | O_NOFOLLOW | O_CLOEXEC);
  if (self->lock >= 0 &&
      (flock (self->lock, LOCK_EX | LOCK_NB) != 0 || fstat (self->lock, &held) != 0 ||
       g_stat (self->home, &named) != 0 || held.st_ino != named.st_ino))
    unlock (self);
  return self->lock >= 0;
}

void
mv_recovery_store_free (MvRecoveryStore *self)
{
  unlock (self);
  g_free (self->note.name);
  g_free (self->note.project);
  g_free (self->note.stamp);
  g_free (self->home);
  g_free (self->draft);
  g_free (self->note_path);
  g_free (self);
}

/* Three lines. Escaping keeps a path's bytes, whatever its encoding. */
static gboolean
write_note (const MvRecoveryStore *self, const MvRecoveryNote *note, GError **error)
{
  g_autofree char *name = g_strescape (note->name, NULL);
  g_autofree char *project = g_strescape (note->project ? note->project : "", NULL);
  g_autofree char *text = g_strjoin ("\n", name, project, note->stamp ? note->stamp : "", NULL);

  return g_file_set_contents_full (self->note_path, text, -1, G_FILE_SET_CONTENTS_CONSISTENT, 0600,
                                   error);
}

static void
read_note (MvRecoveryStore *self)
{
  g_autofree char *text = NULL;
  g_auto (GStrv) lines =
      g_strsplit (g_file_get_contents (self->note_path, &text, NULL, NULL) ? text : "", "\n", 3);
  gboolean whole = g_strv_length (lines) == 3;
  g_autofree char *name = whole ? g_strcompress (lines[0]) : g_strdup (_ ("Untitled"));

  self->note = (MvRecoveryNote){ g_utf8_make_valid (name, -1),
                                 whole && *lines[1] ? g_strcompress (lines[1]) : NULL,
                                 whole ? g_strdup (lines[2]) : NULL };
}

gboolean
mv_recovery_store_put (MvRecoveryStore *self, const GPtrArray *groups, const MvRecoveryNote *note,
                       GError **error)
{
  g_autofree char *shown = g_filename_display_name (self->home);

  if (!g_file_test (self->home, G_FILE_TEST_IS_DIR))
    unlock (self);
  if (self->lock < 0 && (g_mkdir_with_parents (self->home, 0700) != 0 || !lock (self)))
    return mv_input_error (error, shown, 0, _ ("Cannot be written: %s"), g_strerror (errno));
  return write_note (self, note, error) && mv_project_write (groups, self->draft, error) &&
         (g_chmod (self->draft, 0600), TRUE);
}

void
mv_recovery_store_empty (MvRecoveryStore *self)
{
  g_autoptr (GDir) files = self->lock >= 0 ? g_dir_open (self->home, 0, NULL) : NULL;

  if (files == NULL)
    return;
  g_unlink (self->draft);
  for (const char *name; (name = g_dir_read_name (files)) != NULL;)
    unlinkat (self->lock, name, 0);
  g_rmdir (self->home);
  unlock (self);
}

GPtrArray *
mv_recovery_store_find_abandoned (const char *folder)
{
  GPtrArray *found = g_ptr_array_new_with_free_func ((GDestroyNotify) mv_recovery_store_free);
  g_autoptr (GDir) homes = g_dir_open (folder, 0, NULL);

  for (const char *name; homes != NULL && (name = g_dir_read_name (homes)) != NULL;) {
    g_autoptr (MvRecoveryStore) store = locker_at (folder, name);

    if (!g_uuid_string_is_valid (name) || !lock (store))
      continue;
    if (g_file_test (store->draft, G_FILE_TEST_EXISTS)) {
      read_note (store);
      g_ptr_array_add (found, g_steal_pointer (&store));
    } else {
      mv_recovery_store_empty (store);
    }
  }
  return found;
}

const char *
mv_recovery_store_get_path (const MvRecoveryStore *self)
{
  return self->draft;
}

const MvRecoveryNote *
mv_recovery_store_get_note (const MvRecoveryStore *self)
{
  return &self->note;
}
