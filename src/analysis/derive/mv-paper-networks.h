/* The usual networks of a table of papers, as settings for a recipe. */
#pragma once
#include "analysis/derive/mv-recipe.h"

typedef struct {
  const char *label;   /* marked with N_() */
  const char *method;  /* a choice of the recipe's "method" */
  const char *columns; /* the headings that exports give its tags, the best first, between bars */
} MvPaperNetwork;

/* Co-authors, keywords and shared references. Ends with an empty one. */
extern const MvPaperNetwork mv_paper_networks[];

/* The tags column that it is made from, or NULL. */
const MvColumn *mv_paper_network_find_column (const MvPaperNetwork *self, const MvTable *nodes);

/* The co-authors, if the network has authors and no edges yet; else NULL. */
const MvPaperNetwork *mv_paper_networks_suggest (const MvNetwork *network);
