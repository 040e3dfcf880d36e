#include "io/mv-project.h"

#include "io/mv-pack-network.h"
#include "io/mv-pack-option.h"
#include "io/mv-report.h"
#include "io/mv-zip.h"
#include "model/filter/mv-carry.h"
#include "model/filter/mv-filtering.h"

#include <errno.h>
#include <glib/gi18n.h>
#include <glib/gstdio.h>

#define FORMAT_VERSION 1
#define MAX_JSON_DEPTH 32
#define MAX_JSON_BYTES (64 << 20)

static const char *const entries[] = { "project.json", "arrays.bin", NULL };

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

      if (mv_carry_can (G_VALUE_TYPE (mv_options_peek (shown, spec->name))))
        mv_pack_option (pack, object, shown, spec);
    }
    json_object_set_object_member (all, mv_options_get_name (shown), object);
  }
  if (json_object_get_size (all) > 0)
    json_object_set_object_member (top, "shown", g_steal_pointer (&all));
}

gboolean
mv_project_write (const GPtrArray *groups, const char *path, GError **error)
{
  g_auto (MvPack) pack = { g_string_new (NULL) };
  g_autoptr (GString) json = g_string_new (NULL);
  g_autoptr (JsonNode) root = json_node_new (JSON_NODE_OBJECT);
  g_autoptr (JsonGenerator) generator = json_generator_new ();
  JsonObject *top = json_object_new (), *all = json_object_new ();

  json_node_take_object (root, top);
  json_object_set_string_member (top, "format", "mvnet");
  json_object_set_int_member (top, "version", FORMAT_VERSION);
  json_object_set_object_member (top, "groups", all);
  for (guint g = 0; g < groups->len; g++) {
    MvOptions *group = groups->pdata[g];
    JsonObject *object = json_object_new ();

    for (guint i = 0; i < mv_options_count (group); i++)
      mv_pack_option (&pack, object, group, mv_options_get_spec (group, i));
    json_object_set_object_member (all, mv_options_get_name (group), object);
  }
  pack_shown (&pack, top, groups);
  json_generator_set_root (generator, root);
  json_generator_to_gstring (generator, json);
  /* json-glib leaves this one control character unescaped. */
  g_string_replace (json, "\x1f", "\\u001f", 0);
  return mv_zip_write (path, entries, (GString *[]){ json, pack.arrays }, error);
}

/* json-glib recurses without a limit, so the depth is checked first. It also allows comments and
 * single quotes, which could hide brackets from that check. */
static gboolean
is_tame_json (const GString *json)
{
  gboolean quoted = FALSE;
  int depth = 0;

  if (json->len > MAX_JSON_BYTES || !g_utf8_validate_len (json->str, json->len, NULL))
    return FALSE;
  for (gsize i = 0; i < json->len; i++) {
    char c = json->str[i];

    if (quoted && c == '\\')
      i++;
    else if (c == '"')
      quoted = !quoted;
    else if (!quoted)
      depth += (c == '[' || c == '{') - (c == ']' || c == '}');
    if (depth < 0 || depth > MAX_JSON_DEPTH || (!quoted && strchr ("'/#", c) != NULL))
      return FALSE;
  }
  return TRUE;
}

/* A later version may add a choice to an option, as well as an option. */
static gboolean
is_known (MvPack *pack, JsonObject *object, const MvOptionSpec *spec)
{
  if (spec == NULL || spec->type != MV_OPTION_CHOICE)
    return spec != NULL;

  const char *id = mv_pack_get_string (pack, object, spec->name);

  for (const MvChoice *choice = spec->choices; choice->id != NULL; choice++)
    if (g_strcmp0 (choice->id, id) == 0)
      return TRUE;
  return FALSE;
}

/* A note that names the settings which this version does not have, if there are any. */
static char *
describe_unknown (MvPack *pack, MvSession *session, JsonObject *groups)
{
  g_autoptr (GList) names = json_object_get_members (groups);
  g_autoptr (GString) unknown = g_string_new (NULL);

  for (const GList *g = names; g != NULL; g = g->next) {
    MvOptions *group = mv_session_get_group (session, g->data);
    JsonObject *object = mv_pack_get_object (pack, groups, g->data);
    g_autoptr (GList) options = group && object ? json_object_get_members (object) : NULL;

    if (group == NULL)
      g_string_append_printf (unknown, ", %s", (char *) g->data);
    for (const GList *o = options; o != NULL; o = o->next)
      if (!is_known (pack, object, mv_options_find_spec (group, o->data)))
        g_string_append_printf (unknown, ", %s.%s", (char *) g->data, (char *) o->data);
  }
  if (unknown->len == 0)
    return NULL;

  g_autofree char *excerpt = mv_report_excerpt (unknown->str + 2);

  return g_strdup_printf (_ ("The project has settings that this version of MvNet lacks (%s). "
                             "Saving it here drops them"),
                          excerpt);
}

