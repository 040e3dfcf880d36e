/* Graphviz's DOT language, after the grammar in its documentation. */
#include "io/graphs/mv-graph-readers.h"

#include "io/graphs/mv-builder.h"
#include "io/graphs/mv-dot-tokens.h"
#include "io/source/mv-limits.h"
#include "model/util/mv-each.h"
#include "model/util/mv-parse.h"

#include <glib/gi18n.h>

#define DRAWING                                                                                    \
  "color fillcolor fontcolor fontname fontsize shape style width height penwidth fixedsize "       \
  "peripheries sides skew distortion orientation regular margin arrowhead arrowtail arrowsize "    \
  "constraint minlen labelfontsize labelfontname labelfontcolor labelloc colorscheme pin"

/* What a layout program has worked out from the positions. */
#define GEOMETRY "lp xlp head_lp tail_lp rects vertices _draw_ _ldraw_ _hdraw_ _tdraw_"

/* The strings are in the reader's `texts`. */
typedef struct {
  const char *name, *value;
  gboolean is_html;
} Attribute;

/* A node's row, and the port at which an edge meets it or NULL. */
typedef struct {
  guint row;
  const char *port;
} End;

typedef struct {
  MvScanner *scanner;
  MvBuilder *builder;
  int token;
  GStringChunk *texts;
  gboolean directed, strict;
  GArray *defaults[MV_N_DOMAINS]; /* Attribute: of the open subgraphs, the innermost last */
  GArray *mentions;               /* guint: the row of each node as it is named */
  GHashTable *known;              /* the rows of this graph's nodes */
  GHashTable *pairs;              /* in a strict graph, the row of each pair's edge */
  const char *cluster;
  guint64 n_implied; /* cells and ends that the file does not spell out */
} Reader;

static void read_statements (Reader *self, guint depth);

static void
advance (Reader *self)
{
  self->token = mv_dot_next_token (self->scanner);
}

static gboolean
accept (Reader *self, int token)
{
  if (self->token != token)
    return FALSE;
  advance (self);
  return TRUE;
}

static gboolean
at_keyword (const Reader *self, const char *words)
{
  return self->token == MV_DOT_ID && mv_scanner_is (self->scanner, words);
}

static gboolean
at_id (const Reader *self)
{
  return self->token == MV_DOT_ID || self->token == MV_DOT_HTML;
}

static void
fail (Reader *self)
{
  mv_scanner_fail (self->scanner, self->token == MV_DOT_END
                                      ? _ ("The DOT is cut short")
                                      : _ ("The DOT is not well formed at “%s”"));
  self->token = MV_DOT_END;
}

static gboolean
admits (Reader *self, MvLimit limit, guint64 count)
{
  const MvScanner *scanner = self->scanner;

  if (*scanner->error == NULL && mv_progress_is_cancelled (scanner->progress))
    mv_cancelled_error (scanner->error);
  return *scanner->error == NULL &&
         mv_limit_check (limit, count, scanner->source->name, scanner->line, scanner->error);
}

static const char *
take_id (Reader *self)
{
  const char *text = g_string_chunk_insert_const (self->texts, self->scanner->word->str);

  if (at_id (self))
    advance (self);
  else
    fail (self);
  return text;
}

/* Any number of lists such as [a=1, b=2]. */
static void
read_attributes (Reader *self, GArray *attributes)
{
  while (accept (self, '['))
    while (!accept (self, ']') && *self->scanner->error == NULL) {
      Attribute attribute = { take_id (self), "true" };

      if (accept (self, '=')) {
        attribute.is_html = self->token == MV_DOT_HTML;
        attribute.value = take_id (self);
      }
      g_array_append_val (attributes, attribute);
      if (!accept (self, ','))
        accept (self, ';');
    }
}

static void
set_attribute (const Reader *self, MvOwner owner, const Attribute *attribute)
{
  MvPendingNetwork *pending = self->builder->pending;
  const char *name = attribute->name;
  gboolean of_node = owner.domain == MV_DOMAIN_NODES;
  g_autofree char *plain = NULL;

  if (owner.row == MV_NONE || mv_parse_is_one_of (name, GEOMETRY) ||
      (!of_node && g_str_equal (name, "pos")))
    return;
  if (!of_node && g_str_equal (name, "dir") &&
      mv_parse_is_one_of (attribute->value, "none forward")) {
    g_array_index (pending->edges, MvPendingEdge, owner.row).directed = *attribute->value == 'f';
    return;
  }
  if (g_str_has_suffix (name, "label"))
    plain = mv_dot_dup_plain_label (attribute->value, attribute->is_html,
                                    of_node ? mv_dictionary_get (pending->ids, owner.row) : NULL);

  MvCells *cells = mv_builder_set (self->builder, owner, name, plain ? plain : attribute->value);

  if (cells != NULL && mv_parse_is_one_of (name, DRAWING))
    cells->role = MV_ROLE_VISUAL;
}

