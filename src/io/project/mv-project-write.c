#include "io/export/mv-file.h"
#include "io/project/mv-pack-option.h"
#include "io/project/mv-project.h"
#include "io/project/mv-zip.h"
#include "io/source/mv-input-error.h"
#include "model/filter/mv-node-remap.h"

#include <glib/gi18n.h>

const char *const mv_project_entries[] = { "project.json", "arrays.bin", "spare.json", NULL };

/* The groups hold values for the whole network. These are those of the shown nodes as they are. */
static void
pack_shown (MvPack *pack, JsonObject *top, const GPtrArray *groups)
{
  g_autoptr (JsonObject) all = json_object_new ();

  for (guint g = 0; g < groups->len; g++) {
    MvOptions *shown = mv_session_get_shown_copy (groups->pdata[g]);

    if (shown == NULL)
      continue;

    JsonObject *object = json_object_new ();

    for (guint i = 0; i < mv_options_count (shown); i++) {
      const MvOptionSpec *spec = mv_options_get_spec (shown, i);

      if (mv_remap_can (G_VALUE_TYPE (mv_options_peek (shown, spec->name))))
        mv_pack_option (pack, object, shown, spec);
    }
    json_object_set_object_member (all, mv_options_get_name (shown), object);
  }
  if (json_object_get_size (all) > 0)
    json_object_set_object_member (top, "shown", g_steal_pointer (&all));
}

static JsonObject *
pack_all (MvPack *pack, const GPtrArray *groups)
{
  JsonObject *top = json_object_new (), *all = json_object_new ();

  json_object_set_string_member (top, "format", "mvnet");
  json_object_set_int_member (top, "version", MV_PROJECT_VERSION);
  json_object_set_object_member (top, "groups", all);
  for (MV_EACH_POINTER (MvOptions, group, groups)) {
    JsonObject *object = json_object_new ();

    for (guint i = 0; i < mv_options_count (group); i++)
      mv_pack_option (pack, object, group, mv_options_get_spec (group, i));
    json_object_set_object_member (all, mv_options_get_name (group), object);
  }
  pack_shown (pack, top, groups);
  return top;
}

/* The groups are packed twice: for the JSON, which stands first, and then for the arrays. So those
 * are never all in memory uncompressed. */
GBytes *
mv_project_pack (const GPtrArray *groups, GError **error)
{
  g_auto (MvPack) pack = { g_string_new (NULL), .checksums = json_object_new () };
  g_autoptr (GString) json = g_string_new (NULL);
  g_autoptr (JsonNode) root = json_node_new (JSON_NODE_OBJECT);
  g_autoptr (JsonGenerator) generator = json_generator_new ();
  JsonObject *top = pack_all (&pack, groups);

  json_node_take_object (root, top);
  json_object_set_object_member (top, "checksums", json_object_ref (pack.checksums));
  json_generator_set_root (generator, root);
  json_generator_to_gstring (generator, json);
  /* json-glib leaves this one control character unescaped. */
  g_string_replace (json, "\x1f", "\\u001f", 0);
  /* Such a file would not open again. */
  if (json->len > MV_PROJECT_MAX_JSON) {
    mv_input_error (error, NULL, 0, _ ("The project has too many columns or settings to be saved"));
    return NULL;
  }

  g_auto (MvPack) again = { g_string_new (NULL), .zip = mv_zip_new () };

  mv_zip_add (again.zip, mv_project_entries[0], json->str);
  mv_zip_begin (again.zip, mv_project_entries[1], pack.n_put);
  json_object_unref (pack_all (&again, groups));
  g_assert (again.n_put == pack.n_put);
  mv_zip_add (again.zip, mv_project_entries[2], json->str);
  return mv_zip_finish (again.zip, error);
}

gboolean
mv_project_write (const GPtrArray *groups, const char *path, GError **error)
{
  g_autoptr (GBytes) bytes = mv_project_pack (groups, error);
  g_autofree char *name = g_filename_display_name (path);

  if (bytes != NULL)
    return mv_file_replace (path, g_bytes_get_data (bytes, NULL), g_bytes_get_size (bytes), error);
  g_prefix_error (error, "%s: ", name);
  return FALSE;
}
