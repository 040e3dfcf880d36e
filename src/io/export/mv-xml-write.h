/* What the writers of GraphML and GEXF share. */
#pragma once
#include "model/data/mv-column.h"

/* For content or a quoted attribute. XML 1.0 has no way to hold most control characters, so they
 * become their Unicode pictures, such as ␛. */
void mv_xml_append_text (GString *out, const char *text);

/* A space and name="value". */
void mv_xml_append_attribute (GString *out, const char *name, const char *value);
void mv_xml_append_number (GString *out, const char *name, double value);

/* The attributes of our own that carry a column's kind and role. */
void mv_xml_append_purpose (GString *out, const MvColumn *column);

/* Whether a type of 32-bit integers holds all of a number column. */
gboolean mv_xml_fits_integers (const MvColumn *column);

/* Puts a cell into `text`, with "true" and "false" for a binary, and returns its string. */
const char *mv_xml_spell_cell (const MvColumn *column, guint row, GString *text);
