#include "io/graphs/mv-graph-readers.h"

#include "io/graphs/mv-gexf-times.h"
#include "io/source/mv-limits.h"
#include "io/source/mv-xml.h"
#include "io/tables/mv-names.h"
#include "model/util/mv-parse.h"

#include <glib/gi18n.h>
#include <math.h>

typedef struct {
  MvXml xml;
  MvBuilder *builder;
  gboolean directed;
  gboolean has_weights;        /* as a declared attribute, or in a file of ours */
  MvGraphKey *changing_weight; /* Gephi's attribute for weights that change, or NULL */
  gboolean skips_look, skips_label, skips_weight,
      skips_kind; /* our files derive them from columns */
  MvGexfTimes times;
  GHashTable
      *latest; /* Latest, by the MvCells of each attribute that has had a value with a time */
  MvTally changing, spells, unread_times;
} Reader;

typedef struct {
  guint row;
  double time;
} Latest;

static MvGraphKey *
declare (Reader *self, const char *own, gboolean of_edges)
{
  const MvXml *xml = &self->xml;
  MvGraphKey *key = mv_builder_declare (self->builder, own, mv_xml_get_line (xml));

  key->id = own ? key->id : g_strdup (mv_xml_get (xml, "id"));
  key->name = g_strdup (mv_xml_get (xml, "title"));
  key->domain = g_strdup (of_edges ? "edge" : "node");
  key->type = g_strdup (mv_xml_get (xml, "type"));
  mv_graph_key_set_purpose (key, mv_xml_get (xml, "kind"), mv_xml_get (xml, "role"));
  self->has_weights |= of_edges && key->name != NULL && mv_name_is (key->name, "weight");
  return key;
}

/* Our note inside an <attribute>. Tags have no kind there, since their type says how they are
 * spelt. */
static void
read_note (const Reader *self, MvGraphKey *key)
{
  const char *title = mv_xml_get (&self->xml, "title");

  mv_graph_key_set_purpose (key, mv_xml_get (&self->xml, "kind"), mv_xml_get (&self->xml, "role"));
  if (title != NULL) {
    g_free (key->name);
    key->name = g_strdup (title);
  }
}

static void
read_attributes (Reader *self)
{
  MvXml *xml = &self->xml;
  gboolean of_edges = g_strcmp0 (mv_xml_get (xml, "class"), "edge") == 0;
  gboolean dynamic = g_strcmp0 (mv_xml_get (xml, "mode"), "dynamic") == 0;
  MvGraphKey *key = NULL;

  for (int depth = mv_xml_get_depth (xml); mv_xml_next_element (xml, depth);) {
    /* Our files say where the label or the weight stands among the columns: in a note, or formerly
     * in an element. */
    const char *own = mv_xml_get (xml, mv_xml_is (xml, "own") ? "title" : "own");

    if (own != NULL || mv_xml_is (xml, "attribute")) {
      key = declare (self, own, of_edges);
      if (of_edges && dynamic && g_strcmp0 (key->id, "weight") == 0)
        self->changing_weight = key;
    } else if (mv_xml_is (xml, MV_XML_NOTE) && key != NULL) {
      read_note (self, key);
    } else if (mv_xml_is (xml, "default") && key != NULL && key->fallback == NULL) {
      key->fallback = mv_xml_read_text (xml);
    }
  }
}

/* Whether the value at hand is no earlier than those that its owner has had for `cells`. */
static gboolean
is_latest (Reader *self, const MvCells *cells, MvOwner owner)
{
  g_auto (MvSpan) span = { 0 };

  mv_gexf_times_read (&self->xml, &span);
  if (span.n_spells == 0) {
    if (cells->cells->len > 0 &&
        g_array_index (cells->cells, MvCodedCell, cells->cells->len - 1).row == owner.row)
      mv_tally_add (&self->changing, owner.line);
    return TRUE;
  }

  Latest *latest = g_hash_table_lookup (self->latest, cells);
  Latest now = { owner.row, span.ends[0] ? mv_gephi_parse_time (span.ends[0]) : -HUGE_VAL };

  if (latest == NULL) {
    g_hash_table_insert (self->latest, (gpointer) cells, g_memdup2 (&now, sizeof now));
    return TRUE;
  }
  if (latest->row == owner.row)
    mv_tally_add (&self->changing, owner.line);
  if (latest->row == owner.row && now.time < latest->time)
    return FALSE;
  *latest = now;
  return TRUE;
}

