/* Steps that the readers of JSON's dialects share. Each needs text that has been checked. */
#pragma once
#include "io/graphs/mv-builder.h"
#include "io/graphs/mv-json.h"

/* The value's text, or NULL if there is no value or it is null. */
char *mv_json_dup_text (MvJson value);

/* The number, or NaN. */
double mv_json_get_number (MvJson value);

/* Sets a value as the attribute `name`. A list gives tags, and {"b": 1} gives "name.b". */
void mv_json_set (MvBuilder *builder, MvOwner owner, const char *name, MvJson value);

/* Whether reading may go on to `item`: there is no error, and it was not cancelled. */
gboolean mv_json_proceed (const MvBuilder *builder, const MvSource *source, MvJson item,
                          MvProgress *progress);
