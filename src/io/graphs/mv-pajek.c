#include "io/graphs/mv-graph-readers.h"

#include "io/graphs/mv-builder.h"
#include "io/graphs/mv-entities.h"
#include "io/source/mv-limits.h"
#include "io/tables/mv-matrix.h"
#include "model/util/mv-parse.h"
#include "model/util/mv-text.h"

#include <glib/gi18n.h>
#include <math.h>

#define UNUSED_VERTEX_KEYS "y_fact phi r q bc bw lc la lr lphi fos font"

typedef enum {
  NOTHING,
  VERTICES,
  PAIRS,
  LISTS,
  MATRIX,
  VALUES,           /* of a partition or a vector */
  FURTHER_VERTICES, /* as many as the first network has */
  IGNORED
} Section;

typedef struct {
  MvBuilder *builder;
  gsize length; /* of the file */
  guint line;
  GPtrArray *words; /* of the line */
  GArray *rows;     /* guint: each vertex's */
  GArray *entries;  /* MvMatrixEntry, of the present matrix */
  guint n_first;    /* the vertices of the first mode, or 0 */
  Section section;
  gboolean directed;
  gboolean is_apart;  /* the present network has vertices of its own */
  gboolean has_rival; /* a skipped network has as many vertices as the first, but other ones */
  GArray *labels;     /* guint: a hash of each vertex's label */
  GHashTable *titles; /* of the relations, by their numbers */
  char *relation;     /* or NULL */
  char *column;       /* that the next *Vertices has values for, or NULL */
  MvKind kind;
  guint64 n_values; /* so far in this section */
  GError **error;
} Reader;

/* Returns the start of the next line. */
static const char *
split_line (const char *p, GPtrArray *words)
{
  g_ptr_array_set_size (words, 0);
  for (p += strspn (p, " \t");
       strchr ("\r\n", *p) == NULL && words->len <= mv_limit_get (MV_LIMIT_NODES);
       p += strspn (p, " \t")) {
    gboolean quoted = *p == '"';
    GString *word = g_string_new (NULL);

    for (p += quoted; strchr (quoted ? "\"\r\n" : " \t\r\n", *p) == NULL; p++) {
      /* A backslash before the last quote of a line is part of the word. */
      if (quoted && p[0] == '\\' && p[1] == '"' && p[2 + strcspn (p + 2, "\"\r\n")] == '"')
        p++;
      g_string_append_c (word, *p);
    }
    p += quoted && *p == '"';
    mv_entities_decode (word);
    g_ptr_array_add (words, g_string_free (word, FALSE));
  }
  return p + (*p != '\0') + (p[0] == '\r' && p[1] == '\n');
}

static const char *
get_word (const Reader *self, guint place)
{
  return place < self->words->len ? self->words->pdata[place] : "";
}

static gboolean
find_vertex (const Reader *self, const char *word, guint *vertex)
{
  guint64 number;

  if (self->rows->len > 0 &&
      g_ascii_string_to_unsigned (word + (*word == '-'), 10, 1, self->rows->len, &number, NULL)) {
    *vertex = (guint) number - 1;
    return TRUE;
  }

  g_autofree char *excerpt = mv_input_excerpt (word);

  return mv_input_error (self->error, self->builder->file, self->line,
                         _ ("“%s” is not the number of a vertex, from 1 to %u"), excerpt,
                         self->rows->len);
}

static MvOwner
get_node (const Reader *self, guint vertex)
{
  return (MvOwner){ MV_DOMAIN_NODES, g_array_index (self->rows, guint, vertex), self->line };
}

static MvOwner
add_edge (Reader *self, guint source, guint target, const char *relation)
{
  const MvDictionary *ids = self->builder->pending->ids;
  MvOwner owner = mv_builder_add_edge (
      self->builder, mv_dictionary_get (ids, get_node (self, source).row),
      mv_dictionary_get (ids, get_node (self, target).row), self->directed, self->line);

  mv_builder_set_own (self->builder, owner, "relation", relation);
  return owner;
}

