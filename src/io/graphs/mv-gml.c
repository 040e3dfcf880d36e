#include "io/graphs/mv-graph-readers.h"

#include "io/graphs/mv-entities.h"
#include "io/graphs/mv-record.h"
#include "io/source/mv-limits.h"
#include "model/util/mv-parse.h"

#include <glib/gi18n.h>
#include <math.h>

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

/* A key that is repeated gives a list, which NetworkX starts with a marker if it is short. */
static void
add_field (Reader *self, const char *name)
{
  MvRecord *record = self->record;
  MvRecordField *last =
      record->len ? &g_array_index (record, MvRecordField, record->len - 1) : NULL;
  gboolean marker = g_str_equal (self->text->str, "_networkx_list_start");

  if (last == NULL || !g_str_equal (last->name, name)) {
    mv_record_add (record, name, marker ? "" : self->text->str)->is_list = marker;
    return;
  }
  g_string_append_printf (last->text, last->text->len > 0 ? ";%s" : "%s", self->text->str);
  last->is_list = TRUE;
}

/* Flattens the list that has just opened into the record: `a [ b 1 ]` gives "a.b". */
static void
read_record (Reader *self, const char *prefix, guint depth)
{
  guint opened = self->line;

  if (!mv_limit_check (MV_LIMIT_NESTING, depth, self->source->name, opened, &self->error) ||
      !mv_limit_check (MV_LIMIT_PATH, strlen (prefix), self->source->name, opened, &self->error))
    return;
  for (Token token; (token = next_pair (self, opened)) != END;) {
    g_autofree char *name = g_strconcat (prefix, self->key->str, token == OPEN ? "." : "", NULL);

    if (token == OPEN)
      read_record (self, name, depth + 1);
    else
      add_field (self, name);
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
mv_gml_read (MvPendingNetwork *pending, const MvSource *source, MvProgress *progress,
             GError **error)
{
  g_autoptr (GString) key = g_string_new (NULL), text = g_string_new (NULL);
  g_autoptr (MvRecord) record = mv_record_new ();
  Reader self = { source, NULL, progress, source->text, 1, key, text, record };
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
