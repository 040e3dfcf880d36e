/* libxml2's push parser fills a queue of events from one piece of the text at a time. Its own
 * xmlTextReader builds a node for each, and takes quadratic time over a long value. */
#include "io/mv-xml.h"

#include "io/mv-limits.h"
#include "io/mv-report.h"

#include <glib/gi18n.h>
#include <libxml/SAX2.h>

#define PIECE (1 << 15)

typedef struct {
  const char *name; /* of an element that starts; else NULL */
  gboolean is_text;
  int depth;
  guint line;
  gsize start, length; /* in `attributes`, or in `texts` */
} Event;

typedef struct {
  const char *name;
  gsize value; /* in `texts` */
} Attribute;

static const Event *
get_event (const MvXml *self)
{
  static const Event none = { NULL };

  return self->n_passed > 0 ? &g_array_index (self->events, Event, self->n_passed - 1) : &none;
}

static void
on_error (void *data, const xmlError *cause)
{
  MvXml *self = data;

  /* With a DTD that is not loaded, an unknown entity is only a warning to the parser. */
  if (cause->level != XML_ERR_FATAL && cause->code != XML_WAR_UNDECLARED_ENTITY)
    return;

  g_autofree char *message = g_utf8_make_valid (cause->message ? cause->message : "", -1);

  /* The parser reports a document that stops early as having "extra content". */
  if (cause->code == XML_ERR_DOCUMENT_END)
    mv_report_error (&self->error, self->source->name, cause->line,
                     _ ("The XML is cut short, or goes on after its end"));
  else
    mv_report_error (&self->error, self->source->name, cause->line,
                     _ ("The XML is not well formed: %s"),
                     g_strchomp (g_strdelimit (message, "\n", ' ')));
}