/* Any word can be a shape. It comes first, and has no value after it. */
static gboolean
is_shape (const Reader *self, guint place)
{
  guint n_words = 0;

  for (guint i = place; i < self->words->len && *get_word (self, i) != '['; i++)
    n_words++;
  return n_words % 2 == 1 &&
         !mv_parse_is_one_of (get_word (self, place), "ic x_fact s_size " UNUSED_VERTEX_KEYS);
}

/* A shape, a time in brackets, and pairs such as "ic Red". */
static void
read_parameters (Reader *self, MvOwner owner, guint place)
{
  for (; place < self->words->len; place++) {
    const char *key = get_word (self, place);

    if (mv_parse_is_one_of (key, "ellipse box diamond triangle cross empty house man woman"))
      continue;
    if (*key == '[') {
      mv_builder_set_own (self->builder, owner, "time", key);
      continue;
    }

    const char *value = get_word (self, ++place);
    gboolean of_node = owner.domain == MV_DOMAIN_NODES;

    if (g_str_equal (key, of_node ? "ic" : "c"))
      mv_builder_draw (self->builder, owner, "color", value);
    else if (mv_parse_is_one_of (key, of_node ? "x_fact s_size" : "w"))
      mv_builder_draw (self->builder, owner, of_node ? "size" : "width", value);
    else if (!of_node && g_str_equal (key, "l"))
      mv_builder_set_own (self->builder, owner, "label", value);
    else if (!mv_parse_is_one_of (key,
                                  of_node ? UNUSED_VERTEX_KEYS
                                          : "p s a ap lp lr lphi lc la fos font h1 h2 a1 a2 k1 k2"))
      mv_builder_set (self->builder, owner, key, value);
  }
}

static gboolean
read_vertex (Reader *self)
{
  guint vertex = 0, place = 2;

  if (!find_vertex (self, get_word (self, 0), &vertex))
    return FALSE;

  MvOwner owner = get_node (self, vertex);

  g_array_index (self->labels, guint, vertex) = g_str_hash (get_word (self, 1));
  mv_builder_set_own (self->builder, owner, "label", get_word (self, 1));
  for (; place < 5 && !isnan (mv_number_or_nan (get_word (self, place))); place++)
    mv_builder_draw_number (self->builder, owner, (const char *[]){ "x", "y", "z" }[place - 2],
                            mv_number_or_nan (get_word (self, place)) * (place == 3 ? -1 : 1));
  read_parameters (self, owner, place + is_shape (self, place));
  return TRUE;
}

static void
compare_vertex (Reader *self)
{
  guint64 number;

  self->has_rival |=
      self->labels->len == 0 ||
      !g_ascii_string_to_unsigned (get_word (self, 0), 10, 1, self->labels->len, &number, NULL) ||
      g_array_index (self->labels, guint, number - 1) != g_str_hash (get_word (self, 1));
}

static const char *
name_relation (const Reader *self, const char *number)
{
  const char *title = g_hash_table_lookup (self->titles, number);

  return title ? title : number;
}

/* Of `*Arcs :2 "name"`; NULL if it has none. `title` receives the name, or an empty one. */
static const char *
get_relation_number (const Reader *self, const char **title)
{
  gboolean apart = g_str_equal (get_word (self, 1), ":");

  *title = get_word (self, 2 + apart);
  return *get_word (self, 1) != ':' ? NULL : apart ? get_word (self, 2) : get_word (self, 1) + 1;
}

