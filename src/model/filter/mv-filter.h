/* One filter of the stack, and what a stack lets through.
 *
 * The session holds the stack as texts, in the option "stack" of the group MV_FILTERS. Filters test
 * the values and measures of the whole network. Those on structure work on what the filters above
 * them have left. */
#pragma once
#include "model/data/mv-snapshot.h"

typedef enum {
  MV_FILTER_RANGE,      /* `text` names a column whose values lie from `low` to `high` */
  MV_FILTER_LEVELS,     /* `text` names a column that has one of `names`; "" stands for missing */
  MV_FILTER_EXPRESSION, /* `text` is in the language of mv-expr.h; an empty one passes all */
  MV_FILTER_CORE,       /* every node keeps at least `count` neighbours */
  MV_FILTER_COMPONENT,  /* the `count` largest components */
  MV_FILTER_EGO,        /* within `count` steps of the nodes whose ids are `names` */
  MV_N_FILTER_KINDS,
} MvFilterKind;

typedef struct {
  MvFilterKind kind;
  gboolean off;
  gboolean inverted; /* it hides what it would show */
  gboolean of_edges; /* for the first three kinds */
  char *text;
  double low, high; /* infinite where there is no limit; with neither, missing values pass too */
  guint count;
  char **names;
} MvFilter;

/* `text` and `names` may be NULL. It has no limits, and a count of 1. */
MvFilter *mv_filter_new (MvFilterKind kind, gboolean of_edges, const char *text,
                         const char *const *names);
void mv_filter_free (MvFilter *self);

/* As the stack holds it. A text that is no filter reads as an expression. */
char *mv_filter_dup_text (const MvFilter *self);
MvFilter *mv_filter_read (const char *text);

/* As `--filter` takes it: EXPR, edges:EXPR, core:K, components:N or ego:STEPS:EXPR. Fails with
 * MV_ERROR_USAGE. */
MvFilter *mv_filter_parse (const char *text, const MvSnapshot *whole, GError **error);

/* Fails with MV_ERROR_USAGE if it names a column or a node that the network lacks. */
gboolean mv_filter_check (const MvFilter *self, const MvSnapshot *whole, GError **error);

/* The nodes that pass, and the edges between them that pass. Filters that are off or fail their
 * check are skipped. `rules` say which edges count for structure. */
void mv_filters_apply (const char *const *stack, const MvSnapshot *whole, const MvEdgeRules *rules,
                       MvBitset **nodes, MvBitset **edges);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (MvFilter, mv_filter_free)
