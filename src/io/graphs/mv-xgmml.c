/* XGMML, as its draft 1.0 defines it and as Cytoscape 2 and 3 write it. */
#include "io/graphs/mv-graph-readers.h"

#include "io/graphs/mv-builder.h"
#include "io/source/mv-xml.h"
#include "model/util/mv-parse.h"

#include <math.h>

typedef struct {
  MvXml xml;
  MvBuilder *builder;
  GHashTable *parents; /* the id of the group of each node that a group names */
} Reader;

static void read_graph (Reader *self, gboolean directed, const char *parent);

/* Other languages have the root <graph> too, and GraphML's <data> would be lost. */
gboolean
mv_xgmml_recognise (const MvSource *source)
{
  const char *text = source->text;

  return strstr (text, "XGMML") != NULL || strstr (text, "xgmml") != NULL ||
         (strstr (text, "<node ") != NULL && strstr (text, "<data ") == NULL &&
          (strstr (text, "<att ") != NULL || strstr (text, " source=") != NULL));
}

static gboolean
get_flag (const MvXml *xml, const char *attribute, gboolean fallback)
{
  const char *text = mv_xml_get (xml, attribute);

  return text ? mv_parse_is_one_of (text, "1 true") : fallback;
}

static void
read_graphics (Reader *self, MvOwner owner)
{
  MvXml *xml = &self->xml;
  MvBuilder *builder = self->builder;

  mv_builder_draw (builder, owner, "color", mv_xml_get (xml, "fill"));
  if (owner.domain == MV_DOMAIN_EDGES) {
    mv_builder_draw (builder, owner, "width", mv_xml_get (xml, "width"));
    mv_xml_skip (xml);
    return;
  }

  double area = mv_number_or_nan (mv_xml_get (xml, "w")) * mv_number_or_nan (mv_xml_get (xml, "h"));
  int depth = mv_xml_get_depth (xml);

  mv_builder_draw_number (builder, owner, "size", round (sqrt (area) * 10) / 10);
  do {
    if (mv_xml_is (xml, "graphics") || mv_xml_is (xml, "center")) {
      mv_builder_draw_number (builder, owner, "x", mv_number_or_nan (mv_xml_get (xml, "x")));
      mv_builder_draw_number (builder, owner, "y", -mv_number_or_nan (mv_xml_get (xml, "y")));
    }
  } while (mv_xml_next_element (xml, depth));
}

/* An <att> holds a value, a list of <att>s, or the graph of a group's members. Cytoscape's hidden
 * ones are its own notes. */
static void
read_att (Reader *self, MvOwner owner, gboolean directed, const char *id)
{
  MvXml *xml = &self->xml;
  g_autofree char *name = g_strdup (mv_xml_get (xml, "name")),
                  *type = g_strdup (mv_xml_get (xml, "type"));
  g_autoptr (GString) value = g_string_new (mv_xml_get (xml, "value"));
  gboolean hidden = get_flag (xml, "hidden", FALSE), is_list = FALSE;

  for (int depth = mv_xml_get_depth (xml); mv_xml_next_element (xml, depth);) {
    if (mv_xml_is (xml, "graph")) {
      read_graph (self, directed, id);
    } else if (mv_xml_get (xml, "value") != NULL) {
      g_string_append_printf (value, value->len > 0 ? ";%s" : "%s", mv_xml_get (xml, "value"));
      is_list = TRUE;
    }
  }
  if (hidden || name == NULL || value->len == 0 || owner.row == MV_NONE ||
      g_str_has_prefix (name, "__"))
    return;
  if (g_strcmp0 (type, "string") == 0)
    mv_builder_declare_type (self->builder, owner.domain, name, type);

  MvCells *cells = mv_builder_set (self->builder, owner, name, value->str);

  if (cells != NULL && is_list)
    cells->kind = MV_KIND_TAGS;
  if (cells != NULL && g_str_equal (name, "selected"))
    cells->role = MV_ROLE_VISUAL;
}

static void
read_item (Reader *self, gboolean directed, const char *parent)
{
  MvXml *xml = &self->xml;
  MvBuilder *builder = self->builder;
  gboolean is_node = mv_xml_is (xml, "node");
  const char *link = mv_xml_get (xml, "href"), *label = mv_xml_get (xml, "label");
  g_autofree char *id = g_strdup (mv_xml_get (xml, "id") ? mv_xml_get (xml, "id") : label);

  /* It only names one that is defined elsewhere. */
  if (link != NULL && *link == '#' && mv_xml_get (xml, "id") == NULL) {
    if (is_node && parent != NULL)
      g_hash_table_insert (self->parents, g_strdup (link + 1), g_strdup (parent));
    mv_xml_skip (xml);
    return;
  }

  MvOwner owner =
      is_node
          ? mv_builder_add_node (builder, id, mv_xml_get_line (xml))
          : mv_builder_add_edge (builder, mv_xml_get (xml, "source"), mv_xml_get (xml, "target"),
                                 get_flag (xml, "directed", directed), mv_xml_get_line (xml));

  mv_builder_set_own (builder, owner, "label", label);
  mv_builder_set_own (builder, owner, "weight", mv_xml_get (xml, "weight"));
  if (is_node) {
    mv_builder_set_own (builder, owner, "parent", parent);
    if (g_strcmp0 (mv_xml_get (xml, "name"), "base") != 0)
      mv_builder_set (builder, owner, "name", mv_xml_get (xml, "name"));
  }
  for (int depth = mv_xml_get_depth (xml); mv_xml_next_element (xml, depth);)
    if (mv_xml_is (xml, "att"))
      read_att (self, owner, directed, is_node ? id : NULL);
    else if (mv_xml_is (xml, "graphics"))
      read_graphics (self, owner);
    else
      mv_xml_skip (xml);
}

/* Cytoscape's sessions keep their networks in the <att>s of an outer graph. */
static void
read_graph (Reader *self, gboolean directed, const char *parent)
{
  MvXml *xml = &self->xml;

  directed = get_flag (xml, "directed", directed);
  for (int depth = mv_xml_get_depth (xml); mv_xml_next_element (xml, depth);)
    if (mv_xml_is (xml, "node") || mv_xml_is (xml, "edge"))
      read_item (self, directed, parent);
    else if (mv_xml_is (xml, "att"))
      read_att (self, (MvOwner){ .row = MV_NONE }, directed, parent);
    else
      mv_xml_skip (xml);
}

gboolean
mv_xgmml_read (MvPendingNetwork *pending, const MvSource *source, MvProgress *progress,
               GError **error)
{
  g_autoptr (GHashTable) parents = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, g_free);
  Reader self = { .parents = parents };
  g_autoptr (MvBuilder) builder = self.builder =
      mv_builder_new (pending, source->name, &self.xml.error);

  if (mv_xml_open (&self.xml, source, progress))
    read_graph (&self, FALSE, NULL);
  for (guint row = 0; g_hash_table_size (parents) > 0 && row < mv_dictionary_size (pending->ids);
       row++)
    mv_builder_set_own (builder, (MvOwner){ MV_DOMAIN_NODES, row }, "parent",
                        g_hash_table_lookup (parents, mv_dictionary_get (pending->ids, row)));
  return mv_xml_close (&self.xml, error) && mv_builder_finish (builder, error);
}
