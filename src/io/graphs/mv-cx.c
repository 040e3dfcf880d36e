/* CX and CX2, of NDEx and Cytoscape: a list of fragments, each of which holds part of an aspect. */
#include "io/graphs/mv-graph-readers.h"

#include "io/graphs/mv-json-fields.h"
#include "io/source/mv-sniff.h"
#include "model/util/mv-parse.h"

#include <glib/gi18n.h>

typedef struct {
  const MvSource *source;
  MvProgress *progress;
  MvBuilder *builder;
  MvJson root;
  GHashTable *edges; /* the row of each id, plus 1 */
  MvTally strays;
} Reader;

typedef void Visit (Reader *self, MvDomain domain, MvJson element);

gboolean
mv_cx_recognise (const MvSource *source)
{
  const char *start = mv_sniff_skip_comments (source->text);

  return mv_sniff_starts_like (start, "\\[\\s*\\{\\s*\"(CXVersion|hasFragments|numberVerification|"
                                      "attributeDeclarations|networkAttributes)\"") ||
         mv_sniff_starts_like (start, "\\[\\s*\\{\\s*\"(metaData|@context)\"\\s*:\\s*\\[") ||
         mv_sniff_starts_like (start, "\\[\\s*\\{\\s*\"(nodes|edges)\"\\s*:[^}]*\"@id\"");
}

static void
visit_aspect (Reader *self, const char *name, MvDomain domain, Visit *visit)
{
  g_autoptr (GString) key = g_string_new (NULL);

  MV_JSON_FOREACH (fragment, self->root, NULL)
    MV_JSON_FOREACH (aspect, fragment.value, key)
      if (g_str_equal (key->str, name))
        MV_JSON_FOREACH (element, aspect.value, NULL)
          if (mv_json_proceed (self->builder, self->source, element.value, self->progress))
            visit (self, domain, element.value);
}

/* CX2 gives each attribute a type, and perhaps a default and an alias for the elements to use. */
static void
declare (Reader *self, MvDomain domain, MvJson element)
{
  g_autoptr (GString) name = g_string_new (NULL);
  MvJson declarations = mv_json_get (element, domain == MV_DOMAIN_NODES ? "nodes" : "edges");

  MV_JSON_FOREACH (member, declarations, name) {
    MvJson alias = mv_json_get (member.value, "a"), fallback = mv_json_get (member.value, "v");
    g_autofree char *type = mv_json_dup_text (mv_json_get (member.value, "d"));
    MvGraphKey *key = mv_builder_declare (self->builder, NULL, member.value.line);

    key->id = alias.text ? mv_json_dup_text (alias) : g_strdup (name->str);
    key->name = g_strdup (name->str);
    key->domain = g_strdup (domain == MV_DOMAIN_NODES ? "node" : "edge");
    key->type = type && g_str_has_prefix (type, "list") ? NULL : g_steal_pointer (&type);
    key->fallback = mv_json_is (fallback, '[') ? NULL : mv_json_dup_text (fallback);
  }
}

static void
set_position (Reader *self, MvOwner owner, MvJson element)
{
  mv_builder_draw_number (self->builder, owner, "x",
                          mv_json_get_number (mv_json_get (element, "x")));
  mv_builder_draw_number (self->builder, owner, "y",
                          -mv_json_get_number (mv_json_get (element, "y")));
}

/* CX gives every edge a source and a target, so NDEx's networks say in an attribute which of them
 * have no direction. */
static void
set_value (Reader *self, MvOwner owner, const char *name, MvJson value)
{
  gboolean is_flag =
      owner.domain == MV_DOMAIN_EDGES && owner.row != MV_NONE && g_str_equal (name, "directed");
  g_autofree char *flag = is_flag ? mv_json_dup_text (value) : NULL;

  if (flag != NULL && mv_parse_is_one_of (flag, "true false"))
    g_array_index (self->builder->pending->edges, MvPendingEdge, owner.row).directed =
        mv_parse_is_one_of (flag, "true");
  else
    mv_json_set (self->builder, owner, name, value);
}