static void
read_value (Reader *self, MvOwner owner)
{
  const char *key = mv_xml_get (&self->xml, "for"), *value = mv_xml_get (&self->xml, "value");

  key = key ? key : mv_xml_get (&self->xml, "id");

  MvCells *cells = value ? mv_builder_find_key (self->builder, owner, key) : NULL;

  if (cells != NULL && is_latest (self, cells, owner) && self->xml.error == NULL &&
      mv_limit_check (MV_LIMIT_CELL, strlen (value), self->builder->file, owner.line,
                      &self->xml.error))
    mv_cells_set (cells, owner.row, value, owner.line);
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

static void
read_span (Reader *self, MvSpan *span)
{
  if (!mv_gexf_times_read (&self->xml, span))
    mv_tally_add (&self->unread_times, mv_xml_get_line (&self->xml));
}

/* Our note above the nodes lists what is only there for other programs. */
static void
read_derived (Reader *self, const char *derived)
{
  self->skips_look = self->has_weights = TRUE;
  self->skips_label = strstr (derived, "label") != NULL;
  self->skips_weight = strstr (derived, "weight") != NULL;
  self->skips_kind = strstr (derived, "kind") != NULL;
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

  if (self->changing_weight != NULL)
    mv_builder_set (self->builder, owner, "weight", mv_xml_get (xml, "weight"));
  else if (!self->skips_weight)
    mv_builder_set_own (self->builder, owner, "weight", mv_xml_get (xml, "weight"));
  mv_builder_set_own (self->builder, owner, "label", mv_xml_get (xml, "label"));
  if (!self->skips_kind)
    mv_builder_set_own (self->builder, owner, "relation", mv_xml_get (xml, "kind"));
  /* NetworkX writes an attribute named "type" here. */
  if (type != NULL && !mv_parse_is_one_of (type, "directed undirected mutual"))
    mv_builder_set_own (self->builder, owner, "type", type);
  return owner;
}

static void
read_detail (Reader *self, MvOwner owner, MvSpan *span)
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
  } else if (mv_xml_is (xml, "spell") || mv_xml_is (xml, "slice")) {
    read_span (self, span);
  }
}

/* Reads all inside the element at hand, which is `owner` unless that has no row. MvXml bounds the
 * depth. */
static void
read_inside (Reader *self, MvOwner owner)
{
  MvXml *xml = &self->xml;
  g_auto (MvSpan) span = { 0 };

  read_span (self, &span);
  for (int depth = mv_xml_get_depth (xml); mv_xml_next_element (xml, depth);) {
    if (mv_xml_is (xml, "node")) {
      read_inside (self, start_node (self, owner.domain == MV_DOMAIN_NODES ? owner.row : MV_NONE));
    } else if (mv_xml_is (xml, "edge")) {
      read_inside (self, start_edge (self));
    } else if (mv_xml_is (xml, "attributes")) {
      read_attributes (self);
    } else if (owner.row == MV_NONE && mv_xml_get (xml, "derived") != NULL) {
      read_derived (self, mv_xml_get (xml, "derived"));
    } else if (mv_xml_is (xml, "graph")) {
      self->directed = g_strcmp0 (mv_xml_get (xml, "defaultedgetype"), "directed") == 0;
      mv_builder_start_graph (self->builder, mv_xml_get (xml, "name"));
      mv_gexf_times_start (&self->times, xml, self->builder);
    } else if (owner.row != MV_NONE) {
      read_detail (self, owner, &span);
    }
  }
  if (span.n_spells > 1)
    mv_tally_add (&self->spells, owner.line);
  mv_gexf_times_set (&self->times, self->builder, owner, &span);
}

gboolean
mv_gexf_read (MvPendingNetwork *pending, const MvSource *source, MvProgress *progress,
              GError **error)
{
  g_autoptr (GHashTable) latest = g_hash_table_new_full (NULL, NULL, NULL, g_free);
  Reader self = { .latest = latest };
  g_autoptr (MvBuilder) builder = self.builder =
      mv_builder_new (pending, source->name, &self.xml.error);

  if (mv_xml_open (&self.xml, source, progress))
    read_inside (&self, (MvOwner){ .row = MV_NONE });
  mv_gexf_times_clear (&self.times);
  if (!mv_xml_close (&self.xml, error))
    return FALSE;
  if (builder->graph_names->len == 0)
    return mv_input_error (error, source->name, 0, _ ("The document has no <graph>"));
  if (self.changing_weight != NULL && self.changing_weight->fallback == NULL)
    self.changing_weight->fallback = g_strdup ("1");
  if (!self.has_weights)
    mv_builder_fill_weights (builder);
  if (!mv_builder_finish (builder, error))
    return FALSE;
  mv_tally_report (&self.changing, pending->warnings, source->name,
                   _ ("The attribute changes over time, and only its last value was kept"));
  mv_tally_report (&self.spells, pending->warnings, source->name,
                   _ ("Several spells were joined into one, from the first start to the last end"));
  mv_tally_report (&self.unread_times, pending->warnings, source->name,
                   _ ("The list of times cannot be read, so it was left out"));
  return TRUE;
}