/* The parser stops before any entity can be used, and has no way to look one up. */
static void
on_entity (void *data, const xmlChar *name, int type, const xmlChar *public_id,
           const xmlChar *system_id, xmlChar *content) /* NOLINT(readability-non-const-parameter) */
{
  MvXml *self = data;

  mv_report_error (&self->error, self->source->name, xmlSAX2GetLineNumber (self->parser),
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
append_value (GString *texts, const char *start, const char *end)
{
  for (const char *mark; start < end && (mark = memchr (start, '&', end - start)) != NULL;
       start = mark + MIN (end - mark, 5))
    g_string_append_len (texts, start, mark + 1 - start);
  g_string_append_c (g_string_append_len (texts, start, end - start), '\0');
}

static void
on_start (void *data, const xmlChar *name, const xmlChar *prefix, const xmlChar *uri,
          int n_namespaces, const xmlChar **namespaces, int n_attributes, int n_defaulted,
          const xmlChar **attributes)
{
  MvXml *self = data;
  Event event = { strip_prefix (name),   FALSE,
                  self->n_open++,        xmlSAX2GetLineNumber (self->parser),
                  self->attributes->len, n_attributes - n_defaulted };

  /* Each attribute comes as its name, prefix, namespace, and the start and the end of its value. */
  for (gsize i = 0; i < event.length; i++, attributes += 5) {
    Attribute attribute = { strip_prefix (attributes[0]), self->texts->len };

    append_value (self->texts, (const char *) attributes[3], (const char *) attributes[4]);
    g_array_append_val (self->attributes, attribute);
  }
  g_array_append_val (self->events, event);
  self->piece = PIECE;
  if (!mv_limit_check (MV_LIMIT_NESTING, event.depth, self->source->name, event.line, &self->error))
    xmlStopParser (self->parser);
}

static void
on_end (void *data, const xmlChar *name, const xmlChar *prefix, const xmlChar *uri)
{
  MvXml *self = data;
  Event event = { .depth = --self->n_open };

  g_array_append_val (self->events, event);
}

static void
on_text (void *data, const xmlChar *text, int length)
{
  MvXml *self = data;
  Event event = { NULL, TRUE, self->n_open, 0, self->texts->len, length };

  g_string_append_len (self->texts, (const char *) text, length);
  g_array_append_val (self->events, event);
}

/* The parser searches an unfinished value from its start with each piece, so pieces double until
 * the next element comes. */
static void
parse_piece (MvXml *self)
{
  const char *text = self->source->text;
  gsize start = self->n_parsed, length = MIN (self->piece, self->source->length - start);

  g_array_set_size (self->events, 0);
  g_array_set_size (self->attributes, 0);
  g_string_truncate (self->texts, 0);
  self->n_passed = 0;
  self->n_parsed += length;
  self->piece = MIN (2 * self->piece, 1 << 28);
  xmlParseChunk (self->parser, text + start, (int) length, self->n_parsed == self->source->length);
  if (!self->parser->wellFormed || self->parser->disableSAX)
    mv_report_error (&self->error, self->source->name, xmlSAX2GetLineNumber (self->parser),
                     _ ("The XML cannot be read beyond this point"));
  if (!mv_progress_update (self->progress, (double) start / self->source->length))
    mv_report_cancelled (&self->error);
}

static gboolean
advance (MvXml *self)
{
  while (self->error == NULL && self->n_passed == self->events->len &&
         self->n_parsed < self->source->length)
    parse_piece (self);
  if (self->error != NULL || self->n_passed == self->events->len)
    return FALSE;
  self->n_passed++;
  return TRUE;
}

gboolean
mv_xml_open (MvXml *self, const MvSource *source, MvProgress *progress)
{
  /* The second parameter of `serror` became const in libxml2 2.12. */
  xmlSAXHandler handler = { .initialized = XML_SAX2_MAGIC,
                            .serror = (xmlStructuredErrorFunc) on_error,
                            .entityDecl = on_entity,
                            .startElementNs = on_start,
                            .endElementNs = on_end,
                            .characters = on_text,
                            .ignorableWhitespace = on_text,
                            .cdataBlock = on_text };
  /* XML allows nothing before its declaration, but files have blank lines there. */
  gsize blank = strspn (source->text, " \t\r\n");

  xmlInitParser ();
  *self = (MvXml){ .source = source,
                   .progress = progress,
                   .parser = xmlCreatePushParserCtxt (&handler, self, NULL, 0, NULL),
                   .events = g_array_new (FALSE, FALSE, sizeof (Event)),
                   .attributes = g_array_new (FALSE, FALSE, sizeof (Attribute)),
                   .texts = g_string_new (NULL),
                   .n_parsed = g_str_has_prefix (source->text + blank, "<?xml") ? blank : 0,
                   .piece = PIECE };
  /* yEd embeds pictures beyond the parser's own limits. */
  xmlCtxtUseOptions (self->parser, XML_PARSE_NONET | XML_PARSE_IGNORE_ENC | XML_PARSE_HUGE);
  return advance (self);
}

gboolean
mv_xml_close (MvXml *self, GError **error)
{
  while (advance (self))
    continue;
  /* The parser makes a document of its own for the declaration of an entity. */
  g_clear_pointer (&self->parser->myDoc, xmlFreeDoc);
  g_clear_pointer (&self->parser, xmlFreeParserCtxt);
  g_array_unref (self->events);
  g_array_unref (self->attributes);
  g_string_free (self->texts, TRUE);
  if (self->error == NULL)
    return TRUE;
  g_propagate_error (error, g_steal_pointer (&self->error));
  return FALSE;
}

gboolean
mv_xml_has_root (const MvSource *source, const char *name)
{
  MvXml self;
  gboolean found = mv_xml_open (&self, source, NULL) && mv_xml_is (&self, name);

  mv_report_cancelled (&self.error);
  mv_xml_close (&self, NULL);
  return found;
}

gboolean
mv_xml_next_node (MvXml *self, int depth)
{
  return advance (self) && mv_xml_get_depth (self) > depth;
}

gboolean
mv_xml_next_element (MvXml *self, int depth)
{
  while (mv_xml_next_node (self, depth))
    if (mv_xml_at_element (self))
      return TRUE;
  return FALSE;
}

int
mv_xml_get_depth (const MvXml *self)
{
  return get_event (self)->depth;
}

guint
mv_xml_get_line (const MvXml *self)
{
  return get_event (self)->line;
}

gboolean
mv_xml_at_element (const MvXml *self)
{
  return get_event (self)->name != NULL;
}

const char *
mv_xml_get_name (const MvXml *self)
{
  const char *name = get_event (self)->name;

  return name ? name : "";
}

gboolean
mv_xml_is (const MvXml *self, const char *name)
{
  return g_ascii_strcasecmp (mv_xml_get_name (self), name) == 0;
}

const char *
mv_xml_get (const MvXml *self, const char *attribute)
{
  const Event *event = get_event (self);

  for (gsize i = 0; event->name != NULL && i < event->length; i++) {
    const Attribute *own = &g_array_index (self->attributes, Attribute, event->start + i);

    if (g_str_equal (own->name, attribute))
      return self->texts->str + own->value;
  }
  return NULL;
}

void
mv_xml_copy_text (const MvXml *self, GString *text)
{
  const Event *event = get_event (self);

  if (event->is_text)
    g_string_append_len (text, self->texts->str + event->start, (gssize) event->length);
}

void
mv_xml_collect_text (MvXml *self, GString *text)
{
  for (int depth = mv_xml_get_depth (self); mv_xml_next_node (self, depth);)
    mv_xml_copy_text (self, text);
}

char *
mv_xml_read_text (MvXml *self)
{
  GString *text = g_string_new (NULL);

  mv_xml_collect_text (self, text);
  return g_strstrip (g_string_free (text, FALSE));
}

void
mv_xml_skip (MvXml *self)
{
  for (int depth = mv_xml_get_depth (self); mv_xml_next_node (self, depth);)
    continue;
}
