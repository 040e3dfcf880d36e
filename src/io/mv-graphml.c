#include "io/mv-graphml.h"

#include "io/mv-graphml-keys.h"
#include "io/mv-report.h"
#include "model/mv-parse.h"
#include "model/mv-text.h"

#include <glib/gi18n.h>
#include <libxml/xmlreader.h>
#include <math.h>

/* Starts the ids of keys that we make up, and can stand in no XML document. */
#define OWN_KEY "\x01"

/* Where an element stands. */
typedef struct {
  gboolean directed;
  guint parent;    /* the node that holds the present graph, or MV_NONE */
  guint graph;     /* the place of the top-level graph */
  MvDomain domain; /* of the node or edge that <data> belongs to */
  guint row;       /* or MV_NONE */
  MvKey *key;      /* that <default> belongs to */
} Context;

typedef struct {
  xmlTextReader *xml;
  const MvSource *source;
  MvDraft *draft;
  MvKeys *keys;
  MvProgress *progress;
  GError *error;
  GPtrArray *graph_names;
  GArray *graph_of_edge;
  GArray *graph_of_node; /* plus 1 */
  guint n_elements;
  MvTally no_id, no_end, repeated, hyperedges, ports;
} Reader;

static void
on_xml_error (void *data, const xmlError *cause)
{
  Reader *self = data;

  /* With a DTD that is not loaded, an unknown entity is only a warning to the parser. */
  if (self->error != NULL ||
      (cause->level != XML_ERR_FATAL && cause->code != XML_WAR_UNDECLARED_ENTITY))
    return;

  g_autofree char *message = g_utf8_make_valid (cause->message ? cause->message : "", -1);

  /* The streaming parser reports a document that stops early as having "extra content". */
  if (cause->code == XML_ERR_DOCUMENT_END)
    mv_report_error (&self->error, self->source->name, cause->line,
                     _ ("The XML is cut short, or goes on after its end"));
  else
    mv_report_error (&self->error, self->source->name, cause->line,
                     _ ("The XML is not well formed: %s"),
                     g_strchomp (g_strdelimit (message, "\n", ' ')));
}

static guint
get_line (const Reader *self)
{
  const xmlNode *node = xmlTextReaderCurrentNode (self->xml);

  /* A node's own line stops at 65535. The parser's is a little ahead of the node. */
  return node != NULL && node->line < G_MAXUINT16
             ? node->line
             : (guint) xmlTextReaderGetParserLineNumber (self->xml);
}

/* The name without its prefix, whether or not that was declared. */
static const char *
strip_prefix (const xmlChar *name)
{
  const char *colon = name ? strrchr ((const char *) name, ':') : NULL;

  return colon ? colon + 1 : name ? (const char *) name : "";
}

static const char *
get_name (const Reader *self)
{
  return strip_prefix (xmlTextReaderConstLocalName (self->xml));
}

static char *
dup_attribute (const Reader *self, const char *name)
{
  const xmlNode *node = xmlTextReaderCurrentNode (self->xml);

  for (const xmlAttr *attribute = node->properties; attribute != NULL; attribute = attribute->next)
    if (g_str_equal (strip_prefix (attribute->name), name))
      return g_strdup (attribute->children && attribute->children->content
                           ? (const char *) attribute->children->content
                           : "");
  return NULL;
}

static gboolean
advance (Reader *self)
{
  if (self->error == NULL && ++self->n_elements % 4096 == 0 &&
      !mv_progress_update (self->progress,
                           (double) xmlTextReaderByteConsumed (self->xml) / self->source->length))
    mv_report_cancelled (&self->error);
  return self->error == NULL && xmlTextReaderRead (self->xml) == 1;
}

/* Moves to the next node inside the element at `depth`, whose start the reader has reached. */
static gboolean
advance_within (Reader *self, int depth)
{
  if (xmlTextReaderDepth (self->xml) == depth && xmlTextReaderIsEmptyElement (self->xml))
    return FALSE;
  return advance (self) && xmlTextReaderDepth (self->xml) > depth;
}

