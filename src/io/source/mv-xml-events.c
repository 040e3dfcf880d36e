#include "io/source/mv-xml-events.h"

#include "io/source/mv-input-error.h"
#include "io/source/mv-limits.h"

#include <glib/gi18n.h>
#include <libxml/SAX2.h>
#include <libxml/parser.h>

#define PIECE (1 << 15)
#define N_BATCHES 16
/* Less than this is not worth a thread. */
#define LARGE (1 << 20)

struct _MvXmlParser {
  const MvSource *source;
  xmlParserCtxt *parser;
  gsize n_parsed, piece; /* bytes */
  int n_open;
  guint64 deepest;

  MvXmlBatch batches[N_BATCHES];
  MvXmlBatch *filling, *lent;
  GThread *thread;
  GAsyncQueue *empty, *full;
  gint stopping;
};

/* The array, with room for at least `n` items. */
static inline gpointer
reserve (gpointer items, gsize *room, gsize n, gsize size)
{
  return G_LIKELY (n <= *room) ? items : g_realloc_n (items, *room = 2 * n + 64, size);
}

static inline void
add_event (MvXmlBatch *batch, MvXmlEvent event)
{
  batch->events = reserve (batch->events, &batch->event_room, batch->n_events + 1, sizeof event);
  batch->events[batch->n_events++] = event;
}

/* Leaves a zero after them, which the next bytes overwrite. */
static inline void
add_bytes (MvXmlBatch *batch, const char *bytes, gsize length)
{
  batch->texts = reserve (batch->texts, &batch->text_room, batch->n_texts + length + 1, 1);
  memcpy (batch->texts + batch->n_texts, bytes, length);
  batch->texts[batch->n_texts += length] = '\0';
}

static void
on_error (void *data, const xmlError *cause)
{
  MvXmlParser *self = data;

  /* With a DTD that is not loaded, an unknown entity is only a warning to the parser. */
  if (cause->level != XML_ERR_FATAL && cause->code != XML_WAR_UNDECLARED_ENTITY)
    return;

  g_autofree char *message = g_utf8_make_valid (cause->message ? cause->message : "", -1);

  /* The parser reports a document that stops early as having "extra content". */
  if (cause->code == XML_ERR_DOCUMENT_END)
    mv_input_error (&self->filling->error, self->source->name, cause->line,
                    _ ("The XML is cut short, or goes on after its end"));
  else
    mv_input_error (&self->filling->error, self->source->name, cause->line,
                    _ ("The XML is not well formed: %s"),
                    g_strchomp (g_strdelimit (message, "\n", ' ')));
}

/* The parser stops before any entity can be used, and has no way to look one up. */
static void
on_entity (void *data, const xmlChar *name, int type, const xmlChar *public_id,
           const xmlChar *system_id, xmlChar *content) /* NOLINT(readability-non-const-parameter) */
{
  MvXmlParser *self = data;

  mv_input_error (&self->filling->error, self->source->name, xmlSAX2GetLineNumber (self->parser),
                  _ ("The document declares XML entities, which are not read, for safety"));
  xmlStopParser (self->parser);
}

/* The name without its prefix, whether or not that was declared. It lasts as long as the parser. */
static const char *
strip_prefix (const xmlChar *name)
{
  const char *colon = strrchr ((const char *) name, ':');

  return colon ? colon + 1 : (const char *) name;
}

/* The parser leaves each ampersand as &#38;. */
static void
add_value (MvXmlBatch *batch, const char *start, const char *end)
{
  for (const char *mark; start < end && (mark = memchr (start, '&', end - start)) != NULL;
       start = mark + MIN (end - mark, 5))
    add_bytes (batch, start, mark + 1 - start);
  add_bytes (batch, start, end - start);
  batch->n_texts++;
}

static void
on_start (void *data, const xmlChar *name, const xmlChar *prefix, const xmlChar *uri,
          int n_namespaces, const xmlChar **namespaces, int n_attributes, int n_defaulted,
          const xmlChar **attributes)
{
  MvXmlParser *self = data;
  MvXmlBatch *batch = self->filling;
  MvXmlEvent event = { strip_prefix (name), FALSE,
                       self->n_open++,      xmlSAX2GetLineNumber (self->parser),
                       batch->n_attributes, n_attributes - n_defaulted };

  batch->attributes = reserve (batch->attributes, &batch->attribute_room,
                               (gsize) event.start + event.length + 1, sizeof (MvXmlAttribute));
  /* Each attribute comes as its name, prefix, namespace, and the start and the end of its value. */
  for (gsize i = 0; i < event.length; i++, attributes += 5) {
    batch->attributes[batch->n_attributes++] =
        (MvXmlAttribute){ strip_prefix (attributes[0]), batch->n_texts };
    add_value (batch, (const char *) attributes[3], (const char *) attributes[4]);
  }
  add_event (batch, event);
  self->piece = PIECE;
  if ((guint64) event.depth >= self->deepest &&
      !mv_limit_check (MV_LIMIT_NESTING, event.depth, self->source->name, event.line,
                       &batch->error))
    xmlStopParser (self->parser);
}

static void
on_end (void *data, const xmlChar *name, const xmlChar *prefix, const xmlChar *uri)
{
  MvXmlParser *self = data;

  add_event (self->filling, (MvXmlEvent){ .depth = --self->n_open });
}

