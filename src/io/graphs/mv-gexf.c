#include "io/graphs/mv-graph-readers.h"

#include "io/graphs/mv-builder.h"
#include "io/source/mv-xml.h"
#include "io/tables/mv-names.h"
#include "model/util/mv-parse.h"

#include <glib/gi18n.h>
#include <math.h>

typedef struct {
  MvXml xml;
  MvBuilder *builder;
  gboolean directed;
  gboolean has_weights;             /* as a declared attribute */
  gboolean skips_look, skips_label; /* of nodes: our files derive them from columns */
  MvTally changing, spells;
} Reader;

static void
read_attributes (Reader *self)
{
  MvXml *xml = &self->xml;
  gboolean of_edges = g_strcmp0 (mv_xml_get (xml, "class"), "edge") == 0;
  MvGraphKey *key = NULL;

  for (int depth = mv_xml_get_depth (xml); mv_xml_next_element (xml, depth);) {
    /* Our files say where the label or the weight stands among the columns. */
    const char *own = mv_xml_is (xml, "own") ? mv_xml_get (xml, "title") : NULL;

    if (own != NULL || mv_xml_is (xml, "attribute")) {
      key = mv_builder_declare (self->builder, own, mv_xml_get_line (xml));
      key->id = own ? key->id : g_strdup (mv_xml_get (xml, "id"));
      key->name = g_strdup (mv_xml_get (xml, "title"));
      key->domain = g_strdup (of_edges ? "edge" : "node");
      key->type = g_strdup (mv_xml_get (xml, "type"));
      key->kind = g_strdup (mv_xml_get (xml, "kind"));
      key->role = g_strdup (mv_xml_get (xml, "role"));
      self->has_weights |= of_edges && key->name != NULL && mv_name_is (key->name, "weight");
    } else if (mv_xml_is (xml, "default") && key != NULL && key->fallback == NULL) {
      key->fallback = mv_xml_read_text (xml);
    }
  }
}

static void
read_value (Reader *self, MvOwner owner)
{
  const char *key = mv_xml_get (&self->xml, "for");
  const MvCells *cells =
      mv_builder_set (self->builder, owner, key ? key : mv_xml_get (&self->xml, "id"),
                      mv_xml_get (&self->xml, "value"));

  if (cells != NULL && cells->cells->len > 1 &&
      g_array_index (cells->cells, MvCodedCell, cells->cells->len - 2).row == owner.row)
    mv_tally_add (&self->changing, owner.line);
}

static void
read_colour (Reader *self, MvOwner owner)
{
  const char *hex = mv_xml_get (&self->xml, "hex");
  guint colour = 0;

  for (guint i = 0; i < 3 && hex == NULL; i++) {
    double part = mv_number_or_nan (mv_xml_get (&self->xml, (const char *[]){ "r", "g", "b" }[i]));

    if (isnan (part))
      return;
    colour = colour << 8 | (guint) CLAMP (part, 0, 255);
  }

  g_autofree char *text = g_strdup_printf ("#%06x", colour);

  mv_builder_draw (self->builder, owner, "color", hex ? hex : text);
}

/* Widens the time from `span[0]` to `span[1]`. Spells stand in order. */
static gboolean
read_span (const Reader *self, char **span)
{
  static const char *const names[2][3] = { { "start", "startopen", "timestamp" },
                                           { "end", "endopen", "timestamp" } };
  gboolean again = span[0] != NULL || span[1] != NULL;

  for (guint side = again; side < 2; side++) {
    g_clear_pointer (&span[side], g_free);
    for (guint i = 0; i < 3 && span[side] == NULL; i++)
      span[side] = g_strdup (mv_xml_get (&self->xml, names[side][i]));
  }
  return again;
}

static MvOwner
start_node (Reader *self, guint parent)
{
  const MvXml *xml = &self->xml;
  MvOwner owner =
      mv_builder_add_node (self->builder, mv_xml_get (xml, "id"), mv_xml_get_line (xml));

  if (!self->skips_label)
    mv_builder_set_own (self->builder, owner, "label", mv_xml_get (xml, "label"));
  mv_builder_set_own (self->builder, owner, "parent",
                      parent != MV_NONE ? mv_dictionary_get (self->builder->pending->ids, parent)
                                        : mv_xml_get (xml, "pid"));
  return owner;
}

