#include "io/mv-folder.h"

#include "io/mv-formats.h"
#include "io/source/mv-input-error.h"
#include "io/source/mv-source.h"
#include "model/util/mv-parse.h"

#include <glib/gi18n.h>

#define MAX_WARNINGS 20

static void
set_cell (MvPendingNetwork *pending, guint node, const char *name, MvKind kind, MvRole role,
          const char *text)
{
  MvCells *cells = mv_pending_network_get_column (pending, MV_DOMAIN_NODES, name, NULL);

  cells->kind = kind;
  cells->role = role;
  mv_cells_set (cells, node, text, 0);
}

static void
add_document (MvPendingNetwork *pending, MvBundle *bundle, const char *path, const char *id,
              GPtrArray *warnings)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (MvSource) source = mv_bundle_load (bundle, path, &error);

  if (source == NULL || !mv_source_decode (source, NULL, warnings, &error)) {
    mv_input_warning (warnings, NULL, 0, _ ("%s. It was skipped"), error->message);
    return;
  }

  g_autofree char *folder = g_path_get_dirname (id), *label = g_strdup (source->name);
  char *dot = strrchr (label, '.');
  guint node = mv_dictionary_add (pending->ids, id);

  if (mv_formats_find_by_ending (label) != NULL &&
      !mv_parse_is_one_of (dot + 1, "txt dat xml json jsonl"))
    mv_input_warning (
        warnings, id, 0,
        _ ("Read as a document. If it holds a network, open the file and not its folder"));
  if (dot != NULL)
    *dot = '\0';
  set_cell (pending, node, "label", MV_KIND_TEXT, MV_ROLE_LABEL, label);
  if (!g_str_equal (folder, "."))
    set_cell (pending, node, "folder", MV_KIND_CATEGORY, MV_ROLE_ATTRIBUTE, folder);
  set_cell (pending, node, "text", MV_KIND_TEXT, MV_ROLE_ATTRIBUTE, g_strstrip (source->text));
}

gboolean
mv_folder_add (MvPendingNetwork *pending, MvBundle *bundle, gboolean named, MvProgress *progress,
               GError **error)
{
  const GPtrArray *files = bundle->paths;
  GPtrArray *warnings = bundle->warnings;
  const char *name = bundle->name;
  guint n_before = mv_dictionary_size (pending->ids);

  for (guint i = 0; i < files->len; i++) {
    g_autofree char *inner = g_filename_display_name (files->pdata[i]);
    g_autofree char *id = g_build_filename (named ? name : "", inner, NULL);

    if (!mv_progress_update (progress, (double) i / files->len))
      return mv_cancelled_error (error);
    add_document (pending, bundle, files->pdata[i], id, warnings);
  }
  if (mv_dictionary_size (pending->ids) == n_before)
    return warnings->len > 0
               ? mv_input_error (error, name, 0, _ ("The folder has no text files. %s"),
                                 (char *) warnings->pdata[0])
               : mv_input_error (error, name, 0, _ ("The folder has no text files"));
  for (guint i = 0; i < MIN (warnings->len, MAX_WARNINGS); i++)
    g_ptr_array_add (pending->warnings, g_strdup (warnings->pdata[i]));
  if (warnings->len > MAX_WARNINGS)
    mv_input_warning (pending->warnings, name, 0, _ ("Further warnings about its files: %u"),
                      warnings->len - MAX_WARNINGS);
  return TRUE;
}