static gboolean
at_element (const Reader *self)
{
  return xmlTextReaderNodeType (self->xml) == XML_READER_TYPE_ELEMENT;
}

static void
append_text (const Reader *self, GString *text)
{
  const xmlNode *node = xmlTextReaderCurrentNode (self->xml);

  if ((node->type == XML_TEXT_NODE || node->type == XML_CDATA_SECTION_NODE) &&
      node->content != NULL)
    g_string_append (text, (const char *) node->content);
}

static char *
read_text (Reader *self)
{
  GString *text = g_string_new (NULL);

  for (int depth = xmlTextReaderDepth (self->xml); advance_within (self, depth);)
    append_text (self, text);
  return g_strstrip (g_string_free (text, FALSE));
}

/* Sets a value that the document gives in some other way than by a key. */
static void
set_own (Reader *self, const Context *context, const char *name, const char *text)
{
  if (text == NULL || *text == '\0')
    return;

  g_autofree char *id = g_strconcat (OWN_KEY, name, NULL);
  MvCells *cells = mv_keys_get_cells (self->keys, context->domain, id);
  const GArray *set = cells->cells;

  if (*cells->name == *OWN_KEY)
    memmove (cells->name, cells->name + 1, strlen (cells->name));
  /* yEd describes a group twice, open and closed. */
  if (set->len == 0 || g_array_index (set, MvCell, set->len - 1).row != context->row)
    mv_cells_set (cells, context->row, text, get_line (self));
}

/* yEd gives a corner, and its y points down. */
static void
read_yed_geometry (Reader *self, const Context *context)
{
  static const char *const names[2][2] = { { "x", "width" }, { "y", "height" } };

  for (guint axis = 0; axis < 2; axis++) {
    g_autofree char *corner = dup_attribute (self, names[axis][0]),
                    *extent = dup_attribute (self, names[axis][1]);
    g_autoptr (GString) text = g_string_new (NULL);
    double centre =
        corner && extent ? g_ascii_strtod (corner, NULL) + g_ascii_strtod (extent, NULL) / 2 : NAN;

    if (isfinite (centre))
      mv_text_append_number (text, axis == 0 ? centre : -centre);
    set_own (self, context, names[axis][0], text->str);
  }
}

static void
read_yed_element (Reader *self, const Context *context)
{
  const char *name = get_name (self);

  if (mv_parse_is_one_of (name, "NodeLabel EdgeLabel Label.Text")) {
    g_autofree char *label = read_text (self);

    set_own (self, context, "label", label);
  } else if (g_str_equal (name, "Geometry")) {
    read_yed_geometry (self, context);
  } else if (g_str_equal (name, "Fill")) {
    g_autofree char *colour = dup_attribute (self, "color");

    set_own (self, context, "color", colour);
  }
}

static void
read_data (Reader *self, const Context *context)
{
  g_autofree char *key = dup_attribute (self, "key"), *space = dup_attribute (self, "space");
  g_autoptr (GString) text = g_string_new (NULL);
  guint line = get_line (self);

  for (int depth = xmlTextReaderDepth (self->xml); advance_within (self, depth);) {
    if (at_element (self))
      read_yed_element (self, context);
    else
      append_text (self, text);
  }
  if (key != NULL && *key != '\0')
    mv_cells_set (mv_keys_get_cells (self->keys, context->domain, key), context->row,
                  g_strcmp0 (space, "preserve") == 0 ? text->str : g_strstrip (text->str), line);
}

static void
start_key (Reader *self, Context *context)
{
  MvKey *key = context->key = mv_keys_declare (self->keys);

  key->id = dup_attribute (self, "id");
  key->name = dup_attribute (self, "attr.name");
  key->domain = dup_attribute (self, "for");
  key->type = dup_attribute (self, "attr.type");
  key->kind = dup_attribute (self, "kind");
  key->role = dup_attribute (self, "role");
}

