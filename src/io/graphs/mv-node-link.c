#include "io/graphs/mv-graph-readers.h"

#include "io/graphs/mv-json.h"
#include "io/graphs/mv-record.h"
#include "io/source/mv-limits.h"
#include "model/util/mv-parse.h"

#include <glib/gi18n.h>

typedef struct {
  const MvSource *source;
  MvBuilder *builder;
  MvProgress *progress;
  MvRecord *record;
  gboolean directed, multigraph;
  GArray *rows;            /* guint: of the nodes of this graph, in their order */
  GHashTable *named;       /* the rows, plus 1, of the nodes that have a name but no id */
  gboolean has_number_ids; /* otherwise a number at an end is a place in `rows`, as in D3 */
  guint n_items;
  GError **error;
} Reader;

static void
add_field (MvRecord *record, const char *name, MvJson value)
{
  MvRecordField *field = mv_record_add (record, name, "");

  field->is_number = g_ascii_isdigit (*value.text);
  field->is_string = mv_json_is (value, '"');
  field->is_list = mv_json_is (value, '[');
  if (field->is_list)
    MV_JSON_FOREACH (item, value, NULL) {
      field->is_list &= !mv_json_is (item.value, '[') && !mv_json_is (item.value, '{');
      if (field->text->len > 0)
        g_string_append_c (field->text, ';');
      mv_json_append (item.value, field->text);
    }
  if (!field->is_list)
    mv_json_append (value, g_string_truncate (field->text, 0));
}

static void flatten (const Reader *self, MvJson object, const char *prefix);

static void
unwrap (const Reader *self, MvJson wrapper)
{
  guint first = self->record->len;

  flatten (self, wrapper, "");
  for (guint i = first; i < self->record->len; i++)
    g_array_index (self->record, MvRecordField, i).is_wrapped = TRUE;
}

/* {"a": {"b": 1}} gives "a.b". The wrappers of Cytoscape.js, graphology and JGF give no prefix. */
static void
flatten (const Reader *self, MvJson object, const char *prefix)
{
  g_autoptr (GString) key = g_string_new (NULL);
  MvRecord *record = self->record;
  const char *file = self->source->name;

  MV_JSON_FOREACH (member, object, key) {
    if (!mv_limit_check (MV_LIMIT_PATH, strlen (prefix), file, object.line, self->error) ||
        !mv_limit_check (MV_LIMIT_COLUMNS, record->len, file, object.line, self->error))
      return;

    gboolean nested = mv_json_is (member.value, '{');
    g_autofree char *name = g_strconcat (prefix, key->str, nested ? "." : "", NULL);

    if (!nested)
      add_field (record, name, member.value);
    else if (mv_parse_is_one_of (name, "source. target."))
      add_field (record, key->str,
                 mv_json_get (member.value, "id").text      ? mv_json_get (member.value, "id")
                 : mv_json_get (member.value, "index").text ? mv_json_get (member.value, "index")
                                                            : member.value);
    else if (mv_parse_is_one_of (name, "data. attributes. metadata. properties."))
      unwrap (self, member.value);
    else
      flatten (self, member.value, name);
  }
}

static MvRecordField *
find_field (const MvRecord *record, const char *name, gboolean wrapped)
{
  for (MV_EACH (MvRecordField, field, record))
    if (field->is_wrapped == wrapped && !field->taken && g_str_equal (field->name, name))
      return field;
  return NULL;
}

/* The format's own field of either name, outside any wrapper if there is one. A wrapped field of
 * the same name is then the user's. */
static MvRecordField *
find_own (const MvRecord *record, const char *name, const char *other_name)
{
  MvRecordField *field = NULL;

  for (guint i = 0; i < 4 && field == NULL; i++)
    field = find_field (record, i % 2 == 0 ? name : other_name, i >= 2);
  return field;
}

static const char *
take (MvRecordField *field)
{
  if (field == NULL)
    return NULL;
  field->taken = TRUE;
  return field->text->str;
}

/* Drops the state that Cytoscape.js writes beside "data", and renames outer fields whose names the
 * user needs. Returns the domain that the element states, else `domain`. */
