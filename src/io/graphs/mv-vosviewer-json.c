/* VOSviewer's JSON: items and undirected links under "network". */
#include "io/graphs/mv-graph-readers.h"

#include "io/graphs/mv-json-fields.h"

gboolean
mv_vosviewer_json_recognise (const MvSource *source)
{
  MvJson root;

  return strstr (source->text, "\"network\"") != NULL &&
         strstr (source->text, "\"items\"") != NULL && mv_json_open (source, &root, NULL) &&
         mv_json_is (mv_json_get (mv_json_get (root, "network"), "items"), '[');
}

/* Weights and scores are named as in VOSviewer's map files: weight<Citations>. */
static void
add_item (MvBuilder *builder, MvJson item)
{
  MvJson own_id = mv_json_get (item, "id");
  g_autofree char *id = mv_json_dup_text (own_id.text ? own_id : mv_json_get (item, "label"));
  g_autoptr (GString) key = g_string_new (NULL), inner = g_string_new (NULL);
  MvOwner owner = mv_builder_add_node (builder, id, item.line);

  MV_JSON_FOREACH (member, item, key) {
    if (g_str_equal (key->str, "x") || g_str_equal (key->str, "y")) {
      mv_builder_draw_number (builder, owner, key->str, mv_json_get_number (member.value));
    } else if (g_str_equal (key->str, "weights") || g_str_equal (key->str, "scores")) {
      MV_JSON_FOREACH (part, member.value, inner) {
        g_autofree char *name =
            g_strdup_printf ("%.*s<%s>", (int) key->len - 1, key->str, inner->str);

        mv_json_set (builder, owner, name, part.value);
      }
    } else if (!g_str_equal (key->str, "id")) {
      mv_json_set (builder, owner, key->str, member.value);
    }
  }
}

static void
add_link (MvBuilder *builder, MvJson link)
{
  g_autofree char *source = mv_json_dup_text (mv_json_get (link, "source_id")),
                  *target = mv_json_dup_text (mv_json_get (link, "target_id")),
                  *strength = mv_json_dup_text (mv_json_get (link, "strength"));
  g_autoptr (GString) key = g_string_new (NULL);
  MvOwner owner = mv_builder_add_edge (builder, source, target, FALSE, link.line);

  mv_builder_set_own (builder, owner, "weight", strength);
  MV_JSON_FOREACH (member, link, key)
    if (!g_strv_contains ((const char *[]){ "source_id", "target_id", "strength", NULL }, key->str))
      mv_json_set (builder, owner, key->str, member.value);
}

gboolean
mv_vosviewer_json_read (MvPendingNetwork *pending, const MvSource *source, MvProgress *progress,
                        GError **error)
{
  GError *cause = NULL;
  g_autoptr (MvBuilder) builder = mv_builder_new (pending, source->name, &cause);
  MvJson root;

  if (!mv_json_open (source, &root, &cause))
    return mv_builder_finish (builder, error);

  MvJson network = mv_json_get (root, "network");
  MvJson items = mv_json_get (network, "items"), links = mv_json_get (network, "links");

  MV_JSON_FOREACH (item, items, NULL)
    if (mv_json_proceed (builder, source, item.value, progress))
      add_item (builder, item.value);
  MV_JSON_FOREACH (link, links, NULL)
    if (mv_json_proceed (builder, source, link.value, progress))
      add_link (builder, link.value);
  mv_builder_fill_weights (builder);
  return mv_builder_finish (builder, error);
}