/* <?mvnet a="b"?> becomes an empty element. Its values are escaped as in a URL. */
static void
on_instruction (void *data, const xmlChar *target, const xmlChar *content)
{
  MvXmlParser *self = data;
  MvXmlBatch *batch = self->filling;

  if (self->n_open == 0 || content == NULL || !g_str_equal (target, MV_XML_NOTE + 1))
    return;

  g_auto (GStrv) parts = g_strsplit ((const char *) content, "\"", 32);
  MvXmlEvent event = { MV_XML_NOTE, FALSE, self->n_open, xmlSAX2GetLineNumber (self->parser),
                       batch->n_attributes };

  for (guint i = 0; parts[i] != NULL && parts[i + 1] != NULL; i += 2) {
    g_autofree char *value = g_uri_unescape_string (parts[i + 1], NULL);
    const xmlChar *name = xmlDictLookup (
        self->parser->dict, (const xmlChar *) g_strstrip (g_strdelimit (parts[i], "=", ' ')), -1);

    if (name == NULL || value == NULL || !g_utf8_validate (value, -1, NULL))
      continue;
    batch->attributes = reserve (batch->attributes, &batch->attribute_room,
                                 (gsize) batch->n_attributes + 1, sizeof (MvXmlAttribute));
    batch->attributes[batch->n_attributes++] =
        (MvXmlAttribute){ (const char *) name, batch->n_texts };
    add_bytes (batch, value, strlen (value));
    batch->n_texts++;
    event.length++;
  }
  add_event (batch, event);
  add_event (batch, (MvXmlEvent){ .depth = self->n_open });
}

static void
on_text (void *data, const xmlChar *text, int length)
{
  const MvXmlParser *self = data;

  add_event (self->filling,
             (MvXmlEvent){ NULL, TRUE, self->n_open, 0, self->filling->n_texts, length });
  add_bytes (self->filling, (const char *) text, length);
}

/* The parser searches an unfinished value from its start with each piece, so pieces double until
 * the next element comes. Returns whether there is more. */
static gboolean
fill (MvXmlParser *self, MvXmlBatch *batch)
{
  gsize start = self->n_parsed, length = MIN (self->piece, self->source->length - start);

  self->filling = batch;
  batch->n_events = batch->n_attributes = batch->n_texts = 0;
  batch->n_parsed = self->n_parsed += length;
  self->piece = MIN (2 * self->piece, 1 << 28);
  xmlParseChunk (self->parser, self->source->text + start, (int) length,
                 self->n_parsed == self->source->length);
  if (!self->parser->wellFormed || self->parser->disableSAX)
    mv_input_error (&batch->error, self->source->name, xmlSAX2GetLineNumber (self->parser),
                    _ ("The XML cannot be read beyond this point"));
  batch->is_last = batch->error != NULL || self->n_parsed == self->source->length;
  return !batch->is_last;
}

static gpointer
run_ahead (gpointer data)
{
  MvXmlParser *self = data;

  for (gboolean more = TRUE; more;) {
    MvXmlBatch *batch = g_async_queue_pop (self->empty);

    more = !g_atomic_int_get (&self->stopping) && fill (self, batch);
    g_async_queue_push (self->full, batch);
  }
  return NULL;
}

MvXmlBatch *
mv_xml_parser_next (MvXmlParser *self)
{
  if (self->thread != NULL) {
    g_async_queue_push (self->empty, self->lent);
  } else if (self->n_parsed < LARGE) {
    fill (self, self->batches);
    return self->batches;
  } else {
    for (guint i = 0; i < N_BATCHES; i++)
      g_async_queue_push (self->empty, &self->batches[i]);
    self->thread = g_thread_new ("xml", run_ahead, self);
  }
  return self->lent = g_async_queue_pop (self->full);
}

MvXmlParser *
mv_xml_parser_new (const MvSource *source)
{
  /* The second parameter of `serror` became const in libxml2 2.12. */
  xmlSAXHandler handler = { .initialized = XML_SAX2_MAGIC,
                            .serror = (xmlStructuredErrorFunc) on_error,
                            .entityDecl = on_entity,
                            .startElementNs = on_start,
                            .endElementNs = on_end,
                            .processingInstruction = on_instruction,
                            .characters = on_text,
                            .ignorableWhitespace = on_text,
                            .cdataBlock = on_text };
  /* XML allows nothing before its declaration, but files have blank lines there. */
  gsize blank = strspn (source->text, " \t\r\n");

  MvXmlParser *self = g_new0 (MvXmlParser, 1);

  xmlInitParser ();
  *self = (MvXmlParser){ source,
                         xmlCreatePushParserCtxt (&handler, self, NULL, 0, NULL),
                         g_str_has_prefix (source->text + blank, "<?xml") ? blank : 0,
                         PIECE,
                         .deepest = mv_limit_get (MV_LIMIT_NESTING),
                         .empty = g_async_queue_new (),
                         .full = g_async_queue_new () };
  /* yEd embeds pictures beyond the parser's own limits. */
  xmlCtxtUseOptions (self->parser, XML_PARSE_NONET | XML_PARSE_IGNORE_ENC | XML_PARSE_HUGE);
  return self;
}

void
mv_xml_parser_free (MvXmlParser *self)
{
  if (self->thread != NULL) {
    g_atomic_int_set (&self->stopping, TRUE);
    g_async_queue_push (self->empty, self->lent);
    g_thread_join (self->thread);
  }
  for (guint i = 0; i < N_BATCHES; i++) {
    g_free (self->batches[i].events);
    g_free (self->batches[i].attributes);
    g_free (self->batches[i].texts);
    g_clear_error (&self->batches[i].error);
  }
  g_async_queue_unref (self->empty);
  g_async_queue_unref (self->full);
  /* The parser makes a document of its own for the declaration of an entity. */
  g_clear_pointer (&self->parser->myDoc, xmlFreeDoc);
  xmlFreeParserCtxt (self->parser);
  g_free (self);
}
