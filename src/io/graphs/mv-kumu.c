/* Kumu's JSON: a project as it is exported, or a blueprint, whose connections may name labels. */
#include "io/graphs/mv-graph-readers.h"

#include "io/graphs/mv-json-fields.h"
#include "model/util/mv-parse.h"

gboolean
mv_kumu_recognise (const MvSource *source)
{
  MvJson root;

  return strstr (source->text, "\"connections\"") != NULL &&
         strstr (source->text, "\"elements\"") != NULL && mv_json_open (source, &root, NULL) &&
         mv_json_is (mv_json_get (root, "connections"), '[') &&
         mv_json_is (mv_json_get (root, "elements"), '[');
}

/* Kumu ignores the case of a field's name. */
static char *
dup_field (MvJson item, const char *name)
{
  g_autoptr (GString) key = g_string_new (NULL);

  MV_JSON_FOREACH (member, item, key)
    if (g_ascii_strcasecmp (key->str, name) == 0)
      return mv_json_dup_text (member.value);
  return NULL;
}

/* `own` names the fields that are no attributes. Flags of the drawing count only where they are
 * set.
 */
static void
set_fields (MvBuilder *builder, MvOwner owner, MvJson item, const char *own)
{
  g_autoptr (GString) key = g_string_new (NULL);

  MV_JSON_FOREACH (member, item, key) {
    if (g_str_equal (key->str, "attributes") && mv_json_is (member.value, '{'))
      set_fields (builder, owner, member.value, "");
    else if (!mv_parse_is_one_of (key->str, own) &&
             !(mv_parse_is_one_of (key->str, "delayed reversed") && mv_json_is (member.value, 'f')))
      mv_json_set (builder, owner, key->str, member.value);
  }
}

static void
add_element (MvBuilder *builder, MvJson element, GHashTable *labels)
{
  g_autofree char *internal = dup_field (element, "_id"), *id = dup_field (element, "id"),
                  *label = dup_field (element, "label");
  MvOwner owner = mv_builder_add_node (builder,
                                       internal ? internal
                                       : id     ? id
                                                : label,
                                       element.line);

  if (label != NULL && owner.row != MV_NONE)
    g_hash_table_insert (labels, g_utf8_casefold (label, -1),
                         (gpointer) mv_dictionary_get (builder->pending->ids, owner.row));
  set_fields (builder, owner, element, internal ? "_id" : "id");
}

static const char *
find_end (const MvBuilder *builder, GHashTable *labels, const char *name)
{
  if (name == NULL || mv_dictionary_find (builder->pending->ids, name) != MV_NONE)
    return name;

  g_autofree char *label = g_utf8_casefold (name, -1);
  const char *id = g_hash_table_lookup (labels, label);

  return id ? id : name;
}

static void
add_connection (MvBuilder *builder, MvJson connection, GHashTable *labels)
{
  g_autofree char *from = dup_field (connection, "from"), *to = dup_field (connection, "to"),
                  *direction = dup_field (connection, "direction");
  MvOwner owner = mv_builder_add_edge (
      builder, find_end (builder, labels, from), find_end (builder, labels, to),
      direction == NULL || !mv_parse_is_one_of (direction, "undirected mutual"), connection.line);

  set_fields (builder, owner, connection, "_id id from to direction");
}

/* Where the first map has put the elements. Its y points down. */
static void
set_positions (MvBuilder *builder, MvJson map)
{
  MvJson places = mv_json_get (map, "elements");

  MV_JSON_FOREACH (place, places, NULL) {
    g_autofree char *id = dup_field (place.value, "element");
    MvJson position = mv_json_get (place.value, "position");
    MvOwner owner = { MV_DOMAIN_NODES, mv_dictionary_find (builder->pending->ids, id ? id : ""),
                      place.value.line };

    mv_builder_draw_number (builder, owner, "x", mv_json_get_number (mv_json_get (position, "x")));
    mv_builder_draw_number (builder, owner, "y", -mv_json_get_number (mv_json_get (position, "y")));
  }
}

gboolean
mv_kumu_read (MvPendingNetwork *pending, const MvSource *source, MvProgress *progress,
              GError **error)
{
  GError *cause = NULL;
  g_autoptr (MvBuilder) builder = mv_builder_new (pending, source->name, &cause);
  g_autoptr (GHashTable) labels = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  MvJson root;

  if (!mv_json_open (source, &root, &cause))
    return mv_builder_finish (builder, error);

  MvJson elements = mv_json_get (root, "elements"), connections = mv_json_get (root, "connections"),
         maps = mv_json_get (root, "maps");

  MV_JSON_FOREACH (element, elements, NULL)
    if (mv_json_proceed (builder, source, element.value, progress))
      add_element (builder, element.value, labels);
  MV_JSON_FOREACH (connection, connections, NULL)
    if (mv_json_proceed (builder, source, connection.value, progress))
      add_connection (builder, connection.value, labels);
  MV_JSON_FOREACH (map, maps, NULL)
    if (cause == NULL) {
      set_positions (builder, map.value);
      break;
    }
  return mv_builder_finish (builder, error);
}