static gboolean
read_edges (Reader *self)
{
  guint place = g_str_has_suffix (get_word (self, 0), ":"), source = 0, target = 0;
  g_autofree char *number =
      place ? g_strndup (get_word (self, 0), strlen (get_word (self, 0)) - 1) : NULL;

  if (!find_vertex (self, get_word (self, place++), &source))
    return FALSE;
  for (; place < self->words->len || self->section == PAIRS; place++) {
    if (!find_vertex (self, get_word (self, place), &target))
      return FALSE;

    MvOwner owner =
        add_edge (self, source, target, number ? name_relation (self, number) : self->relation);

    if (self->section == PAIRS) {
      if (!isnan (mv_number_or_nan (get_word (self, ++place))))
        mv_builder_set_own (self->builder, owner, "weight", get_word (self, place++));
      read_parameters (self, owner, place);
      break;
    }
  }
  return TRUE;
}

static guint64
count_expected (const Reader *self)
{
  guint64 n = self->rows->len;

  return self->section == VALUES ? n : self->n_first ? self->n_first * (n - self->n_first) : n * n;
}

/* The cells of a matrix or a vector, however they are broken into lines. */
static gboolean
read_values (Reader *self)
{
  guint width = self->rows->len - self->n_first;

  for (guint place = 0; place < self->words->len; place++, self->n_values++) {
    const char *word = get_word (self, place);
    double value = mv_number_or_nan (word);

    if (self->n_values >= count_expected (self) || isnan (value))
      return mv_input_error (self->error, self->builder->file, self->line,
                             isnan (value) ? _ ("Only numbers should stand here")
                                           : _ ("There are more values than the vertices need"));
    if (self->section == VALUES) {
      MvCells *cells = mv_builder_set (self->builder, get_node (self, (guint) self->n_values),
                                       self->column, word);

      if (cells != NULL)
        cells->kind = self->kind;
    } else if (value != 0) {
      MvMatrixEntry entry = { self->n_values / width, self->n_first + self->n_values % width,
                              value };

      g_array_append_val (self->entries, entry);
    }
  }
  return mv_limit_check (MV_LIMIT_EDGES, self->entries->len, self->builder->file, self->line,
                         self->error);
}

static void
add_entries (Reader *self)
{
  g_autoptr (GString) text = g_string_new (NULL);
  g_autofree char *table = mv_pending_network_name_table (self->builder->file, MV_DOMAIN_EDGES);
  const char *chosen = mv_import_options_peek (self->builder->pending->import_options,
                                               MV_ASK_DIRECTION, table, NULL);

  self->directed = self->n_first == 0 &&
                   (g_strcmp0 (chosen, "directed") == 0 || !mv_matrix_is_symmetric (self->entries));
  for (MV_EACH (const MvMatrixEntry, entry, self->entries)) {
    if (!self->directed && entry->source > entry->target)
      continue;
    mv_text_append_number (g_string_truncate (text, 0), entry->weight);
    mv_builder_set_own (self->builder,
                        add_edge (self, entry->source, entry->target, self->relation), "weight",
                        text->str);
  }
  g_array_set_size (self->entries, 0);
}

static gboolean
end_section (Reader *self)
{
  if ((self->section == MATRIX || self->section == VALUES) &&
      self->n_values < count_expected (self))
    return mv_input_error (self->error, self->builder->file, self->line,
                           _ ("The values above end before every vertex has its own"));
  if (self->section == MATRIX)
    add_entries (self);
  if (self->section == VALUES)
    g_clear_pointer (&self->column, g_free);
  self->n_values = 0;
  return TRUE;
}