static MvDomain
drop_viewer_fields (MvRecord *record, MvDomain domain)
{
  static const char *const shared_names[] = { "key", "group", "classes", "type", "label" };
  gboolean is_wrapped = FALSE;

  for (MV_EACH (const MvRecordField, field, record))
    is_wrapped |= field->is_wrapped;
  if (!is_wrapped)
    return domain;

  const MvRecordField *id = find_own (record, "id", "key"),
                      *end = find_own (record, "source", "from");
  gboolean of_cytoscape = (id || end) && (!id || id->is_wrapped) && (!end || end->is_wrapped);

  for (MV_EACH (MvRecordField, field, record)) {
    if (!of_cytoscape || field->is_wrapped)
      continue;
    if (g_str_equal (field->name, "group") &&
        mv_parse_is_one_of (field->text->str, "nodes edges")) {
      field->taken = TRUE;
      if (domain == MV_N_DOMAINS)
        domain = *field->text->str == 'n' ? MV_DOMAIN_NODES : MV_DOMAIN_EDGES;
    }
    field->taken |= mv_parse_is_one_of (field->name, "removed selected selectable locked grabbed "
                                                     "grabbable pannable") ||
                    g_str_has_prefix (field->name, "scratch.");
  }
  /* Its edges have a position too, which is always 0. */
  if (of_cytoscape && end != NULL && domain != MV_DOMAIN_NODES) {
    take (find_field (record, "position.x", FALSE));
    take (find_field (record, "position.y", FALSE));
  }
  for (guint i = domain == MV_DOMAIN_EDGES ? 0 : 1; i < G_N_ELEMENTS (shared_names); i++) {
    MvRecordField *outer = find_field (record, shared_names[i], FALSE);

    if (outer != NULL && find_field (record, shared_names[i], TRUE) != NULL) {
      g_free (outer->name);
      outer->name = g_strconcat (shared_names[i], " 2", NULL);
    }
  }
  return domain;
}

static void
add_node (Reader *self, const char *key, guint line)
{
  MvRecord *record = self->record;
  const char *id = *key != '\0' ? key : take (find_own (record, "id", "key"));
  const MvRecordField *name = id ? NULL : mv_record_find (record, "name label");
  g_autofree char *place = id ? NULL : g_strdup_printf ("%u", self->rows->len);
  MvOwner owner = mv_builder_add_node (self->builder, id ? id : place, line);

  self->has_number_ids |= id != NULL && id[strspn (id, "0123456789")] == '\0';
  g_array_append_val (self->rows, owner.row);
  if (name != NULL)
    g_hash_table_insert (self->named, g_strdup (name->text->str), GUINT_TO_POINTER (owner.row + 1));
  /* Cytoscape's y points down. */
  if (mv_record_find (record, "position.x") != NULL) {
    mv_builder_draw_number (self->builder, owner, "x",
                            mv_number_or_nan (mv_record_take (record, "position.x")));
    mv_builder_draw_number (self->builder, owner, "y",
                            -mv_number_or_nan (mv_record_take (record, "position.y")));
  }
  mv_record_hand_over (record, self->builder, owner);
}

static const char *
take_end (Reader *self, const char *name, const char *other_name)
{
  MvRecordField *field = find_own (self->record, name, other_name);
  const char *text = take (field);
  guint64 place;

  if (field == NULL)
    return NULL;

  guint row = GPOINTER_TO_UINT (g_hash_table_lookup (self->named, text)) - 1;

  if (field->is_number && !self->has_number_ids && self->rows->len > 0 &&
      g_ascii_string_to_unsigned (text, 10, 0, self->rows->len - 1, &place, NULL))
    row = g_array_index (self->rows, guint, place);
  return row != MV_NONE ? mv_dictionary_get (self->builder->pending->ids, row) : text;
}

static gboolean
take_flag (MvRecord *record, const char *name, gboolean *flag)
{
  MvRecordField *field = find_own (record, name, name);

  if (field == NULL || !mv_parse_is_one_of (field->text->str, "true false"))
    return FALSE;
  *flag = mv_parse_is_one_of (take (field), "true");
  return TRUE;
}

static void
add_edge (Reader *self, guint line)
{
  const char *source = take_end (self, "source", "from"), *target = take_end (self, "target", "to");
  gboolean directed = self->directed, undirected;

  if (take_flag (self->record, "undirected", &undirected))
    directed = !undirected;
  take_flag (self->record, "directed", &directed);
  if (self->multigraph)
    mv_record_take (self->record, "key");
  mv_record_hand_over (self->record, self->builder,
                       mv_builder_add_edge (self->builder, source, target, directed, line));
}

/* `domain` is MV_N_DOMAINS where nodes and edges are mixed. A node may be a mere id or stand under
 * its id, and an edge may be [source, target, weight]. */
