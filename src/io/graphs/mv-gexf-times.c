#include "io/graphs/mv-gexf-times.h"

#include <glib/gi18n.h>

static const char *const columns[] = { "start", "end" };

gboolean
mv_gexf_times_read (const MvXml *xml, MvSpan *span)
{
  const char *start = mv_xml_get (xml, "start"), *end = mv_xml_get (xml, "end"),
             *moment = mv_xml_get (xml, "timestamp"), *list = mv_xml_get (xml, "intervals");

  start = start ? start : mv_xml_get (xml, "startopen");
  end = end ? end : mv_xml_get (xml, "endopen");
  list = list ? list : mv_xml_get (xml, "timestamps");
  if (start != NULL || end != NULL || moment != NULL)
    mv_span_add (span, start ? start : moment, end ? end : moment);
  return list == NULL || *list == '\0' || mv_span_add_list (span, list);
}

/* GLib would read any file that the name leads to. */
static GTimeZone *
find_zone (const char *name)
{
  if (*name == '/' || *name == ':' || strchr (name, '.') != NULL)
    return NULL;
  /* Java's GMT+01:00 lies east of Greenwich, and POSIX's west. */
  if ((g_str_has_prefix (name, "GMT") || g_str_has_prefix (name, "UTC")) &&
      (name[3] == '+' || name[3] == '-')) {
    char *rest;
    guint64 hours = g_ascii_strtoull (name + 4, &rest, 10);
    guint64 minutes = *rest == ':' ? g_ascii_strtoull (rest + 1, NULL, 10) : 0;

    return hours > 18 || minutes > 59 ? NULL
                                      : g_time_zone_new_offset ((name[3] == '-' ? -60 : 60) *
                                                                (int) (60 * hours + minutes));
  }
  return g_time_zone_new_identifier (name);
}

void
mv_gexf_times_start (MvGexfTimes *self, const MvXml *xml, MvBuilder *builder)
{
  const char *zone = mv_xml_get (xml, "timezone");

  mv_gexf_times_clear (self);
  if (zone != NULL && *zone != '\0' && (self->zone = find_zone (zone)) == NULL) {
    g_autofree char *excerpt = mv_input_excerpt (zone);

    mv_input_warning (builder->pending->warnings, builder->file, mv_xml_get_line (xml),
                      _ ("The time zone “%s” is unknown, so times were read as UTC"), excerpt);
  }
  if (g_strcmp0 (mv_xml_get (xml, "mode"), "slice") != 0)
    return;
  mv_gexf_times_read (xml, &self->slice);
  mv_graph_keys_set_time (builder->keys, self->slice.ends[self->slice.ends[0] == NULL]);
  self->n_earlier = builder->first_rows[MV_DOMAIN_NODES];
  for (guint side = 0; side < 2; side++) {
    self->earlier[side] =
        g_hash_table_lookup (builder->pending->by_name[MV_DOMAIN_NODES], columns[side]);
    if (self->earlier[side] != NULL)
      self->earlier_codes[side] = mv_cells_dup_codes (self->earlier[side], self->n_earlier);
  }
}

void
mv_gexf_times_clear (MvGexfTimes *self)
{
  g_clear_pointer (&self->zone, g_time_zone_unref);
  mv_span_clear (&self->slice);
  g_free (self->earlier_codes[0]);
  g_free (self->earlier_codes[1]);
  *self = (MvGexfTimes){ 0 };
}

/* NULL unless the graph has a zone, and the text is a date with a time. */
static char *
convert_to_utc (const MvGexfTimes *self, const char *text)
{
  g_autoptr (GDateTime) local =
      self->zone && text ? g_date_time_new_from_iso8601 (text, self->zone) : NULL;
  g_autoptr (GDateTime) utc = local ? g_date_time_to_utc (local) : NULL;

  return utc ? g_date_time_format_iso8601 (utc) : NULL;
}

static const char *
get_earlier (const MvGexfTimes *self, guint side, guint node)
{
  return self->earlier[side] != NULL && self->earlier_codes[side][node] != MV_BLANK
             ? mv_dictionary_get (self->earlier[side]->texts, self->earlier_codes[side][node])
             : NULL;
}

void
mv_gexf_times_set (const MvGexfTimes *self, MvBuilder *builder, MvOwner owner, MvSpan *span)
{
  if (span->n_spells == 0 && self->slice.n_spells > 0)
    mv_span_add (span, self->slice.ends[0], self->slice.ends[1]);
  if (owner.domain == MV_DOMAIN_NODES && owner.row < self->n_earlier &&
      (get_earlier (self, 0, owner.row) || get_earlier (self, 1, owner.row)))
    mv_span_add (span, get_earlier (self, 0, owner.row), get_earlier (self, 1, owner.row));
  for (guint side = 0; side < 2; side++) {
    g_autofree char *utc = convert_to_utc (self, span->ends[side]);

    mv_builder_set_own (builder, owner, columns[side], utc ? utc : span->ends[side]);
  }
}
