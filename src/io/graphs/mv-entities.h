/* GML and Pajek spell quotes and other letters as HTML does: &eacute; or &#233;. */
#pragma once
#include <glib.h>

/* Replaces each such entity by its character. Any other ampersand stays. */
void mv_entities_decode (GString *text);