/* Fills copies of the groups, so that a fault leaves the session as it was. */
static void
unpack_groups (MvPack *pack, JsonObject *groups, const GPtrArray *copies, const MvNetwork *network)
{
  g_autoptr (MvBitset) none = mv_bitset_new (network->n_nodes);

  for (guint g = 0; g < copies->len && pack->fault == NULL; g++) {
    MvOptions *group = copies->pdata[g];
    const char *name = mv_options_get_name (group);
    JsonObject *object =
        mv_pack_has (groups, name) ? mv_pack_get_object (pack, groups, name) : NULL;

    if (g_str_equal (name, MV_SELECTION))
      g_object_set (group, "nodes", none, NULL);
    for (guint i = 0; object != NULL && i < mv_options_count (group); i++) {
      const MvOptionSpec *spec = mv_options_get_spec (group, i);

      if (g_str_equal (name, MV_DATA) && g_str_equal (spec->name, "network"))
        g_object_set (group, "network", network, NULL);
      else if (json_object_has_member (object, spec->name))
        mv_unpack_option (pack, object, group, spec, network->n_nodes);
    }
    if (g_str_equal (name, MV_SELECTION))
      mv_pack_check (pack, mv_options_get_boxed (group, "nodes") != NULL, "nodes");
  }
}

static void
restore (MvPack *pack, MvSession *session, JsonObject *groups)
{
  g_autofree char *note = describe_unknown (pack, session, groups);
  JsonObject *data = mv_pack_get_object (pack, groups, MV_DATA);
  g_autoptr (MvNetwork) network = mv_unpack_network (
      pack, mv_pack_get_object (pack, data, "network"), (const char *[]){ note, NULL });
  g_autoptr (GPtrArray) copies = mv_session_copy_groups (session);

  if (network != NULL)
    unpack_groups (pack, groups, copies, network);
  if (pack->fault != NULL)
    return;
  mv_session_begin_restore (session);
  for (guint g = 0; g < copies->len; g++) {
    for (guint i = 0; i < mv_options_count (copies->pdata[g]); i++) {
      const char *name = mv_options_get_spec (copies->pdata[g], i)->name;

      g_object_set_property (mv_session_get_groups (session)->pdata[g], name,
                             mv_options_peek (copies->pdata[g], name));
    }
  }
  mv_session_end_restore (session);
}

/* Whatever does not fit the nodes that show now is skipped: the session has made do without it. */
static void
restore_shown (MvPack *pack, MvSession *session, JsonObject *shown)
{
  const GPtrArray *groups = mv_session_get_groups (session);
  guint n_nodes = mv_session_get_data (session)->n_nodes;

  mv_session_begin_restore (session);
  for (guint g = 0; g < groups->len; g++) {
    MvOptions *group = groups->pdata[g];
    const char *name = mv_options_get_name (group);
    JsonObject *object = mv_pack_has (shown, name) ? mv_pack_get_object (pack, shown, name) : NULL;

    for (guint i = 0; object != NULL && i < mv_options_count (group); i++) {
      const MvOptionSpec *spec = mv_options_get_spec (group, i);

      if (mv_carry_can (G_VALUE_TYPE (mv_options_peek (group, spec->name))) &&
          mv_pack_has (object, spec->name))
        mv_unpack_option (pack, object, group, spec, n_nodes);
      g_clear_pointer (&pack->fault, g_free);
    }
  }
  mv_session_end_restore (session);
}

gboolean
mv_project_read (MvSession *session, const char *path, GError **error)
{
  g_auto (MvPack) pack = { g_string_new (NULL) };
  g_autoptr (GString) json = g_string_new (NULL);
  g_autoptr (JsonParser) parser = json_parser_new ();
  g_autoptr (GError) cause = NULL;
  g_autofree char *file = g_filename_display_name (path);

  if (g_access (path, R_OK) != 0)
    return mv_report_error (error, file, 0, "%s", g_strerror (errno));
  if (!mv_zip_read (path, entries, (GString *[]){ json, pack.arrays }, &cause))
    return mv_report_error (error, file, 0, _ ("The project is damaged: %s"), cause->message);

  JsonNode *root =
      is_tame_json (json) && json_parser_load_from_data (parser, json->str, json->len, NULL)
          ? json_parser_get_root (parser)
          : NULL;
  JsonObject *top =
      root != NULL && JSON_NODE_HOLDS_OBJECT (root) ? json_node_get_object (root) : NULL;

  mv_pack_check (&pack, top != NULL, entries[0]);
  mv_pack_check (&pack, g_strcmp0 (mv_pack_get_string (&pack, top, "format"), "mvnet") == 0,
                 "format");

  int version = (int) mv_pack_get_int (&pack, top, "version", 1, G_MAXINT);

  if (version > FORMAT_VERSION)
    return mv_report_error (error, file, 0,
                            _ ("The project was saved by a newer MvNet, in format version %d. This "
                               "one reads up to version %d, so please upgrade"),
                            version, FORMAT_VERSION);

  JsonObject *groups = mv_pack_get_object (&pack, top, "groups");

  if (groups != NULL)
    restore (&pack, session, groups);
  if (pack.fault == NULL && mv_pack_has (top, "shown"))
    restore_shown (&pack, session, mv_pack_get_object (&pack, top, "shown"));
  if (pack.fault == NULL)
    return TRUE;

  g_autofree char *part = mv_report_excerpt (pack.fault);

  return mv_report_error (
      error, file, 0, _ ("The project is damaged: its part “%s” is missing or not valid"), part);
}
