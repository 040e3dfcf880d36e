/* The text files of a folder or an archive as nodes. */
#pragma once
#include "io/mv-bundle.h"
#include "io/mv-pending-network.h"
#include "model/util/mv-progress.h"

/* Adds a node for each text file in the folder and below it, but for hidden ones. Its id is its
 * path from the folder (with `named`, from the folder's parent), and it has the columns "label",
 * "text" and, if it is in a subfolder, "folder". Other files are skipped with a warning. Fails if
 * none is left. */
gboolean mv_folder_add (MvPendingNetwork *pending, MvBundle *bundle, gboolean named,
                        MvProgress *progress, GError **error);
