#include "io/mv-file.h"

#include "io/mv-report.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gi18n.h>
#include <glib/gstdio.h>
#include <unistd.h>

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
  if (old != NULL)
    fchmod (fd, old->st_mode & 0777);

  int failure = write_all (fd, data, length);

  if (failure == 0 && g_rename (temporary, target) != 0)
    failure = errno;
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
         mv_report_error (error, name, 0, _ ("Cannot be written: %s"), g_strerror (failure));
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