static gboolean
read_items (Reader *self, MvJson items, MvDomain domain)
{
  static const char *const places[] = { "source", "target", "weight" };
  g_autoptr (GString) key = g_string_new (NULL);

  MV_JSON_FOREACH (item, items, key) {
    guint n = 0;

    if (mv_json_is (item.value, '{')) {
      flatten (self, item.value, "");
    } else if (mv_json_is (item.value, '[') && domain != MV_DOMAIN_NODES) {
      MV_JSON_FOREACH (part, item.value, NULL) {
        if (mv_json_is (part.value, '{'))
          flatten (self, part.value, "");
        else if (n < G_N_ELEMENTS (places))
          add_field (self->record, places[n++], part.value);
        else
          return mv_input_error (
              self->error, self->source->name, part.value.line,
              _ ("An edge should be [source, target] or [source, target, weight]"));
      }
    } else {
      add_field (self->record, "id", item.value);
    }

    MvDomain stated = drop_viewer_fields (self->record, domain);

    if (stated == MV_DOMAIN_EDGES ||
        (stated == MV_N_DOMAINS && mv_record_find (self->record, "source from") != NULL &&
         mv_record_find (self->record, "target to") != NULL))
      add_edge (self, item.value.line);
    else
      add_node (self, key->str, item.value.line);
    if (*self->error != NULL)
      return FALSE;
    if (++self->n_items % 1024 == 0 &&
        !mv_source_advance (self->source, item.value.text, self->progress, self->error))
      return FALSE;
  }
  return TRUE;
}

static gboolean
refuse (const Reader *self)
{
  return mv_input_error (self->error, self->source->name, 0,
                         _ ("This JSON is not in node-link form, which has the lists “nodes” and "
                            "“links” or “edges”"));
}

static gboolean
read_graph (Reader *self, MvJson graph)
{
  g_autoptr (GString) key = g_string_new (NULL), name = g_string_new (NULL);
  MvJson nodes = { NULL }, edges = { NULL }, inner = { NULL }, graphs = { NULL };

  if (mv_json_is (graph, '['))
    return read_items (self, graph, MV_N_DOMAINS);
  MV_JSON_FOREACH (member, graph, key) {
    if (mv_parse_is_one_of (key->str, "nodes vertices")) {
      nodes = member.value;
    } else if (mv_parse_is_one_of (key->str, "links edges")) {
      edges = member.value;
    } else if (mv_parse_is_one_of (key->str, "graph elements")) {
      inner = member.value;
    } else if (g_str_equal (key->str, "graphs")) {
      graphs = member.value;
    } else if (g_str_equal (key->str, "directed")) {
      self->directed = !mv_json_is (member.value, 'f') && !mv_json_is (member.value, '0');
    } else if (g_str_equal (key->str, "multigraph")) {
      self->multigraph = mv_json_is (member.value, 't');
    } else if (g_str_equal (key->str, "options")) {
      MvJson type = mv_json_get (member.value, "type");

      self->directed &= type.text == NULL || !g_str_has_prefix (type.text, "\"undirected\"");
    } else if (mv_parse_is_one_of (key->str, "id label")) {
      mv_json_append (member.value, g_string_truncate (name, 0));
    } else if (mv_parse_is_one_of (key->str, "adjacency children hyperedges")) {
      return refuse (self);
    }
  }
  if (nodes.text == NULL && edges.text == NULL) {
    MV_JSON_FOREACH (item, graphs, NULL)
      if (!read_graph (self, item.value))
        return FALSE;
    return graphs.text != NULL || (inner.text ? read_graph (self, inner) : refuse (self));
  }
  mv_builder_start_graph (self->builder, name->str);
  g_array_set_size (self->rows, 0);
  g_hash_table_remove_all (self->named);
  return read_items (self, nodes, MV_DOMAIN_NODES) && read_items (self, edges, MV_DOMAIN_EDGES);
}

gboolean
mv_node_link_read (MvPendingNetwork *pending, const MvSource *source, MvProgress *progress,
                   GError **error)
{
  GError *cause = NULL;
  g_autoptr (MvBuilder) builder = mv_builder_new (pending, source->name, &cause);
  g_autoptr (MvRecord) record = mv_record_new ();
  g_autoptr (GArray) rows = g_array_new (FALSE, FALSE, sizeof (guint));
  g_autoptr (GHashTable) named = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  Reader self = { source, builder, progress, record, TRUE, FALSE, rows, named, .error = &cause };
  MvJson root;

  if (mv_json_open (source, &root, &cause))
    read_graph (&self, root);
  return mv_builder_finish (builder, error);
}
