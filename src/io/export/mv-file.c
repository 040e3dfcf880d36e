#include "io/export/mv-file.h"

#include "io/source/mv-input-error.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gi18n.h>
#include <glib/gstdio.h>
#include <unistd.h>
#ifdef __linux__
#include <linux/limits.h>
#include <sys/xattr.h>
#endif

#define MAX_LINKS 40

/* Unlike realpath(), this also follows a link to a file that does not exist yet. */
static char *
follow_links (const char *path)
{
  char *target = g_strdup (path);

  for (guint i = 0; i < MAX_LINKS; i++) {
    g_autofree char *link = g_file_read_link (target, NULL);
    g_autofree char *folder = g_path_get_dirname (target);

    if (link == NULL)
      break;
    g_free (target);
    target = g_path_is_absolute (link) ? g_strdup (link) : g_build_filename (folder, link, NULL);
  }
  return target;
}

/* These return 0 or an errno. This one closes `fd`. */
static int
write_all (int fd, const char *data, gsize length)
{
  int failure = 0;

  while (length > 0 && failure == 0) {
    gssize written = write (fd, data, length);

    if (written >= 0) {
      data += written;
      length -= written;
    } else if (errno != EINTR) {
      failure = errno;
    }
  }
  /* Pipes and some network file systems cannot sync. */
  if (failure == 0 && fsync (fd) != 0 && errno != EINVAL && errno != ENOTSUP)
    failure = errno;
  return close (fd) != 0 && failure == 0 ? errno : failure;
}

/* Access control lists are among them. One that cannot be copied does not stop a save. */
static void
copy_attributes (const char *from, int fd)
{
#ifdef __linux__
  g_autofree char *names = g_malloc (XATTR_LIST_MAX), *value = g_malloc (XATTR_SIZE_MAX);
  gssize length = listxattr (from, names, XATTR_LIST_MAX);

  for (gssize i = 0; i < length; i += (gssize) strlen (names + i) + 1) {
    gssize size = getxattr (from, names + i, value, XATTR_SIZE_MAX);

    if (size >= 0)
      fsetxattr (fd, names + i, value, size, 0);
  }
#endif
}

/* A rename parts a file from its other hard links. So once `target` is safe, the old file, which
 * `spare` names, is overwritten and takes the place back. Reserving the room first keeps a full
 * disk from harming the other names; they then keep the old content. */
static void
rejoin (const char *spare, const char *target, const void *data, gsize length)
{
  int fd = open (spare, O_WRONLY | O_CLOEXEC);

  if (fd < 0)
    return;
  if ((length > 0 && posix_fallocate (fd, 0, (off_t) length) != 0) ||
      ftruncate (fd, (off_t) length) != 0)
    close (fd);
  else if (write_all (fd, data, length) != 0 || g_rename (spare, target) != 0)
    g_debug ("Cannot keep the hard links of %s", target);
}

static int
replace (const char *target, const GStatBuf *old, const void *data, gsize length)
{
  g_autofree char *folder = g_path_get_dirname (target);
  g_autofree char *temporary = g_build_filename (folder, ".mvnet-XXXXXX", NULL);
  int fd = g_mkstemp_full (temporary, O_WRONLY | O_CLOEXEC, old ? 0600 : 0666);

  if (fd < 0)
    return errno;
  /* Only root may give a file away, and some file systems have no permissions: neither stops a
   * save. */
  if (old != NULL && fchown (fd, old->st_uid, old->st_gid) != 0 &&
      fchown (fd, -1, old->st_gid) != 0)
    g_debug ("Cannot keep the group of %s", target);
  if (old != NULL) {
    copy_attributes (target, fd);
    fchmod (fd, old->st_mode & 0777);
  }

  int failure = write_all (fd, data, length);
  g_autofree char *spare = g_strconcat (temporary, "-old", NULL);
  gboolean linked = failure == 0 && old != NULL && old->st_nlink > 1 && link (target, spare) == 0;

  if (failure == 0 && g_rename (temporary, target) != 0)
    failure = errno;
  if (linked && failure == 0)
    rejoin (spare, target, data, length);
  if (linked)
    g_unlink (spare);
  if (failure != 0)
    g_unlink (temporary);
  else if ((fd = open (folder, O_RDONLY | O_DIRECTORY | O_CLOEXEC)) >= 0)
    write_all (fd, NULL, 0); /* makes the new name last */
  return failure;
}

static int
save (const char *path, const void *data, gsize length)
{
  g_autofree char *target = follow_links (path);
  GStatBuf old;

  if (g_stat (path, &old) != 0)
    return errno == ENOENT ? replace (target, NULL, data, length) : errno;
  if (S_ISREG (old.st_mode))
    return g_access (target, W_OK) == 0 ? replace (target, &old, data, length) : errno;

  /* A pipe or a device is written to, not replaced. */
  int fd = open (path, O_WRONLY | O_CLOEXEC);

  return fd >= 0 ? write_all (fd, data, length) : errno;
}

gboolean
mv_file_replace (const char *path, const void *data, gsize length, GError **error)
{
  g_autofree char *name = g_filename_display_name (path);
  int failure = save (path, data, length);

  return failure == 0 ||
         mv_input_error (error, name, 0, _ ("Cannot be written: %s"), g_strerror (failure));
}

char *
mv_file_dup_stamp (const char *path)
{
  GStatBuf status;

  if (g_stat (path, &status) != 0)
    return NULL;
  return g_strdup_printf ("%" G_GINT64_FORMAT " %" G_GINT64_FORMAT ".%09ld",
                          (gint64) status.st_size, (gint64) status.st_mtim.tv_sec,
                          status.st_mtim.tv_nsec);
}
