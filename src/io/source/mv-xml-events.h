/* libxml2's push parser, which turns one piece of a text at a time into a batch of events. Its own
 * xmlTextReader builds a node for each, and takes quadratic time over a long value. A large text
 * is parsed on a thread of its own, ahead of whoever reads the events. */
#pragma once
#include "io/source/mv-source.h"

/* The name under which one of our own processing instructions comes, as an empty element. */
#define MV_XML_NOTE "?mvnet"

typedef struct {
  const char *name; /* of an element that starts; else NULL. It lasts as long as the parser */
  gboolean is_text;
  int depth;
  guint line;
  guint start, length; /* in `attributes`, or in `texts` */
} MvXmlEvent;

typedef struct {
  const char *name;
  guint value; /* in `texts`, where it ends with a zero */
} MvXmlAttribute;

typedef struct {
  MvXmlEvent *events;
  MvXmlAttribute *attributes;
  char *texts;
  guint n_events;
  GError *error;  /* the reader may take it */
  gsize n_parsed; /* bytes, with this batch */
  gboolean is_last;

  /* Private. */
  guint n_attributes, n_texts;
  gsize event_room, attribute_room, text_room;
} MvXmlBatch;

typedef struct _MvXmlParser MvXmlParser;

MvXmlParser *mv_xml_parser_new (const MvSource *source);
void mv_xml_parser_free (MvXmlParser *self);

/* It lasts until the next call, which must not follow the last batch. */
MvXmlBatch *mv_xml_parser_next (MvXmlParser *self);