static gboolean
start_vertices (Reader *self)
{
  guint64 n = 0, n_first = 0;

  if (!g_ascii_string_to_unsigned (get_word (self, 1), 10, 0, G_MAXUINT64, &n, NULL))
    return mv_input_error (self->error, self->builder->file, self->line,
                           _ ("*Vertices needs their number"));
  /* Vertices need no lines, so a few bytes could ask for any number. */
  if (!mv_limit_check (MV_LIMIT_NODES, n, self->builder->file, self->line, self->error) ||
      !mv_limit_check (MV_LIMIT_UNLISTED, n - MIN (n, self->length), self->builder->file,
                       self->line, self->error))
    return FALSE;
  g_ascii_string_to_unsigned (get_word (self, 2), 10, 0, n, &n_first, NULL);
  self->section = self->column ? VALUES : VERTICES;
  if (self->rows->len > 0 && (n != self->rows->len || self->column == NULL || self->has_rival)) {
    mv_input_warning (self->builder->pending->warnings, self->builder->file, self->line,
                      _ ("Skipped, because it belongs to a further network"));
    self->is_apart |= self->column == NULL;
    self->section = self->column == NULL && n == self->rows->len ? FURTHER_VERTICES : IGNORED;
    g_clear_pointer (&self->column, g_free);
    return TRUE;
  }
  g_array_set_size (self->labels, (guint) n);
  for (guint i = self->rows->len; i < n; i++) {
    char id[16];

    g_snprintf (id, sizeof id, "%u", i + 1);

    MvOwner owner = mv_builder_add_node (self->builder, id, self->line);

    if (owner.row == MV_NONE)
      return FALSE;
    g_array_append_val (self->rows, owner.row);
    self->n_first = n_first < n ? (guint) n_first : 0;
    if (self->n_first > 0)
      mv_builder_set_own (self->builder, owner, "mode", i < n_first ? "row" : "column");
  }
  return TRUE;
}

static void
expect_values (Reader *self, char *name, gboolean is_partition)
{
  while (mv_graph_keys_has_cells (self->builder->keys, MV_DOMAIN_NODES, name)) {
    char *other =
        g_strdup_printf ("%s %u", name, mv_graph_keys_count (self->builder->keys, MV_DOMAIN_NODES));

    g_free (name);
    name = other;
  }
  g_free (self->column);
  self->column = name;
  self->kind = is_partition ? MV_KIND_CATEGORY : MV_KIND_NUMBER;
}

static gboolean
start_section (Reader *self)
{
  const char *name = get_word (self, 0) + 1;

  if (!end_section (self))
    return FALSE;
  if (mv_parse_is_one_of (name, "vertices") && self->section != IGNORED)
    return start_vertices (self);
  if (mv_parse_is_one_of (name, "partition vector")) {
    g_autofree char *title = g_strjoinv (" ", (char **) self->words->pdata + 1);

    expect_values (self, *title ? g_steal_pointer (&title) : g_ascii_strdown (name, -1),
                   mv_parse_is_one_of (name, "partition"));
    self->section = NOTHING;
  } else if (mv_parse_is_one_of (name, "arcs edges arcslist edgeslist matrix")) {
    const char *title, *number = get_relation_number (self, &title);

    self->section = self->is_apart                            ? IGNORED
                    : mv_parse_is_one_of (name, "matrix")     ? MATRIX
                    : mv_parse_is_one_of (name, "arcs edges") ? PAIRS
                                                              : LISTS;
    self->directed = g_ascii_tolower (*name) == 'a';
    g_free (self->relation);
    self->relation = number ? g_strdup (*title ? title : name_relation (self, number)) : NULL;
  } else if (mv_parse_is_one_of (name, "network")) {
    self->section = NOTHING;
  } else if (!mv_parse_is_one_of (name, "vertices")) {
    g_autofree char *excerpt = mv_input_excerpt (name);

    mv_input_warning (self->builder->pending->warnings, self->builder->file, self->line,
                      _ ("The section *%s was skipped"), excerpt);
    self->section = IGNORED;
  }
  return TRUE;
}

static gboolean
read_line (Reader *self)
{
  if (self->words->len == 0 || strchr ("%#", *get_word (self, 0)) != NULL)
    return TRUE;
  if (*get_word (self, 0) == '*')
    return start_section (self);
  switch (self->section) {
  case VERTICES:
    return read_vertex (self);
  case FURTHER_VERTICES:
    compare_vertex (self);
    return TRUE;
  case PAIRS:
  case LISTS:
    return read_edges (self);
  case MATRIX:
  case VALUES:
    return read_values (self);
  default:
    return self->section == IGNORED || mv_input_error (self->error, self->builder->file, self->line,
                                                       _ ("*Vertices should stand here"));
  }
}