static void
start_graph (Reader *self, Context *context)
{
  g_autofree char *direction = dup_attribute (self, "edgedefault"),
                  *id = dup_attribute (self, "id");

  if (direction != NULL)
    context->directed = !mv_parse_is_one_of (direction, "undirected");
  if (context->graph == MV_NONE) {
    context->graph = self->graph_names->len;
    g_ptr_array_add (self->graph_names,
                     id && *id ? g_strdup (id) : g_strdup_printf ("graph %u", context->graph + 1));
  }
  context->parent = context->domain == MV_DOMAIN_NODES ? context->row : MV_NONE;
  context->row = MV_NONE;
}

static void
start_node (Reader *self, Context *context)
{
  g_autofree char *id = dup_attribute (self, "id"), *labels = dup_attribute (self, "labels");

  context->domain = MV_DOMAIN_NODES;
  context->row = MV_NONE;
  if (id == NULL || *id == '\0') {
    mv_tally_add (&self->no_id, get_line (self));
    return;
  }
  context->row = mv_dictionary_add (self->draft->ids, id);
  if (context->row >= self->graph_of_node->len)
    g_array_set_size (self->graph_of_node, context->row + 1);
  else if (g_array_index (self->graph_of_node, guint, context->row) == context->graph + 1)
    mv_tally_add (&self->repeated, get_line (self));
  g_array_index (self->graph_of_node, guint, context->row) = context->graph + 1;
  set_own (self, context, "labels", labels);
  if (context->parent != MV_NONE)
    set_own (self, context, "parent", mv_dictionary_get (self->draft->ids, context->parent));
}

static void
start_edge (Reader *self, Context *context)
{
  g_autofree char *source = dup_attribute (self, "source"),
                  *target = dup_attribute (self, "target");
  g_autofree char *direction = dup_attribute (self, "directed"),
                  *label = dup_attribute (self, "label");
  g_autofree char *from_port = dup_attribute (self, "sourceport"),
                  *to_port = dup_attribute (self, "targetport");
  double directed;

  context->domain = MV_DOMAIN_EDGES;
  context->row = MV_NONE;
  if (source == NULL || target == NULL || *source == '\0' || *target == '\0') {
    mv_tally_add (&self->no_end, get_line (self));
    return;
  }
  if (direction == NULL || !mv_parse_boolean (direction, &directed))
    directed = context->directed;

  guint from = mv_dictionary_add (self->draft->ends, source),
        to = mv_dictionary_add (self->draft->ends, target);

  context->row = mv_draft_add_edge (self->draft, from, to, directed != 0);
  g_array_append_val (self->graph_of_edge, context->graph);
  set_own (self, context, "label", label);
  set_own (self, context, "sourceport", from_port);
  set_own (self, context, "targetport", to_port);
}

/* Reads the element at hand and all inside it. The parser bounds the depth. */
static void
read_element (Reader *self, Context context)
{
  const char *name = get_name (self);

  if (g_str_equal (name, "data") && context.row != MV_NONE) {
    read_data (self, &context);
    return;
  }
  if (g_str_equal (name, "default") && context.key != NULL && context.key->fallback == NULL) {
    context.key->fallback = read_text (self);
    return;
  }
  if (g_str_equal (name, "node")) {
    start_node (self, &context);
  } else if (g_str_equal (name, "edge")) {
    start_edge (self, &context);
  } else if (g_str_equal (name, "graph")) {
    start_graph (self, &context);
  } else if (g_str_equal (name, "key")) {
    start_key (self, &context);
  } else if (!g_str_equal (name, "graphml")) {
    if (g_str_equal (name, "hyperedge") || g_str_equal (name, "port"))
      mv_tally_add (*name == 'h' ? &self->hyperedges : &self->ports, get_line (self));
    g_free (read_text (self));
    return;
  }
  for (int depth = xmlTextReaderDepth (self->xml); advance_within (self, depth);)
    if (at_element (self))
      read_element (self, context);
}

