#include "io/project/mv-project.h"

#include "io/project/mv-pack-network.h"
#include "io/project/mv-pack-option.h"
#include "io/project/mv-zip.h"
#include "io/source/mv-escape.h"
#include "io/source/mv-input-error.h"
#include "model/filter/mv-node-remap.h"
#include "model/util/mv-error.h"

#include <errno.h>
#include <glib/gi18n.h>
#include <glib/gstdio.h>

#define MAX_JSON_DEPTH 32
#define MAX_NAMED_LOSSES 6

enum {
  JSON,
  ARRAYS,
  SPARE,
  N_ENTRIES
};

/* The length of the escape at `text`, or 0 for a broken one, on which json-glib leaks or aborts. */
static gsize
measure_escape (const char *text)
{
  if (text[1] != 'u')
    return text[1] != '\0' && strchr ("\"\\/bfnrt", text[1]) != NULL ? 2 : 0;

  gunichar code;
  gsize length = mv_escape_read (text, &code);

  return code != 0 && g_unichar_validate (code) ? length : 0;
}

/* json-glib recurses without a limit, so the depth is checked first. It also allows comments and
 * single quotes, which could hide brackets from that check. */
static gboolean
is_tame_json (const GString *json)
{
  gboolean quoted = FALSE;
  int depth = 0;

  if (json->len > MV_PROJECT_MAX_JSON || !g_utf8_validate_len (json->str, json->len, NULL))
    return FALSE;
  for (gsize i = 0; i < json->len; i++) {
    char c = json->str[i];

    if (quoted && c == '\\' && measure_escape (json->str + i) == 0)
      return FALSE;
    if (quoted && c == '\\')
      i += measure_escape (json->str + i) - 1;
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
describe_unknown (MvSession *session, JsonObject *groups)
{
  /* Damage is reported when the options are read. */
  g_auto (MvPack) scratch = { g_string_new (NULL) };
  MvPack *pack = &scratch;
  g_autoptr (GList) names = json_object_get_members (groups);
  g_autoptr (GString) unknown = g_string_new (NULL);

  for (const GList *g = names; g != NULL; g = g->next) {
    MvOptions *group = mv_session_get_group (session, g->data);
    JsonObject *object = mv_pack_get_object (pack, groups, g->data);
    g_autoptr (GList) options = group && object ? json_object_get_members (object) : NULL;

    if (group == NULL)
      g_string_append_printf (unknown, ", %s", (char *) g->data);
    for (const GList *o = options; o != NULL; o = o->next)
      if (!is_known (pack, object, mv_options_find_spec (group, o->data)) && pack->fault == NULL)
        g_string_append_printf (unknown, ", %s.%s", (char *) g->data, (char *) o->data);
    g_clear_pointer (&pack->fault, g_free);
  }
  if (unknown->len == 0)
    return NULL;

  g_autofree char *excerpt = mv_input_excerpt (unknown->str + 2);

  return g_strdup_printf (_ ("The project has settings that this version of MvNet lacks (%s). "
                             "Saving it here drops them"),
                          excerpt);
}

static void
forgive_option (MvPack *pack, MvOptions *group, const MvOptionSpec *spec)
{
  if (g_str_equal (spec->name, "positions"))
    mv_pack_forgive (pack, _ ("the positions of the layout “%s”"), mv_options_get_name (group));
  else
    mv_pack_forgive (pack, _ ("the setting “%s” (%s.%s)"), _ (spec->label),
                     mv_options_get_name (group), spec->name);
}

static void
unpack_group (MvPack *pack, JsonObject *groups, MvOptions *group, const MvNetwork *network)
{
  g_autoptr (MvBitset) none = mv_bitset_new (network->n_nodes);
  const char *name = mv_options_get_name (group);
  JsonObject *object = mv_pack_has (groups, name) ? mv_pack_get_object (pack, groups, name) : NULL;
  gboolean of_selection = g_str_equal (name, MV_SELECTION);

  mv_pack_forgive (pack, _ ("the settings “%s”"), name);
  if (of_selection)
    g_object_set (group, "nodes", none, NULL);
  for (guint i = 0; object != NULL && i < mv_options_count (group); i++) {
    const MvOptionSpec *spec = mv_options_get_spec (group, i);

    if (g_str_equal (name, MV_DATA) && g_str_equal (spec->name, "network")) {
      g_object_set (group, "network", network, NULL);
    } else if (json_object_has_member (object, spec->name)) {
      if (of_selection && g_str_equal (spec->name, "nodes"))
        mv_pack_check (pack, mv_pack_has (object, "nodes"), "nodes");
      mv_unpack_option (pack, object, group, spec, network->n_nodes);
      forgive_option (pack, group, spec);
    }
  }
}

/* Fills copies of the groups, so that a fault leaves the session as it was. NULL without nodes. */
static GPtrArray *
unpack_groups (MvPack *pack, MvSession *session, JsonObject *groups)
{
  g_autofree char *note = groups ? describe_unknown (session, groups) : NULL;
  JsonObject *data = mv_pack_get_object (pack, groups, MV_DATA);
  g_autoptr (MvNetwork) network = mv_unpack_network (
      pack, mv_pack_get_object (pack, data, "network"), (const char *[]){ note, NULL });
  GPtrArray *copies = network ? mv_session_copy_groups (session) : NULL;

  for (guint g = 0; copies != NULL && g < copies->len; g++)
    unpack_group (pack, groups, copies->pdata[g], network);
  return copies;
}

static void
restore (MvSession *session, const GPtrArray *copies)
{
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
  for (MV_EACH_POINTER (MvOptions, group, groups)) {
    const char *name = mv_options_get_name (group);
    JsonObject *object = mv_pack_has (shown, name) ? mv_pack_get_object (pack, shown, name) : NULL;

    for (guint i = 0; object != NULL && i < mv_options_count (group); i++) {
      const MvOptionSpec *spec = mv_options_get_spec (group, i);

      if (mv_remap_can (G_VALUE_TYPE (mv_options_peek (group, spec->name))) &&
          mv_pack_has (object, spec->name))
        mv_unpack_option (pack, object, group, spec, n_nodes);
      g_clear_pointer (&pack->fault, g_free);
    }
  }
  mv_session_end_restore (session);
}

static JsonObject *
parse (JsonParser *parser, const GString *json)
{
  JsonNode *root =
      is_tame_json (json) && json_parser_load_from_data (parser, json->str, json->len, NULL)
          ? json_parser_get_root (parser)
          : NULL;

  return root != NULL && JSON_NODE_HOLDS_OBJECT (root) ? json_node_get_object (root) : NULL;
}

/* Arrays that failed the zip's checksum count only if they pass their own. */
static void
distrust_arrays (MvPack *pack, JsonObject *top)
{
  JsonNode *sums = top ? json_object_get_member (top, "checksums") : NULL;

  pack->checksums =
      sums && JSON_NODE_HOLDS_OBJECT (sums) ? json_node_dup_object (sums) : json_object_new ();
}

static char *
describe_losses (const GPtrArray *losses)
{
  /* Translators: follows "Lost: " */
  GString *text = g_string_new (losses->len > 0 ? NULL : _ ("nothing"));
  guint n_more = losses->len - MIN (losses->len, MAX_NAMED_LOSSES);

  for (guint i = 0; i < losses->len - n_more; i++)
    g_string_append_printf (text, i > 0 ? ", %s" : "%s", (char *) losses->pdata[i]);
  if (n_more > 0)
    g_string_append_printf (text, ngettext (" and %u more part", " and %u more parts", n_more),
                            n_more);
  return g_string_free (text, FALSE);
}

static gboolean
report_damage (const MvPack *pack, const GError *cause, const char *file, GError **error)
{
  const char *fault = pack->first_fault ? pack->first_fault : pack->fault;
  g_autofree char *part = fault ? mv_input_excerpt (fault) : NULL;
  g_autofree char *losses = describe_losses (pack->losses);
  g_autofree char *reason =
      cause ? g_strdup (cause->message)
            : g_strdup_printf (_ ("its part “%s” is missing or not valid"), part);

  if (pack->fault != NULL)
    return mv_input_error (error, file, 0, _ ("The project is damaged: %s"), reason);
  mv_input_error (error, file, 0, _ ("The project is damaged: %s. Lost: %s. The rest is intact"),
                  reason, losses);
  if (error != NULL)
    (*error)->code = MV_ERROR_DAMAGED;
  return FALSE;
}

static gboolean
load (MvSession *session, const char *path, gboolean salvaging, const MvProgress *progress,
      GError **error)
{
  g_auto (MvPack) pack = { g_string_new (NULL), .progress = progress,
                           .losses = g_ptr_array_new_with_free_func (g_free) };
  g_autoptr (GString) json = g_string_new (NULL), spare = g_string_new (NULL);
  g_autoptr (JsonParser) parser = json_parser_new ();
  g_autoptr (GError) cause = NULL;
  g_autofree char *file = g_filename_display_name (path);
  gboolean whole[N_ENTRIES] = { FALSE };

  if (g_access (path, R_OK) != 0)
    return mv_input_error (error, file, 0, "%s", g_strerror (errno));
  mv_zip_read (path, mv_project_entries, (GString *[]){ json, pack.arrays, spare }, whole, progress,
               &cause);

  JsonObject *top = whole[JSON] || whole[SPARE] ? parse (parser, whole[JSON] ? json : spare) : NULL;

  mv_pack_check (&pack, top != NULL, mv_project_entries[JSON]);
  mv_pack_check (&pack, g_strcmp0 (mv_pack_get_string (&pack, top, "format"), "mvnet") == 0,
                 "format");

  int version = (int) mv_pack_get_int (&pack, top, "version", 1, G_MAXINT);

  if (version > MV_PROJECT_VERSION)
    return mv_input_error (error, file, 0,
                           _ ("The project was saved by a newer MvNet, in format version %d. This "
                              "one reads up to version %d, so please upgrade"),
                           version, MV_PROJECT_VERSION);
  if (!whole[ARRAYS] && pack.fault == NULL) {
    mv_zip_scrape (path, mv_project_entries[ARRAYS], pack.arrays, progress);
    distrust_arrays (&pack, top);
  }

  g_autoptr (GPtrArray) copies =
      unpack_groups (&pack, session, mv_pack_get_object (&pack, top, "groups"));
  gboolean damaged = cause != NULL || pack.losses->len > 0;

  if (mv_progress_is_cancelled (progress))
    return mv_cancelled_error (error);
  if (copies == NULL || (damaged && !salvaging))
    return report_damage (&pack, cause, file, error);
  pack.progress = NULL;
  restore (session, copies);
  if (mv_pack_has (top, "shown"))
    restore_shown (&pack, session, mv_pack_get_object (&pack, top, "shown"));
  return TRUE;
}

gboolean
mv_project_read (MvSession *session, const char *path, MvProgress *progress, GError **error)
{
  return load (session, path, FALSE, progress, error);
}

gboolean
mv_project_salvage (MvSession *session, const char *path, MvProgress *progress, GError **error)
{
  return load (session, path, TRUE, progress, error);
}
