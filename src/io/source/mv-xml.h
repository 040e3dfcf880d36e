/* Streams an XML document, ignoring namespaces. Never loads a DTD or an entity, from disk or the
 * network. After the first error every move fails. */
#pragma once
#include "io/source/mv-xml-events.h"
#include "model/util/mv-progress.h"

typedef struct {
  const MvSource *source;
  MvProgress *progress;
  GError *error; /* a caller may set it too */

  /* Private. */
  MvXmlParser *parser;
  MvXmlBatch *batch;
  const MvXmlEvent *event;
  guint n_left; /* of the batch's events */
} MvXml;

/* Moves to the root element. `self` must stay where it is until it is closed. */
gboolean mv_xml_open (MvXml *self, const MvSource *source, MvProgress *progress);

/* Reads what is left, and passes on the error if there was one. */
gboolean mv_xml_close (MvXml *self, GError **error);

/* Move to the next node, or the next element, inside the element at `depth`. */
gboolean mv_xml_next_node (MvXml *self, int depth);
gboolean mv_xml_next_element (MvXml *self, int depth);

/* About the present node. Strings last until the next move; an absent attribute is NULL. */
int mv_xml_get_depth (const MvXml *self);
guint mv_xml_get_line (const MvXml *self);
gboolean mv_xml_at_element (const MvXml *self);
const char *mv_xml_get_name (const MvXml *self);
gboolean mv_xml_is (const MvXml *self, const char *name);
const char *mv_xml_get (const MvXml *self, const char *attribute);
void mv_xml_copy_text (const MvXml *self, GString *text);

/* Pass the present element. The first appends all the text in it; the second returns it trimmed. */
void mv_xml_collect_text (MvXml *self, GString *text);
char *mv_xml_read_text (MvXml *self);
void mv_xml_skip (MvXml *self);
