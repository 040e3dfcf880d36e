#include "io/graphs/mv-graph-readers.h"

#include "io/graphs/mv-builder.h"
#include "io/source/mv-xml.h"
#include "model/util/mv-parse.h"

#include <glib/gi18n.h>
#include <math.h>

/* Where an element stands. */
typedef struct {
  gboolean directed;
  gboolean in_graph;
  gboolean is_group; /* a box of yEd's round other nodes, whose size means nothing */
  guint parent;      /* the node that holds the present graph, or MV_NONE */
  MvOwner owner;     /* that <data> belongs to */
  MvGraphKey *key;   /* that <default> belongs to */
} Context;

typedef struct {
  MvXml xml;
  MvBuilder *builder;
  GString *text; /* of the <data> at hand */
  MvTally hyperedges, ports, locators;
} Reader;

/* yEd gives a corner, and its y points down. */
static void
read_yed_box (Reader *self, const Context *context, const char *const names[4])
{
  double box[4];

  for (guint i = 0; i < 4; i++)
    box[i] = mv_number_or_nan (mv_xml_get (&self->xml, names[i]));
  mv_builder_draw_number (self->builder, context->owner, "x", box[0] + box[2] / 2);
  mv_builder_draw_number (self->builder, context->owner, "y", -(box[1] + box[3] / 2));
  if (!context->is_group)
    mv_builder_draw_number (self->builder, context->owner, "size",
                            round (sqrt (box[2] * box[3]) * 10) / 10);
}

static void
read_yed_element (Reader *self, const Context *context)
{
  MvXml *xml = &self->xml;
  gboolean of_node = context->owner.domain == MV_DOMAIN_NODES;

  if (mv_parse_is_one_of (mv_xml_get_name (xml), "NodeLabel EdgeLabel Label.Text")) {
    g_autofree char *label = mv_xml_read_text (xml);

    mv_builder_set_own (self->builder, context->owner, "label", label);
  } else if (mv_xml_is (xml, "Label")) {
    mv_builder_set_own (self->builder, context->owner, "label", mv_xml_get (xml, "Text"));
  } else if (mv_xml_is (xml, "Geometry")) {
    read_yed_box (self, context, (const char *[]){ "x", "y", "width", "height" });
  } else if (mv_xml_is (xml, "RectD") && of_node) {
    read_yed_box (self, context, (const char *[]){ "X", "Y", "Width", "Height" });
  } else if (mv_xml_is (xml, of_node ? "Fill" : "LineStyle")) {
    mv_builder_draw (self->builder, context->owner, "color", mv_xml_get (xml, "color"));
    mv_builder_draw (self->builder, context->owner, "width", mv_xml_get (xml, "width"));
  }
}

static void
read_data (Reader *self, Context *context)
{
  MvXml *xml = &self->xml;
  gboolean padded = g_strcmp0 (mv_xml_get (xml, "space"), "preserve") == 0;

  context->owner.line = mv_xml_get_line (xml);

  MvCells *cells = mv_builder_find_key (self->builder, context->owner, mv_xml_get (xml, "key"));

  self->text->len = 0;
  for (int depth = mv_xml_get_depth (xml); mv_xml_next_node (xml, depth);) {
    if (!mv_xml_at_element (xml))
      mv_xml_copy_text (xml, self->text);
    else if (mv_xml_is (xml, MV_XML_NOTE))
      padded = TRUE;
    else
      read_yed_element (self, context);
  }

  MvTextSpan text = { self->text->str, self->text->len };

  while (!padded && text.length > 0 && g_ascii_isspace (text.start[text.length - 1]))
    text.length--;
  while (!padded && text.length > 0 && g_ascii_isspace (*text.start))
    text = (MvTextSpan){ text.start + 1, text.length - 1 };
  if (cells != NULL)
    mv_builder_set_later (self->builder, context->owner, cells, text);
}

static void
start_key (Reader *self, Context *context)
{
  MvGraphKey *key = context->key =
      mv_builder_declare (self->builder, NULL, mv_xml_get_line (&self->xml));

  key->id = g_strdup (mv_xml_get (&self->xml, "id"));
  key->name = g_strdup (mv_xml_get (&self->xml, "attr.name"));
  key->domain = g_strdup (mv_xml_get (&self->xml, "for"));
  key->type = g_strdup (mv_xml_get (&self->xml, "attr.type"));
  mv_graph_key_set_purpose (key, mv_xml_get (&self->xml, "kind"), mv_xml_get (&self->xml, "role"));
}

static void
start_graph (Reader *self, Context *context)
{
  const char *direction = mv_xml_get (&self->xml, "edgedefault");

  if (direction != NULL)
    context->directed = !mv_parse_is_one_of (direction, "undirected");
  if (!context->in_graph)
    mv_builder_start_graph (self->builder, mv_xml_get (&self->xml, "id"));
  context->in_graph = TRUE;
  context->parent = context->owner.domain == MV_DOMAIN_NODES ? context->owner.row : MV_NONE;
  context->owner.row = MV_NONE;
}

