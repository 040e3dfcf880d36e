/* What joins option groups to their session. */
#pragma once
#include "model/session/mv-options.h"

void mv_options_attach (MvOptions *self, const char *name, MvSession *session);

/* Boxed values are immutable, so they are compared by address; sets by their members. */
gboolean mv_option_values_equal (const GValue *a, const GValue *b);

/* Tells the session that an option has just been given a new value. */
void mv_session_record (MvSession *self, MvOptions *group, const MvOptionSpec *spec,
                        const GValue *before);