static void
set_attributes (Reader *self, MvOwner owner, const GArray *attributes)
{
  if (admits (self, MV_LIMIT_GAPS, self->n_implied += attributes->len))
    for (MV_EACH (const Attribute, attribute, attributes))
      set_attribute (self, owner, attribute);
}

/* A node takes the defaults that hold where it is first named. */
static void
read_node (Reader *self, const char *id, guint line, GArray *ends)
{
  MvOwner owner = { MV_DOMAIN_NODES, mv_dictionary_find (self->builder->pending->ids, id), line };
  const char *port = accept (self, ':') ? take_id (self) : NULL;

  if (accept (self, ':')) {
    g_autofree char *whole = g_strconcat (port, ":", take_id (self), NULL);

    port = g_string_chunk_insert_const (self->texts, whole);
  }
  if (!g_hash_table_contains (self->known, GUINT_TO_POINTER (owner.row))) {
    owner = mv_builder_add_node (self->builder, id, line);
    if (owner.row == MV_NONE)
      return;
    g_hash_table_add (self->known, GUINT_TO_POINTER (owner.row));
    set_attributes (self, owner, self->defaults[MV_DOMAIN_NODES]);
  }
  mv_builder_set (self->builder, owner, "cluster", self->cluster);
  g_array_append_val (self->mentions, owner.row);
  g_array_append_vals (ends, &(End){ owner.row, port }, 1);
}

static void
read_subgraph (Reader *self, guint depth)
{
  guint n_defaults[] = { self->defaults[0]->len, self->defaults[1]->len };
  const char *outer = self->cluster;

  if (at_keyword (self, "subgraph"))
    advance (self);

  const char *name = at_id (self) ? take_id (self) : "";

  if (g_ascii_strncasecmp (name, "cluster", 7) == 0)
    self->cluster = name;
  if (admits (self, MV_LIMIT_NESTING, depth))
    read_statements (self, depth + 1);
  self->cluster = outer;
  for (guint domain = 0; domain < MV_N_DOMAINS; domain++)
    g_array_set_size (self->defaults[domain], n_defaults[domain]);
}

/* Appends the nodes that one side of an edge stands for: a subgraph's, or a list with commas.
 * `id` is the first node's if that has been read. */
static void
read_side (Reader *self, const char *id, guint depth, GArray *ends)
{
  guint line = self->scanner->line, first = self->mentions->len;

  if (id != NULL || (self->token != '{' && !at_keyword (self, "subgraph"))) {
    read_node (self, id ? id : take_id (self), line, ends);
    while (accept (self, ',') && at_id (self))
      read_node (self, take_id (self), line, ends);
    return;
  }
  read_subgraph (self, depth);

  g_autoptr (GHashTable) seen = g_hash_table_new (NULL, NULL);

  for (guint k = first; k < self->mentions->len; k++) {
    End end = { g_array_index (self->mentions, guint, k) };

    if (g_hash_table_add (seen, GUINT_TO_POINTER (end.row)))
      g_array_append_val (ends, end);
  }
}

/* GLib's own hash of 64 bits would give all the loops one value. */
static guint
hash_pair (gconstpointer pair)
{
  return (guint) (*(const guint64 *) pair * G_GUINT64_CONSTANT (0x9e3779b97f4a7c15) >> 32);
}

static void
add_edge (Reader *self, const End *tail, const End *head, const GArray *attributes, guint line)
{
  const MvDictionary *ids = self->builder->pending->ids;
  gboolean turned = !self->directed && tail->row > head->row;
  guint64 pair = (guint64) (turned ? head : tail)->row << 32 | (turned ? tail : head)->row;
  MvOwner owner = { MV_DOMAIN_EDGES, MV_NONE, line };
  gpointer row;

  if (self->strict && g_hash_table_lookup_extended (self->pairs, &pair, NULL, &row)) {
    owner.row = GPOINTER_TO_UINT (row);
    self->n_implied++;
  } else {
    owner = mv_builder_add_edge (self->builder, mv_dictionary_get (ids, tail->row),
                                 mv_dictionary_get (ids, head->row), self->directed, line);
    if (self->strict)
      g_hash_table_insert (self->pairs, g_memdup2 (&pair, sizeof pair),
                           GUINT_TO_POINTER (owner.row));
    set_attributes (self, owner, self->defaults[MV_DOMAIN_EDGES]);
  }
  mv_builder_set (self->builder, owner, "tailport", tail->port);
  mv_builder_set (self->builder, owner, "headport", head->port);
  set_attributes (self, owner, attributes);
}

