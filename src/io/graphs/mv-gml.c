#include "io/graphs/mv-graph-readers.h"

#include "io/graphs/mv-entities.h"
#include "io/graphs/mv-record.h"
#include "io/source/mv-limits.h"
#include "model/util/mv-parse.h"

#include <glib/gi18n.h>
#include <math.h>

#define LONG_RECORD 32
#define LONGEST_HEADER 16384

typedef enum {
  END,
  OPEN,
  CLOSE,
  WORD,
  STRING
} Token;

typedef struct {
  const MvSource *source;
  MvBuilder *builder;
  MvProgress *progress;
  const char *next;
  guint line;
  GString *key, *text;
  MvRecord *record;
  GHashTable *places; /* in a long record, plus 1, by the fields' names */
  guint n_indexed;
  gboolean upward; /* whether its y grows upward */
  GError *error;
} Reader;

static Token
fail (Reader *self, guint line, const char *cause)
{
  mv_input_error (&self->error, self->source->name, line, "%s", cause);
  return END;
}

static void
pass_character (Reader *self)
{
  self->line += self->next[0] == '\n' || (self->next[0] == '\r' && self->next[1] != '\n');
  self->next++;
}

static Token
scan_string (Reader *self, GString *text)
{
  const char *start = ++self->next, *end = strchr (start, '"');

  if (end == NULL)
    return fail (self, self->line, _ ("A quote opens here and is not closed"));
  while (self->next <= end)
    pass_character (self);
  mv_entities_decode (g_string_append_len (text, start, end - start));
  return STRING;
}

static Token
scan (Reader *self, GString *text)
{
  g_string_truncate (text, 0);
  while (g_ascii_isspace (*self->next) || *self->next == '#') {
    if (*self->next == '#')
      self->next += strcspn (self->next, "\r\n");
    else
      pass_character (self);
  }
  if (self->error != NULL || *self->next == '\0')
    return END;
  if (*self->next == '[' || *self->next == ']')
    return *self->next++ == '[' ? OPEN : CLOSE;
  if (*self->next == '"')
    return scan_string (self, text);

  gsize length = strcspn (self->next, " \t\r\n[]\"");

  g_string_append_len (text, self->next, (gssize) length);
  self->next += length;
  return WORD;
}

/* Reads a key and the start of its value. `opened` is the line of the bracket round them, or 0.
 * Returns END after the last pair. */
static Token
next_pair (Reader *self, guint opened)
{
  Token token = scan (self, self->key);

  if (token == END && opened > 0)
    return fail (self, opened, _ ("A bracket opens here and is not closed"));
  if (token == END || (token == CLOSE && opened > 0))
    return END;
  if (token != WORD)
    return fail (self, self->line, _ ("The GML is not well formed: a key should stand here"));
  token = scan (self, self->text);
  if (token == END || token == CLOSE)
    return fail (self, self->line, _ ("The GML is not well formed: a key has no value"));
  return token;
}

/* An earlier field of this name, or NULL. A long record gets an index, so that it takes linear
 * time. */
static MvRecordField *
find_field (Reader *self, const char *name)
{
  MvRecord *record = self->record;

  if (record->len < LONG_RECORD) {
    for (guint i = record->len; i-- > 0;)
      if (strcmp (g_array_index (record, MvRecordField, i).name, name) == 0)
        return &g_array_index (record, MvRecordField, i);
    return NULL;
  }
  for (; self->n_indexed < record->len; self->n_indexed++)
    g_hash_table_insert (self->places, g_array_index (record, MvRecordField, self->n_indexed).name,
                         GUINT_TO_POINTER (self->n_indexed + 1));

  guint place = GPOINTER_TO_UINT (g_hash_table_lookup (self->places, name));

  return place > 0 ? &g_array_index (record, MvRecordField, place - 1) : NULL;
}

/* 01 and +1 are the integer 1. */
static void
respell_integer (GString *text)
{
  gboolean negative = *text->str == '-';
  const char *digits = text->str + (negative || *text->str == '+');

  if (*digits == '\0' || digits[strspn (digits, "0123456789")] != '\0')
    return;
  while (digits[0] == '0' && digits[1] != '\0')
    digits++;
  g_string_erase (text, negative, digits - text->str - negative);
}

