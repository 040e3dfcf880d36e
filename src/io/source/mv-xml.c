#include "io/source/mv-xml.h"

static const MvXmlEvent no_event = { NULL };

static gboolean
fetch_events (MvXml *self)
{
  while (self->error == NULL && (self->batch == NULL || !self->batch->is_last)) {
    self->batch = mv_xml_parser_next (self->parser);
    self->event = &no_event;
    self->n_left = self->batch->n_events;
    self->error = g_steal_pointer (&self->batch->error);
    if (!mv_progress_update (self->progress,
                             (double) self->batch->n_parsed / MAX (self->source->length, 1)))
      mv_cancelled_error (&self->error);
    if (self->n_left > 0)
      return self->error == NULL;
  }
  return FALSE;
}

static inline gboolean
advance (MvXml *self)
{
  if (self->n_left == 0 ? !fetch_events (self) : self->error != NULL)
    return FALSE;
  self->event = &self->batch->events[self->batch->n_events - self->n_left--];
  return TRUE;
}

gboolean
mv_xml_open (MvXml *self, const MvSource *source, MvProgress *progress)
{
  *self = (MvXml){ source, progress, .parser = mv_xml_parser_new (source), .event = &no_event };
  return source->length > 0 && advance (self);
}

gboolean
mv_xml_close (MvXml *self, GError **error)
{
  while (self->source->length > 0 && advance (self))
    continue;
  g_clear_pointer (&self->parser, mv_xml_parser_free);
  if (self->error == NULL)
    return TRUE;
  g_propagate_error (error, g_steal_pointer (&self->error));
  return FALSE;
}

gboolean
mv_xml_next_node (MvXml *self, int depth)
{
  return advance (self) && self->event->depth > depth;
}

gboolean
mv_xml_next_element (MvXml *self, int depth)
{
  while (mv_xml_next_node (self, depth))
    if (self->event->name != NULL)
      return TRUE;
  return FALSE;
}

int
mv_xml_get_depth (const MvXml *self)
{
  return self->event->depth;
}

guint
mv_xml_get_line (const MvXml *self)
{
  return self->event->line;
}

gboolean
mv_xml_at_element (const MvXml *self)
{
  return self->event->name != NULL;
}

const char *
mv_xml_get_name (const MvXml *self)
{
  const char *name = self->event->name;

  return name ? name : "";
}

gboolean
mv_xml_is (const MvXml *self, const char *name)
{
  const char *own = mv_xml_get_name (self);

  /* The first letter mostly decides, and the case is mostly the same. */
  return (*own | 0x20) == (*name | 0x20) &&
         (g_str_equal (own, name) || g_ascii_strcasecmp (own, name) == 0);
}

const char *
mv_xml_get (const MvXml *self, const char *attribute)
{
  const MvXmlEvent *event = self->event;

  for (gsize i = 0; event->name != NULL && i < event->length; i++) {
    const MvXmlAttribute *own = &self->batch->attributes[event->start + i];

    if (*own->name == *attribute && g_str_equal (own->name, attribute))
      return self->batch->texts + own->value;
  }
  return NULL;
}

void
mv_xml_copy_text (const MvXml *self, GString *text)
{
  const MvXmlEvent *event = self->event;

  if (event->is_text)
    g_string_append_len (text, self->batch->texts + event->start, (gssize) event->length);
}

void
mv_xml_collect_text (MvXml *self, GString *text)
{
  for (int depth = self->event->depth; mv_xml_next_node (self, depth);)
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
  for (int depth = self->event->depth; mv_xml_next_node (self, depth);)
    continue;
}