/* Nodes, a subgraph, or a chain of edges between those. */
static void
read_chain (Reader *self, const char *id, guint line, guint depth)
{
  g_autoptr (GArray) ends = g_array_new (FALSE, FALSE, sizeof (End));
  g_autoptr (GArray) starts = g_array_new (FALSE, TRUE, sizeof (guint)); /* of the sides */
  g_autoptr (GArray) attributes = g_array_new (FALSE, FALSE, sizeof (Attribute));

  g_array_set_size (starts, 1);
  do {
    read_side (self, starts->len == 1 ? id : NULL, depth, ends);
    g_array_append_val (starts, ends->len);
  } while (accept (self, self->directed ? MV_DOT_ARROW : MV_DOT_LINE));
  read_attributes (self, attributes);
  for (guint k = 0; starts->len == 2 && id != NULL && k < ends->len; k++)
    set_attributes (self, (MvOwner){ MV_DOMAIN_NODES, g_array_index (ends, End, k).row, line },
                    attributes);
  for (guint side = 1; side + 1 < starts->len; side++) {
    const guint *start = &g_array_index (starts, guint, side);

    for (guint i = start[-1]; i < start[0]; i++)
      for (guint j = start[0]; j < start[1] && *self->scanner->error == NULL; j++)
        add_edge (self, &g_array_index (ends, End, i), &g_array_index (ends, End, j), attributes,
                  line);
  }
}

/* A default replaces one of the same name that this subgraph has set since `first`. */
static void
read_defaults (Reader *self, GArray *defaults, guint first)
{
  g_autoptr (GArray) attributes = g_array_new (FALSE, FALSE, sizeof (Attribute));

  advance (self);
  read_attributes (self, attributes);
  for (guint i = 0; defaults != NULL && i < attributes->len; i++) {
    Attribute attribute = g_array_index (attributes, Attribute, i);
    guint k = first;

    while (k < defaults->len && g_array_index (defaults, Attribute, k).name != attribute.name)
      k++;
    if (!admits (self, MV_LIMIT_COLUMNS, k))
      return;
    g_array_set_size (defaults, MAX (defaults->len, k + 1));
    g_array_index (defaults, Attribute, k) = attribute;
  }
}

/* With their braces. */
static void
read_statements (Reader *self, guint depth)
{
  guint first_defaults[] = { self->defaults[0]->len, self->defaults[1]->len };

  if (!accept (self, '{'))
    fail (self);
  while (*self->scanner->error == NULL && !accept (self, '}')) {
    guint line = self->scanner->line;

    if (accept (self, ';') || accept (self, ','))
      continue;
    if (at_keyword (self, "node edge")) {
      MvDomain domain = at_keyword (self, "node") ? MV_DOMAIN_NODES : MV_DOMAIN_EDGES;

      read_defaults (self, self->defaults[domain], first_defaults[domain]);
    } else if (at_keyword (self, "graph")) {
      read_defaults (self, NULL, 0);
    } else if (self->token == '{' || at_keyword (self, "subgraph")) {
      read_chain (self, NULL, line, depth);
    } else {
      const char *id = take_id (self);

      if (accept (self, '='))
        take_id (self);
      else
        read_chain (self, id, line, depth);
    }
  }
}

static void
read_graph (Reader *self)
{
  self->strict = at_keyword (self, "strict");
  if (self->strict)
    advance (self);
  if (!at_keyword (self, "graph digraph")) {
    fail (self);
    return;
  }
  self->directed = at_keyword (self, "digraph");
  advance (self);
  mv_builder_start_graph (self->builder, at_id (self) ? take_id (self) : NULL);
  read_statements (self, 0);
  accept (self, ';');
  g_hash_table_remove_all (self->known);
  g_hash_table_remove_all (self->pairs);
  for (guint domain = 0; domain < MV_N_DOMAINS; domain++)
    g_array_set_size (self->defaults[domain], 0);
}

gboolean
mv_dot_read (MvPendingNetwork *pending, const MvSource *source, MvProgress *progress,
             GError **error)
{
  GError *cause = NULL;
  g_autoptr (MvBuilder) builder = mv_builder_new (pending, source->name, &cause);
  g_auto (MvScanner) scanner = mv_scanner_start (source, "\f\v", progress, &cause);
  g_autoptr (GStringChunk) texts = g_string_chunk_new (1 << 16);
  g_autoptr (GArray) of_nodes = g_array_new (FALSE, FALSE, sizeof (Attribute)),
                     of_edges = g_array_new (FALSE, FALSE, sizeof (Attribute)),
                     mentions = g_array_new (FALSE, FALSE, sizeof (guint));
  g_autoptr (GHashTable) known = g_hash_table_new (NULL, NULL),
                         pairs = g_hash_table_new_full (hash_pair, g_int64_equal, g_free, NULL);
  Reader self = { &scanner,
                  builder,
                  .texts = texts,
                  .defaults = { of_nodes, of_edges },
                  .mentions = mentions,
                  .known = known,
                  .pairs = pairs };

  for (advance (&self); self.token != MV_DOT_END && cause == NULL;)
    read_graph (&self);
  return mv_builder_finish (builder, error);
}