/* A key that is repeated gives a list, which NetworkX starts with a marker if it is short. */
static void
add_field (Reader *self, const char *name, Token token)
{
  MvRecordField *field = find_field (self, name);
  gboolean marker = g_str_equal (self->text->str, "_networkx_list_start");

  if (token == WORD && strchr ("0+-", *self->text->str) != NULL &&
      mv_parse_is_one_of (name, "id source target gid"))
    respell_integer (self->text);
  /* The format's own keys have one value, unless they are repeated at once. */
  if (field != NULL &&
      field != &g_array_index (self->record, MvRecordField, self->record->len - 1)) {
    if (g_string_equal (field->text, self->text))
      return;
    if (mv_parse_is_one_of (name, "id source target label") || strstr (name, "raphics.") != NULL)
      field = NULL;
  }
  if (field == NULL) {
    field = mv_record_add (self->record, name, marker ? "" : self->text->str);
    field->is_list = marker;
    field->is_string = token == STRING;
    return;
  }
  g_string_append_printf (field->text, field->text->len > 0 ? ";%s" : "%s", self->text->str);
  field->is_list = TRUE;
}

/* Flattens the list that has just opened into the record: `a [ b 1 ]` gives "a.b". */
static void
read_record (Reader *self, const char *prefix, guint depth)
{
  guint opened = self->line;

  if (depth == 0 && self->n_indexed > 0) {
    g_hash_table_remove_all (self->places);
    self->n_indexed = 0;
  }
  if (!mv_limit_check (MV_LIMIT_NESTING, depth, self->source->name, opened, &self->error) ||
      !mv_limit_check (MV_LIMIT_PATH, strlen (prefix), self->source->name, opened, &self->error))
    return;
  for (Token token; (token = next_pair (self, opened)) != END;) {
    g_autofree char *name = g_strconcat (prefix, self->key->str, token == OPEN ? "." : "", NULL);

    if (token == OPEN)
      read_record (self, name, depth + 1);
    else
      add_field (self, name, token);
    mv_limit_check (MV_LIMIT_COLUMNS, self->record->len, self->source->name, self->line,
                    &self->error);
  }
}

static double
take_number (const Reader *self, const char *names)
{
  return mv_number_or_nan (mv_record_take (self->record, names));
}

static void
finish_record (Reader *self, MvOwner owner)
{
  MvRecord *record = self->record;
  MvBuilder *builder = self->builder;
  const char *label = mv_record_take (record, "label LabelGraphics.text");

  mv_builder_set_own (builder, owner, "label", label);
  mv_builder_set_own (builder, owner, "parent", mv_record_take (record, "gid"));
  if (owner.domain == MV_DOMAIN_NODES) {
    double area = take_number (self, "graphics.w") * take_number (self, "graphics.h");

    mv_builder_draw_number (builder, owner, "x",
                            take_number (self, "graphics.x graphics.center.x"));
    mv_builder_draw_number (builder, owner, "y",
                            take_number (self, "graphics.y graphics.center.y") *
                                (self->upward ? 1 : -1));
    mv_builder_draw_number (builder, owner, "z", take_number (self, "graphics.z"));
    if (mv_record_take (record, "isGroup") == NULL)
      mv_builder_draw_number (builder, owner, "size", round (sqrt (area) * 10) / 10);
  } else {
    mv_builder_draw_number (builder, owner, "width", take_number (self, "graphics.width"));
  }
  mv_builder_draw (builder, owner, "color", mv_record_take (record, "graphics.fill"));
  for (MV_EACH (MvRecordField, field, record))
    field->taken |= g_str_has_prefix (field->name, "graphics.") ||
                    g_str_has_prefix (field->name, "LabelGraphics.") ||
                    g_str_has_prefix (field->name, "edgeAnchor.") ||
                    g_str_equal (field->name, "root_index");
  mv_record_hand_over (record, builder, owner);
}