static MvOwner
start_edge (Reader *self)
{
  const MvXml *xml = &self->xml;
  const char *type = mv_xml_get (xml, "type");
  gboolean directed = type && mv_parse_is_one_of (type, "directed undirected mutual")
                          ? mv_parse_is_one_of (type, "directed")
                          : self->directed;
  MvOwner owner = mv_builder_add_edge (self->builder, mv_xml_get (xml, "source"),
                                       mv_xml_get (xml, "target"), directed, mv_xml_get_line (xml));

  mv_builder_set_own (self->builder, owner, "weight", mv_xml_get (xml, "weight"));
  mv_builder_set_own (self->builder, owner, "label", mv_xml_get (xml, "label"));
  mv_builder_set_own (self->builder, owner, "relation", mv_xml_get (xml, "kind"));
  /* NetworkX writes an attribute named "type" here. */
  if (type != NULL && !mv_parse_is_one_of (type, "directed undirected mutual"))
    mv_builder_set_own (self->builder, owner, "type", type);
  return owner;
}

static void
read_detail (Reader *self, MvOwner owner, char **span)
{
  const MvXml *xml = &self->xml;

  owner.line = mv_xml_get_line (xml);
  if (self->skips_look && owner.domain == MV_DOMAIN_NODES &&
      (mv_xml_is (xml, "color") || mv_xml_is (xml, "size")))
    return;
  if (mv_xml_is (xml, "attvalue")) {
    read_value (self, owner);
  } else if (mv_xml_is (xml, "color")) {
    read_colour (self, owner);
  } else if (mv_xml_is (xml, "position")) {
    for (const char *const *axis = (const char *[]){ "x", "y", "z", NULL }; *axis; axis++)
      mv_builder_draw_number (self->builder, owner, *axis,
                              mv_number_or_nan (mv_xml_get (xml, *axis)));
  } else if (mv_xml_is (xml, "size") || mv_xml_is (xml, "thickness")) {
    mv_builder_draw_number (self->builder, owner, mv_xml_is (xml, "size") ? "size" : "width",
                            mv_number_or_nan (mv_xml_get (xml, "value")));
  } else if (mv_xml_is (xml, "parent")) {
    mv_builder_set_own (self->builder, owner, "parent", mv_xml_get (xml, "for"));
  } else if ((mv_xml_is (xml, "spell") || mv_xml_is (xml, "slice")) && read_span (self, span)) {
    mv_tally_add (&self->spells, owner.line);
  }
}

/* Reads all inside the element at hand, which is `owner` unless that has no row. MvXml bounds the
 * depth. */
static void
read_inside (Reader *self, MvOwner owner)
{
  MvXml *xml = &self->xml;
  char *span[2] = { NULL, NULL };

  read_span (self, span);
  for (int depth = mv_xml_get_depth (xml); mv_xml_next_element (xml, depth);) {
    if (mv_xml_is (xml, "node")) {
      read_inside (self, start_node (self, owner.domain == MV_DOMAIN_NODES ? owner.row : MV_NONE));
    } else if (mv_xml_is (xml, "edge")) {
      read_inside (self, start_edge (self));
    } else if (mv_xml_is (xml, "attributes")) {
      read_attributes (self);
    } else if (mv_xml_is (xml, "nodes") && mv_xml_get (xml, "derived") != NULL) {
      self->skips_look = TRUE;
      self->skips_label = strstr (mv_xml_get (xml, "derived"), "label") != NULL;
    } else if (mv_xml_is (xml, "graph")) {
      self->directed = g_strcmp0 (mv_xml_get (xml, "defaultedgetype"), "directed") == 0;
      mv_builder_start_graph (self->builder, mv_xml_get (xml, "name"));
    } else if (owner.row != MV_NONE) {
      read_detail (self, owner, span);
    }
  }
  mv_builder_set_own (self->builder, owner, "start", span[0]);
  mv_builder_set_own (self->builder, owner, "end", span[1]);
  g_free (span[0]);
  g_free (span[1]);
}

gboolean
mv_gexf_read (MvPendingNetwork *pending, const MvSource *source, MvProgress *progress,
              GError **error)
{
  Reader self = { 0 };
  g_autoptr (MvBuilder) builder = self.builder =
      mv_builder_new (pending, source->name, &self.xml.error);

  if (mv_xml_open (&self.xml, source, progress))
    read_inside (&self, (MvOwner){ .row = MV_NONE });
  if (!mv_xml_close (&self.xml, error))
    return FALSE;
  if (builder->graph_names->len == 0)
    return mv_input_error (error, source->name, 0, _ ("The document has no <graph>"));
  if (!self.has_weights)
    mv_builder_fill_weights (builder);
  if (!mv_builder_finish (builder, error))
    return FALSE;
  mv_tally_report (&self.changing, pending->warnings, source->name,
                   _ ("The attribute changes over time, and only its last value was kept"));
  mv_tally_report (&self.spells, pending->warnings, source->name,
                   _ ("Several spells were joined into one, from the first start to the last end"));
  return TRUE;
}
