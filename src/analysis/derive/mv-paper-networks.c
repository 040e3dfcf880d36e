#include "analysis/derive/mv-paper-networks.h"

#include <glib/gi18n.h>

/* Scopus's full names hold the authors' ids, and so keep namesakes apart. */
const MvPaperNetwork mv_paper_networks[] = {
  { N_ ("Co-authors"), "tag-nodes",
    "Author full names|Authors|authorships.author.display_name|authorships.raw_author_name|"
    "author_names|Author|Author(s) ID" },
  { N_ ("Keywords"), "tag-nodes",
    "Author Keywords|Keywords|keywords.display_name|Keyword|Index Keywords|Keywords Plus|Concepts|"
    "concepts.display_name" },
  { N_ ("Shared References"), "shared-tags", "References|Cited References|referenced_works|Cites" },
  { NULL },
};

const MvColumn *
mv_paper_network_find_column (const MvPaperNetwork *self, const MvTable *nodes)
{
  g_auto (GStrv) names = g_strsplit (self->columns, "|", -1);

  for (char **name = names; *name != NULL; name++) {
    const MvColumn *column = mv_table_find (nodes, *name);

    if (column != NULL && column->kind == MV_KIND_TAGS)
      return column;
  }
  return NULL;
}

const MvPaperNetwork *
mv_paper_networks_suggest (const MvNetwork *network)
{
  return network->edges->n_edges == 0 &&
                 mv_paper_network_find_column (mv_paper_networks, network->nodes) != NULL
             ? mv_paper_networks
             : NULL;
}