static void
start_node (Reader *self, Context *context)
{
  const MvXml *xml = &self->xml;

  context->owner =
      mv_builder_add_node (self->builder, mv_xml_get (xml, "id"), mv_xml_get_line (xml));
  context->is_group = g_strcmp0 (mv_xml_get (xml, "yfiles.foldertype"), "group") == 0;
  mv_builder_set_own (self->builder, context->owner, "labels", mv_xml_get (xml, "labels"));
  if (context->parent != MV_NONE)
    mv_builder_set_own (self->builder, context->owner, "parent",
                        mv_dictionary_get (self->builder->pending->ids, context->parent));
}

static void
start_edge (Reader *self, Context *context)
{
  static const char *const kept[] = { "label", "sourceport", "targetport" };
  const MvXml *xml = &self->xml;
  const char *direction = mv_xml_get (xml, "directed");
  double directed;

  if (direction == NULL || !mv_parse_boolean (direction, &directed))
    directed = context->directed;
  context->owner =
      mv_builder_add_edge (self->builder, mv_xml_get (xml, "source"), mv_xml_get (xml, "target"),
                           directed != 0, mv_xml_get_line (xml));
  for (guint i = 0; i < G_N_ELEMENTS (kept); i++)
    mv_builder_set_own (self->builder, context->owner, kept[i], mv_xml_get (xml, kept[i]));
}

/* Reads the element at hand and all inside it. MvXml bounds the depth. */
static void
read_element (Reader *self, Context context)
{
  MvXml *xml = &self->xml;

  if (mv_xml_is (xml, "data") && context.owner.row != MV_NONE) {
    read_data (self, &context);
    return;
  }
  if (mv_xml_is (xml, "default") && context.key != NULL && context.key->fallback == NULL) {
    context.key->fallback = mv_xml_read_text (xml);
    return;
  }
  if (mv_xml_is (xml, "desc")) {
    g_autofree char *description = mv_xml_read_text (xml);

    mv_builder_set_own (self->builder, context.owner, "description", description);
    return;
  }
  if (mv_xml_is (xml, MV_XML_NOTE) && context.key != NULL) {
    mv_graph_key_set_purpose (context.key, mv_xml_get (xml, "kind"), mv_xml_get (xml, "role"));
    return;
  }
  if (mv_xml_is (xml, "node")) {
    start_node (self, &context);
  } else if (mv_xml_is (xml, "edge")) {
    start_edge (self, &context);
  } else if (mv_xml_is (xml, "graph")) {
    start_graph (self, &context);
  } else if (mv_xml_is (xml, "key")) {
    start_key (self, &context);
  } else if (!mv_xml_is (xml, "graphml")) {
    MvTally *lost = mv_xml_is (xml, "hyperedge")                               ? &self->hyperedges
                    : mv_xml_is (xml, "port")                                  ? &self->ports
                    : mv_xml_is (xml, "locator") || mv_xml_is (xml, "include") ? &self->locators
                                                                               : NULL;

    if (lost != NULL)
      mv_tally_add (lost, mv_xml_get_line (xml));
    mv_xml_skip (xml);
    return;
  }
  for (int depth = mv_xml_get_depth (xml); mv_xml_next_element (xml, depth);)
    read_element (self, context);
}

gboolean
mv_graphml_read (MvPendingNetwork *pending, const MvSource *source, MvProgress *progress,
                 GError **error)
{
  g_autoptr (GString) text = g_string_new (NULL);
  Reader self = { .text = text };
  g_autoptr (MvBuilder) builder = self.builder =
      mv_builder_new (pending, source->name, &self.xml.error);
  gboolean rooted = mv_xml_open (&self.xml, source, progress);

  if (rooted && mv_xml_is (&self.xml, "graphml"))
    read_element (&self, (Context){ TRUE, .parent = MV_NONE, .owner.row = MV_NONE });
  else if (rooted)
    mv_input_error (&self.xml.error, source->name, mv_xml_get_line (&self.xml),
                    _ ("This XML starts with <%s>, so it is neither GraphML nor GEXF nor XGMML. "
                       "Export the network as one of those, or as CSV"),
                    mv_xml_get_name (&self.xml));
  if (!mv_xml_close (&self.xml, error))
    return FALSE;
  if (builder->graph_names->len == 0)
    return mv_input_error (error, source->name, 0, _ ("The document has no <graph>"));
  if (!mv_builder_finish (builder, error))
    return FALSE;
  mv_tally_report (&self.hyperedges, pending->warnings, source->name,
                   _ ("Skipped, because hyperedges are not supported"));
  mv_tally_report (&self.ports, pending->warnings, source->name,
                   _ ("Ports are not supported, so their edges go to the node itself"));
  mv_tally_report (&self.locators, pending->warnings, source->name,
                   _ ("Skipped, because it points to another document"));
  return TRUE;
}
