/* Text for XML files. */
#pragma once
#include <glib.h>

/* For content or a quoted attribute. XML 1.0 has no way to hold most control characters, so they
 * become their Unicode pictures, such as ␛. */
void mv_xml_append_text (GString *out, const char *text);

/* A space and name="value". */
void mv_xml_append_attribute (GString *out, const char *name, const char *value);
void mv_xml_append_number (GString *out, const char *name, double value);
