/* Setting a session's options from KEY=VALUE text. */
#include "model/session/mv-session.h"
#include "model/util/mv-error.h"
#include "model/util/mv-parse.h"
#include "model/util/mv-suggest.h"

#include <glib/gi18n.h>

static const char *
shown_layout (MvSession *self)
{
  return mv_options_get_string (mv_session_get_group (self, MV_APPEARANCE), "layout");
}

static MvOptions *
find_owner (MvSession *self, const char *group_name, const char *name)
{
  const char *const order[] = { shown_layout (self), MV_APPEARANCE, MV_DATA,     MV_SCATTER,
                                MV_KMEANS,           MV_PANELS,     MV_PROFILES, MV_EDGES };

  for (guint i = 0; i < (group_name ? 1 : G_N_ELEMENTS (order)); i++) {
    MvOptions *group = mv_session_get_group (self, group_name ? group_name : order[i]);

    if (group != NULL && mv_options_find_spec (group, name) != NULL)
      return group;
  }

  const GPtrArray *groups = mv_session_get_groups (self);

  /* Then any other group, except the layouts that are not shown and the two cameras. */
  for (guint i = 0; i < groups->len && group_name == NULL; i++)
    if (mv_options_find_spec (groups->pdata[i], name) != NULL &&
        mv_options_find_spec (groups->pdata[i], "positions") == NULL &&
        mv_options_find_spec (groups->pdata[i], "span") == NULL)
      return groups->pdata[i];
  return NULL;
}

static void
list_keys (MvOptions *group, GString *out)
{
  for (guint i = 0; group != NULL && i < mv_options_count (group); i++) {
    const MvOptionSpec *spec = mv_options_get_spec (group, i);

    if (spec->type != MV_OPTION_BOXED)
      g_string_append_printf (out, out->len > 0 ? ", %s" : "%s", spec->name);
  }
}

/* A layout that has the setting but is not shown, or NULL. */
static const char *
find_other_layout (MvSession *self, const char *name)
{
  const GPtrArray *groups = mv_session_get_groups (self);

  for (guint i = 0; i < groups->len; i++)
    if (mv_options_find_spec (groups->pdata[i], "positions") != NULL &&
        mv_options_find_spec (groups->pdata[i], name) != NULL)
      return mv_options_get_name (groups->pdata[i]);
  return NULL;
}

static const char *
suggest_key (MvSession *self, const char *group_name, const char *name)
{
  const GPtrArray *groups = mv_session_get_groups (self);
  g_autoptr (GPtrArray) keys = g_ptr_array_new ();

  for (guint i = 0; i < groups->len; i++)
    for (guint k = 0; k < mv_options_count (groups->pdata[i]); k++) {
      const MvOptionSpec *spec = mv_options_get_spec (groups->pdata[i], k);

      if (spec->type != MV_OPTION_BOXED && find_owner (self, group_name, spec->name) != NULL)
        g_ptr_array_add (keys, (gpointer) spec->name);
    }
  g_ptr_array_add (keys, NULL);
  return mv_suggest_name (name, (const char *const *) keys->pdata);
}

static gboolean
refuse_key (MvSession *self, const char *key, const char *group_name, const char *name,
            GError **error)
{
  const char *layout = group_name ? NULL : find_other_layout (self, name);
  g_autoptr (GString) keys = g_string_new (NULL);

  if (layout != NULL)
    return mv_usage_error (error,
                           _ ("There is no setting “%s” in the layout “%s”, but there is in “%s”"),
                           key, shown_layout (self), layout);
  list_keys (mv_session_get_group (self, shown_layout (self)), keys);
  list_keys (mv_session_get_group (self, MV_APPEARANCE), keys);
  return mv_suggest_error (error, suggest_key (self, group_name, name),
                           _ ("There is no setting “%s”. This layout and the appearance have: %s"),
                           key, keys->str);
}

static gboolean
check_column (MvSession *self, const MvOptionSpec *spec, const char *name, GError **error)
{
  const MvSnapshot *snapshot = mv_session_get_snapshot (self);
  gboolean of_nodes = spec->type != MV_OPTION_EDGE_COLUMN;
  const MvColumn *column = of_nodes ? mv_network_find_column (snapshot->network, name)
                                    : mv_table_find (snapshot->network->edges->table, name);

  if (column == NULL && !(of_nodes && mv_snapshot_names_clusters (snapshot, name)))
    return mv_suggest_error (error,
                             mv_suggest_column (name, of_nodes ? snapshot->network->nodes
                                                               : snapshot->network->edges->table),
                             of_nodes ? _ ("“%s”: the nodes have no column “%s”")
                                      : _ ("“%s”: the edges have no column “%s”"),
                             spec->name, name);

  MvKind kind = column ? column->kind : MV_KIND_CATEGORY;

  if (spec->kinds != 0 && !(spec->kinds & MV_KIND_BIT (kind)))
    return mv_usage_error (error, _ ("“%s” cannot use “%s”, which is a %s column"), spec->name,
                           name, mv_kind_get_id (kind));
  return TRUE;
}

/* Names that have kinds are node columns, unless they end in a wildcard. A text that has kinds is a
 * list of numbers or dates. */
static gboolean
check_list (MvSession *self, const MvOptionSpec *spec, const char *text, GError **error)
{
  g_auto (GStrv) items = g_strsplit (text, ",", -1);
  double value;

  for (char **item = items; *item != NULL; item++) {
    if (spec->type == MV_OPTION_NAMES && !g_str_has_suffix (*item, "*") &&
        !check_column (self, spec, *item, error))
      return FALSE;
    if (spec->type == MV_OPTION_TEXT && !mv_parse_number (*item, MV_NUMBER_PLAIN, &value) &&
        !mv_parse_date (*item, TRUE, &value))
      return mv_usage_error (error, _ ("“%s” takes numbers or dates separated by commas, not “%s”"),
                             spec->name, *item);
  }
  return TRUE;
}

gboolean
mv_session_set_from_text (MvSession *self, const char *key, const char *text, GError **error)
{
  const char *dot = strchr (key, '.');
  g_autofree char *group_name = dot ? g_strndup (key, dot - key) : NULL;
  const char *name = dot ? dot + 1 : key;

  if (g_str_equal (name, "color"))
    name = "colour";

  MvOptions *group = find_owner (self, group_name, name);

  if (group == NULL)
    return refuse_key (self, key, group_name, name, error);

  const MvOptionSpec *spec = mv_options_find_spec (group, name);
  gboolean names_column =
      spec->type == MV_OPTION_NODE_COLUMN || spec->type == MV_OPTION_EDGE_COLUMN;

  if (names_column && *text != '\0' && !check_column (self, spec, text, error))
    return FALSE;
  if (!names_column && spec->kinds != 0 && !check_list (self, spec, text, error))
    return FALSE;
  if (spec->change == MV_CHANGE_METHOD) {
    MvOptions *layout = mv_session_get_group (self, text);

    if (layout == NULL || mv_options_find_spec (layout, "positions") == NULL)
      return mv_usage_error (error, _ ("There is no layout “%s”"), text);
  }
  return mv_options_parse (group, spec, text, error);
}
