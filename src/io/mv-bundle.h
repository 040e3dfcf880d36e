/* The files of a folder or of an archive, and whether they make a network or are documents. */
#pragma once
#include "io/source/mv-source.h"

typedef struct {
  char *name;
  GPtrArray *paths;    /* from its top, sorted; hidden files and backups are left out */
  GPtrArray *warnings; /* about subfolders that could not be listed */

  /* Private; one is NULL. */
  char *folder;
  GHashTable *unpacked; /* MvSource by path */
} MvBundle;

MvBundle *mv_bundle_new_for_folder (const char *path);
MvBundle *mv_bundle_new_for_archive (const MvSource *archive, MvProgress *progress, GError **error);
void mv_bundle_free (MvBundle *self);

/* As mv_source_load(), for one of its `paths`. Each can be loaded once. */
MvSource *mv_bundle_load (MvBundle *self, const char *path, GError **error);

/* The paths of the files that make a network; the others get one warning. NULL if it is mostly
 * documents. */
GPtrArray *mv_bundle_find_network (const MvBundle *self, GPtrArray *warnings);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (MvBundle, mv_bundle_free)