static void
add_element (Reader *self, MvDomain domain, MvJson element)
{
  static const char *const own[][2] = { { "n", "name" },
                                        { "r", "represents" },
                                        { "i", "interaction" } };
  MvJson old_id = mv_json_get (element, "@id"), values = mv_json_get (element, "v");
  g_autofree char *id = mv_json_dup_text (old_id.text ? old_id : mv_json_get (element, "id"));
  g_autofree char *source = mv_json_dup_text (mv_json_get (element, "s")),
                  *target = mv_json_dup_text (mv_json_get (element, "t"));
  g_autoptr (GString) key = g_string_new (NULL);
  MvOwner owner = domain == MV_DOMAIN_NODES
                      ? mv_builder_add_node (self->builder, id, element.line)
                      : mv_builder_add_edge (self->builder, source, target, TRUE, element.line);

  for (guint i = 0; i < G_N_ELEMENTS (own); i++)
    mv_json_set (self->builder, owner, own[i][1], mv_json_get (element, own[i][0]));
  MV_JSON_FOREACH (member, values, key)
    set_value (self, owner, key->str, member.value);
  if (domain == MV_DOMAIN_NODES)
    set_position (self, owner, element);
  else if (id != NULL)
    g_hash_table_insert (self->edges, g_steal_pointer (&id), GUINT_TO_POINTER (owner.row + 1));
}

static MvOwner
find_owner (Reader *self, MvDomain domain, MvJson id)
{
  g_autofree char *text = mv_json_dup_text (id);
  guint row = text == NULL ? MV_NONE
              : domain == MV_DOMAIN_NODES
                  ? mv_dictionary_find (self->builder->pending->ids, text)
                  : GPOINTER_TO_UINT (g_hash_table_lookup (self->edges, text)) - 1;

  if (row == MV_NONE)
    mv_tally_add (&self->strays, id.line);
  return (MvOwner){ domain, row, id.line };
}

/* In CX, "po" names the node or the edge, or a list of them. */
static void
add_attribute (Reader *self, MvDomain domain, MvJson element)
{
  MvJson owners = mv_json_get (element, "po"), value = mv_json_get (element, "v");
  g_autofree char *name = mv_json_dup_text (mv_json_get (element, "n"));

  if (name == NULL)
    return;
  if (!mv_json_is (owners, '['))
    set_value (self, find_owner (self, domain, owners), name, value);
  MV_JSON_FOREACH (owner, owners, NULL)
    set_value (self, find_owner (self, domain, owner.value), name, value);
}

static void
add_position (Reader *self, MvDomain domain, MvJson element)
{
  set_position (self, find_owner (self, domain, mv_json_get (element, "node")), element);
}

static void
check_status (Reader *self, MvDomain domain, MvJson element)
{
  if (mv_json_is (mv_json_get (element, "success"), 'f'))
    mv_input_error (self->builder->error, self->source->name, element.line,
                    _ ("The program that wrote this file says that it failed"));
}

gboolean
mv_cx_read (MvPendingNetwork *pending, const MvSource *source, MvProgress *progress, GError **error)
{
  GError *cause = NULL;
  g_autoptr (MvBuilder) builder = mv_builder_new (pending, source->name, &cause);
  g_autoptr (GHashTable) edges = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  Reader self = { source, progress, builder, .edges = edges };

  if (mv_json_open (source, &self.root, &cause)) {
    visit_aspect (&self, "status", MV_N_DOMAINS, check_status);
    for (MvDomain domain = 0; domain < MV_N_DOMAINS; domain++) {
      gboolean of_nodes = domain == MV_DOMAIN_NODES;

      visit_aspect (&self, "attributeDeclarations", domain, declare);
      visit_aspect (&self, of_nodes ? "nodes" : "edges", domain, add_element);
      visit_aspect (&self, of_nodes ? "nodeAttributes" : "edgeAttributes", domain, add_attribute);
    }
    visit_aspect (&self, "cartesianLayout", MV_DOMAIN_NODES, add_position);
  }
  mv_tally_report (&self.strays, pending->warnings, source->name,
                   _ ("Skipped, because the value belongs to no node or edge"));
  return mv_builder_finish (builder, error);
}
