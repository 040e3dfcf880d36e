/* What loading and decoding a source share. */
#pragma once
#include "io/source/mv-source.h"

/* Takes over `text`. */
void mv_source_replace_text (MvSource *self, char *text, gsize length);
gboolean mv_source_starts_with (const MvSource *self, const char *bytes, gsize length);
/* Fails beyond MV_LIMIT_BYTES. */
gboolean mv_source_check_size (const MvSource *self, guint64 size, GError **error);
/* Unpacks the text if it is gzipped. */
gboolean mv_source_gunzip (MvSource *self, GError **error);
