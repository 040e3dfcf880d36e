/* The significance table in a sentence. */
#pragma once
#include "analysis/significance/mv-significance.h"
#include "model/session/mv-session.h"

/* A contrast counts as real below this q. */
#define MV_SIGNIFICANT_Q 0.05

/* What sets the session's selection apart, or that nothing does. */
char *mv_verdict_summarise (MvSession *session, const MvComparison *comparison);

/* Why p cannot be trusted for this selection, or NULL. */
const char *mv_verdict_get_caution (MvSession *session);

/* Both together, to head a picture of the table. */
char *mv_verdict_dup_caption (MvSession *session, const MvComparison *comparison);
