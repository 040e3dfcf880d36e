/* What the writers of GraphML and GEXF share. */
#pragma once
#include "model/data/mv-column.h"

/* For content or a quoted attribute. XML 1.0 has no way to hold most control characters, so they
 * become their Unicode pictures, such as ␛. */
void mv_xml_append_text (GString *out, const char *text);

/* A space and name="value". */
void mv_xml_append_attribute (GString *out, const char *name, const char *value);
void mv_xml_append_number (GString *out, const char *name, double value);

/* A processing instruction for our own reader. The schemas allow no foreign attribute or element,
 * and other programs ignore these. `pairs` has names and values, and ends with a NULL name. A NULL
 * value is left out. */
void mv_xml_append_note (GString *out, const char *const *pairs);

/* The role that a column has when it is read back. */
const char *mv_xml_get_role_id (const MvColumn *column);

/* Whether a type of 32-bit integers holds all of a number column. */
gboolean mv_xml_fits_integers (const MvColumn *column);

/* Puts a cell into `text`, with "true" and "false" for a binary, and returns its string. */
const char *mv_xml_spell_cell (const MvColumn *column, guint row, GString *text);