/* A stretch of the text, and the number of lines above it. */
typedef struct {
  const char *start, *end;
  guint line;
} Stretch;

/* Looks at the headings alone. Gathers the names of the relations, and returns the text from the
 * first network on, since partitions and vectors may stand above it. */
static Stretch
survey (Reader *self, const MvSource *source)
{
  const char *end = source->text + source->length;
  Stretch network = { NULL, end };
  gboolean owned = FALSE; /* the next *Vertices belongs to a partition or the like */
  guint line = 0;

  for (const char *p = source->text; *p != '\0'; line++) {
    const char *start = p, *title;

    if (p[strspn (p, " \t")] != '*') {
      p += strcspn (p, "\r\n");
      p += (*p != '\0') + (p[0] == '\r' && p[1] == '\n');
      continue;
    }
    p = split_line (p, self->words);

    const char *number = get_relation_number (self, &title);

    if (number != NULL && *title != '\0' && !g_hash_table_contains (self->titles, number))
      g_hash_table_insert (self->titles, g_strdup (number), g_strdup (title));
    if (network.start == NULL && !owned && mv_parse_is_one_of (get_word (self, 0), "*vertices"))
      network = (Stretch){ start, end, line };
    owned = mv_parse_is_one_of (get_word (self, 0), "*partition *vector *permutation *cluster");
  }
  return network.start != NULL ? network : (Stretch){ source->text, end };
}

static void
read_stretch (Reader *self, const MvSource *source, Stretch stretch, MvProgress *progress)
{
  self->line = stretch.line;
  for (const char *p = stretch.start; *self->error == NULL && p < stretch.end;) {
    p = split_line (p, self->words);
    if (mv_limit_check (MV_LIMIT_NODES, self->words->len, source->name, ++self->line,
                        self->error) &&
        read_line (self) && self->line % 1024 == 0)
      mv_source_advance (source, p, progress, self->error);
  }
  if (*self->error == NULL)
    end_section (self);
  self->section = NOTHING;
  self->has_rival = FALSE;
}

gboolean
mv_pajek_read (MvPendingNetwork *pending, const MvSource *source, MvProgress *progress,
               GError **error)
{
  GError *cause = NULL;
  g_autoptr (MvBuilder) builder = mv_builder_new (pending, source->name, &cause);
  g_autoptr (GArray) entries = g_array_new (FALSE, FALSE, sizeof (MvMatrixEntry));
  g_autoptr (GPtrArray) words = g_ptr_array_new_null_terminated (8, g_free, TRUE);
  g_autoptr (GArray) rows = g_array_new (FALSE, FALSE, sizeof (guint));
  g_autoptr (GArray) labels = g_array_new (FALSE, TRUE, sizeof (guint));
  g_autoptr (GHashTable) titles = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, g_free);
  Reader self = { builder,          source->length, 0, words, rows, entries, .labels = labels,
                  .titles = titles, .error = &cause };
  Stretch network = survey (&self, source);
  const char *dot = strrchr (source->name, '.');

  /* Only its name tells such a file from a network. */
  if (dot != NULL && dot > source->name && mv_parse_is_one_of (dot + 1, "clu vec"))
    expect_values (&self, g_strndup (source->name, dot - source->name),
                   mv_parse_is_one_of (dot + 1, "clu"));
  read_stretch (&self, source, network, progress);
  read_stretch (&self, source, (Stretch){ source->text, network.start }, progress);
  if (cause == NULL)
    mv_builder_fill_weights (builder);
  g_free (self.relation);
  g_free (self.column);
  return mv_builder_finish (builder, error);
}
