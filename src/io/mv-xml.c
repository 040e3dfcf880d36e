#include "io/mv-xml.h"

#include "io/mv-limits.h"
#include "io/mv-report.h"

#include <glib/gi18n.h>

static void
on_error (void *data, const xmlError *cause)
{
  MvXml *self = data;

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

static gboolean
advance (MvXml *self)
{
  if (self->error == NULL && ++self->n_steps % 4096 == 0 &&
      !mv_progress_update (self->progress, (double) xmlTextReaderByteConsumed (self->reader) /
                                               self->source->length))
    mv_report_cancelled (&self->error);
  if (self->error != NULL || xmlTextReaderRead (self->reader) != 1 || self->error != NULL)
    return FALSE;
  return (guint64) mv_xml_get_depth (self) <= mv_limit_get (MV_LIMIT_NESTING) ||
         mv_limit_check (MV_LIMIT_NESTING, G_MAXUINT, self->source->name, mv_xml_get_line (self),
                         &self->error);
}

gboolean
mv_xml_open (MvXml *self, const MvSource *source, MvProgress *progress)
{
  /* XML allows nothing before its declaration, but files have blank lines there. */
  gsize blank = strspn (source->text, " \t\r\n");
  gsize skip = g_str_has_prefix (source->text + blank, "<?xml") ? blank : 0;
  /* yEd embeds pictures beyond the parser's usual limits, which are only needed against entities.
   */
  int limits = strstr (source->text, "<!ENTITY") == NULL ? XML_PARSE_HUGE : 0;

  xmlInitParser ();
  *self =
      (MvXml){ xmlReaderForMemory (
                   source->text + skip, (int) MIN (source->length - skip, G_MAXINT), NULL, "UTF-8",
                   XML_PARSE_NONET | XML_PARSE_IGNORE_ENC | XML_PARSE_COMPACT | limits),
               source, progress };
  /* The callback's second parameter became const in libxml2 2.12. */
  xmlTextReaderSetStructuredErrorHandler (self->reader, (xmlStructuredErrorFunc) on_error, self);
  while (advance (self)) {
    const xmlNode *node = xmlTextReaderCurrentNode (self->reader);

    if (node->type == XML_DTD_NODE &&
        (((const xmlDtd *) node)->entities || ((const xmlDtd *) node)->pentities))
      mv_report_error (&self->error, source->name, 0,
                       _ ("The document declares XML entities, which are not read, for safety"));
    else if (mv_xml_at_element (self))
      return TRUE;
  }
  return FALSE;
}

gboolean
mv_xml_close (MvXml *self, GError **error)
{
  while (advance (self))
    continue;
  if (self->error == NULL && xmlTextReaderReadState (self->reader) == XML_TEXTREADER_MODE_ERROR)
    mv_report_error (&self->error, self->source->name, mv_xml_get_line (self),
                     _ ("The XML cannot be read beyond this point"));
  g_clear_pointer (&self->reader, xmlFreeTextReader);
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

  xmlFreeTextReader (self.reader);
  g_clear_error (&self.error);
  return found;
}

gboolean
mv_xml_next_node (MvXml *self, int depth)
{
  if (mv_xml_get_depth (self) == depth && xmlTextReaderIsEmptyElement (self->reader))
    return FALSE;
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
  return xmlTextReaderDepth (self->reader);
}

guint
mv_xml_get_line (const MvXml *self)
{
  const xmlNode *node = xmlTextReaderCurrentNode (self->reader);

  /* A node's own line stops at 65535. The parser's is a little ahead of the node. */
  return node != NULL && node->line < G_MAXUINT16
             ? node->line
             : (guint) xmlTextReaderGetParserLineNumber (self->reader);
}

gboolean
mv_xml_at_element (const MvXml *self)
{
  return xmlTextReaderNodeType (self->reader) == XML_READER_TYPE_ELEMENT;
}

/* The name without its prefix, whether or not that was declared. */
static const char *
strip_prefix (const xmlChar *name)
{
  const char *colon = name ? strrchr ((const char *) name, ':') : NULL;

  return colon ? colon + 1 : name ? (const char *) name : "";
}

const char *
mv_xml_get_name (const MvXml *self)
{
  return strip_prefix (xmlTextReaderConstLocalName (self->reader));
}

gboolean
mv_xml_is (const MvXml *self, const char *name)
{
  return g_ascii_strcasecmp (mv_xml_get_name (self), name) == 0;
}

const char *
mv_xml_get (const MvXml *self, const char *attribute)
{
  const xmlNode *node = xmlTextReaderCurrentNode (self->reader);

  for (const xmlAttr *own = node->properties; own != NULL; own = own->next)
    if (g_str_equal (strip_prefix (own->name), attribute))
      return own->children && own->children->content ? (const char *) own->children->content : "";
  return NULL;
}

void
mv_xml_copy_text (const MvXml *self, GString *text)
{
  const xmlNode *node = xmlTextReaderCurrentNode (self->reader);

  if ((node->type == XML_TEXT_NODE || node->type == XML_CDATA_SECTION_NODE) &&
      node->content != NULL)
    g_string_append (text, (const char *) node->content);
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