/* `directed` may follow the edges, so `unsure` collects those that depend on it. */
static MvOwner
add_edge (Reader *self, GArray *unsure, guint line)
{
  const char *source = mv_record_take (self->record, "source"),
             *target = mv_record_take (self->record, "target");
  const char *direction = mv_record_take (self->record, "directed");
  MvOwner owner =
      mv_builder_add_edge (self->builder, source, target, g_strcmp0 (direction, "1") == 0, line);

  if (direction == NULL && owner.row != MV_NONE)
    g_array_append_val (unsure, owner.row);
  return owner;
}

static void
read_graph (Reader *self)
{
  g_autoptr (GArray) unsure = g_array_new (FALSE, FALSE, sizeof (guint));
  GPtrArray *names = self->builder->graph_names;
  guint opened = self->line, n = 0;
  gboolean directed = FALSE, multigraph = FALSE;

  mv_builder_start_graph (self->builder, NULL);
  for (Token token; (token = next_pair (self, opened)) != END;) {
    gboolean is_node = mv_parse_is_one_of (self->key->str, "node"),
             is_edge = mv_parse_is_one_of (self->key->str, "edge");
    guint line = self->line;

    if (token != OPEN) {
      gboolean yes = mv_parse_is_one_of (self->text->str, "1 true");

      directed |= yes && mv_parse_is_one_of (self->key->str, "directed");
      multigraph |= yes && mv_parse_is_one_of (self->key->str, "multigraph");
      if (mv_parse_is_one_of (self->key->str, "name label") && self->text->len > 0) {
        g_free (names->pdata[names->len - 1]);
        names->pdata[names->len - 1] = g_strdup (self->text->str);
      }
      continue;
    }
    read_record (self, "", 0);
    if (is_edge && multigraph)
      mv_record_take (self->record, "key");
    finish_record (self, is_node   ? mv_builder_add_node (self->builder,
                                                          mv_record_take (self->record, "id"), line)
                         : is_edge ? add_edge (self, unsure, line)
                                   : (MvOwner){ .row = MV_NONE });
    if (++n % 1024 == 0 && self->error == NULL)
      mv_source_advance (self->source, self->next, self->progress, &self->error);
  }
  for (guint k = 0; k < unsure->len; k++)
    g_array_index (self->builder->pending->edges, MvPendingEdge, g_array_index (unsure, guint, k))
        .directed = directed;
}

gboolean
mv_gml_recognise (const MvSource *source)
{
  /* A table could be one long word or string. */
  g_autofree char *head = g_strndup (source->text, MIN (source->length, LONGEST_HEADER));
  g_autoptr (GString) key = g_string_new (NULL), text = g_string_new (NULL);
  Reader self = { source, NULL, NULL, head, 1, key, text };
  gboolean found = FALSE;

  for (Token token;
       !found && (token = next_pair (&self, 0)) != END && g_ascii_isalpha (*key->str);) {
    found = token == OPEN && mv_parse_is_one_of (key->str, "graph");
    for (guint depth = token == OPEN && !found; depth > 0 && (token = scan (&self, text)) != END;)
      depth += token == OPEN ? 1 : token == CLOSE ? -1 : 0;
  }
  g_clear_error (&self.error);
  return found;
}

gboolean
mv_gml_read (MvPendingNetwork *pending, const MvSource *source, MvProgress *progress,
             GError **error)
{
  g_autoptr (GString) key = g_string_new (NULL), text = g_string_new (NULL);
  g_autoptr (MvRecord) record = mv_record_new ();
  g_autoptr (GHashTable) places = g_hash_table_new (g_str_hash, g_str_equal);
  Reader self = { source, NULL, progress, source->text, 1, key, text, record, places };
  g_autoptr (MvBuilder) builder = self.builder =
      mv_builder_new (pending, source->name, &self.error);

  for (Token token; (token = next_pair (&self, 0)) != END;) {
    if (token == OPEN && mv_parse_is_one_of (key->str, "graph"))
      read_graph (&self);
    else if (token == OPEN)
      read_record (&self, "", 0);
    else if (mv_parse_is_one_of (key->str, "creator"))
      self.upward = g_str_has_prefix (text->str, "Gephi");
    g_array_set_size (record, 0);
  }
  if (builder->graph_names->len == 0)
    fail (&self, 0, _ ("The GML has no graph"));
  return mv_builder_finish (builder, error);
}