static void
read_document (Reader *self)
{
  const char *file = self->source->name;

  while (advance (self)) {
    const xmlNode *node = xmlTextReaderCurrentNode (self->xml);

    if (node->type == XML_DTD_NODE &&
        (((const xmlDtd *) node)->entities || ((const xmlDtd *) node)->pentities))
      mv_report_error (&self->error, file, 0,
                       _ ("The document declares XML entities, which are not read, for safety"));
    else if (at_element (self) && mv_parse_is_one_of (get_name (self), "graphml"))
      read_element (self, (Context){ TRUE, MV_NONE, MV_NONE, MV_DOMAIN_NODES, MV_NONE });
    else if (at_element (self))
      mv_report_error (&self->error, file, get_line (self),
                       _ ("This XML starts with <%s>, so it is not GraphML. Export the network as "
                          "GraphML or CSV"),
                       get_name (self));
  }
  if (self->error == NULL && self->graph_names->len == 0)
    mv_report_error (&self->error, file, 0, _ ("The document has no <graph>"));
}

static void
finish (Reader *self, const guint *first_rows)
{
  GPtrArray *warnings = self->draft->warnings;
  const char *file = self->source->name;

  for (guint k = 0; self->graph_names->len > 1 && k < self->graph_of_edge->len; k++) {
    guint graph = g_array_index (self->graph_of_edge, guint, k);

    if (graph != MV_NONE)
      mv_cells_set (mv_draft_get_column (self->draft, MV_DOMAIN_EDGES, "relation", file),
                    first_rows[MV_DOMAIN_EDGES] + k, self->graph_names->pdata[graph], 0);
  }
  mv_keys_finish (self->keys, self->draft, first_rows);
  self->draft->drawn = TRUE;
  mv_tally_report (&self->no_id, warnings, file, _ ("Skipped, because the node has no id"));
  mv_tally_report (&self->no_end, warnings, file,
                   _ ("Skipped, because an end of the edge is empty"));
  mv_tally_report (&self->repeated, warnings, file,
                   _ ("An earlier node has the same id, so the duplicates were merged"));
  mv_tally_report (&self->hyperedges, warnings, file,
                   _ ("Skipped, because hyperedges are not supported"));
  mv_tally_report (&self->ports, warnings, file,
                   _ ("Ports are not supported, so their edges go to the node itself"));
}

gboolean
mv_graphml_read (MvDraft *draft, const MvSource *source, MvProgress *progress, GError **error)
{
  const guint first_rows[MV_N_DOMAINS] = { mv_dictionary_size (draft->ids), draft->edges->len };
  g_autoptr (MvKeys) keys = mv_keys_new (source->name);
  g_autoptr (GPtrArray) graph_names = g_ptr_array_new_with_free_func (g_free);
  g_autoptr (GArray) graph_of_edge = g_array_new (FALSE, FALSE, sizeof (guint));
  g_autoptr (GArray) graph_of_node = g_array_new (FALSE, TRUE, sizeof (guint));
  Reader self = { NULL, source,      draft,         keys,         progress,
                  NULL, graph_names, graph_of_edge, graph_of_node };
  /* XML allows nothing before its declaration, but files have blank lines there. */
  gsize blank = strspn (source->text, " \t\r\n");
  gsize skip = g_str_has_prefix (source->text + blank, "<?xml") ? blank : 0;

  xmlInitParser ();
  self.xml =
      xmlReaderForMemory (source->text + skip, (int) MIN (source->length - skip, G_MAXINT), NULL,
                          "UTF-8", XML_PARSE_NONET | XML_PARSE_IGNORE_ENC | XML_PARSE_COMPACT);
  /* The callback's second parameter became const in libxml2 2.12. */
  xmlTextReaderSetStructuredErrorHandler (self.xml, (xmlStructuredErrorFunc) on_xml_error, &self);
  read_document (&self);
  if (self.error == NULL && xmlTextReaderReadState (self.xml) == XML_TEXTREADER_MODE_ERROR)
    mv_report_error (&self.error, source->name, get_line (&self),
                     _ ("The XML cannot be read beyond this point"));
  xmlFreeTextReader (self.xml);
  if (self.error != NULL) {
    g_propagate_error (error, self.error);
    return FALSE;
  }
  finish (&self, first_rows);
  return TRUE;
}
