#include "render/export/mv-output.h"

#include "analysis/mv-analysis.h"
#include "io/export/mv-file.h"
#include "io/export/mv-gexf-write.h"
#include "io/export/mv-graphml-write.h"
#include "layout/mv-layouts.h"
#include "model/filter/mv-filtering.h"
#include "model/filter/mv-node-remap.h"
#include "model/util/mv-error.h"
#include "model/util/mv-text.h"
#include "render/scene/mv-style.h"

#include <float.h>
#include <gio/gio.h>
#include <glib/gi18n.h>
#include <math.h>

struct _MvOutput {
  MvOutputKind kind;
  MvSnapshot *snapshot;
  MvBitset *selection, *among;
  MvClustering *clustering;
  guint n_shuffles;

  MvNetwork *network;
  MvBitset *edges; /* or NULL for all */
  gboolean undirected;
  MvPositions *positions;
  MvStyle *style; /* for GEXF */
};

static MvPositions *
dup_whole_positions (MvSession *session)
{
  g_autoptr (GPtrArray) copies = mv_session_copy_groups (session);
  guint place = 0;

  g_ptr_array_find ((GPtrArray *) mv_session_get_groups (session), mv_layouts_get_shown (session),
                    &place);

  const MvPositions *positions = mv_layout_get_positions (copies->pdata[place]);
  MvPositions *copy = mv_positions_copy (positions, positions->state);

  mv_remap_complete (MV_TYPE_POSITIONS, copy, mv_session_get_whole (session));
  return copy;
}

static void
take_network (MvOutput *self, MvSession *session, MvPortion portion)
{
  const MvPositions *positions = mv_layout_get_positions (mv_layouts_get_shown (session));
  const MvSubnetwork *cut =
      portion == MV_PORTION_WHOLE ? mv_session_get_subnetwork (session) : NULL;
  const MvNetwork *data = cut ? cut->whole : mv_session_get_data (session);
  const MvGraph *graph = self->snapshot->graph;
  g_autoptr (MvTable) nodes = mv_table_copy (data->nodes);

  if (positions != NULL && positions->state == MV_POSITIONS_SETTLED)
    self->positions = cut ? dup_whole_positions (session) : mv_positions_ref (positions);
  /* A table has what the window's table has, and a network what another program cannot work out. */
  for (guint c = 0; c < self->snapshot->network->nodes->n_columns; c++) {
    const MvColumn *column = self->snapshot->network->nodes->columns[c];

    if (mv_table_find (nodes, column->name) == NULL &&
        (column->role == MV_ROLE_CLUSTER ? self->clustering != NULL
                                         : self->kind == MV_OUTPUT_NODES)) {
      g_autoptr (MvColumn) wide =
          cut ? mv_column_overlay (NULL, column, cut->nodes) : mv_column_ref (column);

      mv_table_put (nodes, wide);
    }
  }
  self->network = mv_network_with_nodes (data, nodes);
  self->undirected = portion != MV_PORTION_WHOLE && !graph->directed;
  if (portion == MV_PORTION_SHOWN)
    self->edges = mv_bitset_ref (graph->edges);
  if (portion != MV_PORTION_SELECTED)
    return;

  g_autoptr (MvNetwork) all = self->network;
  g_autoptr (MvPositions) points = g_steal_pointer (&self->positions);
  g_autofree guint32 *picks = mv_bitset_list (self->selection);

  self->network = mv_network_subset (all, self->selection, graph->edges);
  if (points != NULL)
    self->positions = mv_remap_pick (MV_TYPE_POSITIONS, points, picks, self->network->n_nodes);
}

MvOutput *
mv_output_new (MvSession *session, MvOutputKind kind, MvPortion portion, GError **error)
{
  const MvClustering *clustering = mv_session_get_clustering (session);
  const MvBitset *selection = mv_session_get_selection (session);
  gboolean clustered = clustering != NULL && clustering->k > 0 && !clustering->stale;

  if (mv_bitset_is_empty (selection) &&
      (kind == MV_OUTPUT_SIGNIFICANCE ||
       (kind <= MV_OUTPUT_EDGES && portion == MV_PORTION_SELECTED))) {
    g_set_error_literal (error, MV_ERROR, MV_ERROR_USAGE, _ ("No nodes are selected."));
    return NULL;
  }
  if (kind == MV_OUTPUT_CLUSTERS && !clustered) {
    g_set_error_literal (error, MV_ERROR, MV_ERROR_USAGE, _ ("There are no clusters yet."));
    return NULL;
  }

  MvOutput *self = g_new0 (MvOutput, 1);

  *self = (MvOutput){ kind,
                      mv_snapshot_ref (mv_session_get_snapshot (session)),
                      mv_bitset_ref (selection),
                      mv_analysis_dup_compared (session),
                      clustered ? mv_clustering_ref (clustering) : NULL,
                      mv_options_get_int (mv_session_get_group (session, MV_TIES), "shuffles") };
  if (kind <= MV_OUTPUT_EDGES)
    take_network (self, session, portion);
  if (kind == MV_OUTPUT_GEXF) {
    MvTheme theme = mv_theme_make (FALSE, FALSE, "", 0);

    self->style = mv_style_new (session, &theme);
  }
  return self;
}

void
mv_output_free (MvOutput *self)
{
  mv_snapshot_unref (self->snapshot);
  mv_bitset_unref (self->selection);
  g_clear_pointer (&self->among, mv_bitset_unref);
  g_clear_pointer (&self->clustering, mv_clustering_unref);
  g_clear_pointer (&self->network, mv_network_unref);
  g_clear_pointer (&self->edges, mv_bitset_unref);
  g_clear_pointer (&self->positions, mv_positions_unref);
  g_clear_pointer (&self->style, mv_style_unref);
  g_free (self);
}

static void
append_number (GString *out, double value)
{
  mv_text_append_number (g_string_append_c (out, ','), value);
}

/* A probability too small for a double is spelt from its logarithm. */
static void
append_probability (GString *out, double p, double log_p)
{
  double exponent = floor (log_p / G_LN10);
  char mantissa[G_ASCII_DTOSTR_BUF_SIZE];

  if (p >= DBL_MIN || !isfinite (log_p))
    append_number (out, p);
  else
    g_string_append_printf (
        out, ",%se%" G_GINT64_FORMAT,
        g_ascii_formatd (mantissa, sizeof mantissa, "%.8g", exp (log_p - exponent * G_LN10)),
        (gint64) exponent);
}

static void
append_finding (GString *out, const MvFinding *finding, MvCsvStyle style)
{
  const MvColumn *column = finding->attribute.column;

  mv_csv_append_text (out, column->name, style);
  g_string_append_c (out, ',');
  if (finding->attribute.level != MV_NONE)
    mv_csv_append_text (out, column->levels[finding->attribute.level], style);
  append_number (out, finding->selected);
  append_number (out, finding->rest);
  append_number (out, finding->effect);
  g_string_append (out, finding->test == MV_TEST_FISHER ? ",fisher" : ",mann-whitney");
  append_probability (out, finding->p, finding->log_p);
  append_probability (out, finding->q, finding->log_q);
  g_string_append_c (out, '\n');
}

void
mv_output_append_findings (GString *out, const MvComparison *comparison, MvCsvStyle style)
{
  g_string_append (out, "attribute,level,selected,rest,effect,test,p,q\n");
  for (guint i = 0; i < comparison->n_tested; i++)
    append_finding (out, &comparison->findings[comparison->by_p[i]], style);
}

void
mv_output_append_ties (GString *out, const MvHomophily *homophily, MvCsvStyle style)
{
  g_string_append (out, "attribute,assortativity,p,q\n");
  for (guint i = 0; i < homophily->n_rows; i++) {
    const MvTie *row = &homophily->rows[i];

    mv_csv_append_text (out, row->column->name, style);
    append_number (out, row->r.observed);
    append_number (out, row->r.p);
    append_number (out, row->q);
    g_string_append_c (out, '\n');
  }
}

static void
append_clusters (GString *out, const MvClustering *clustering)
{
  g_string_append (out, "cluster,name,nodes,silhouette\n");
  for (guint k = 0; k < clustering->k; k++) {
    g_string_append_printf (out, "%u,", k + 1);
    mv_csv_append_text (out, clustering->names[k], MV_CSV_SPREADSHEET);
    append_number (out, clustering->column->level_counts[k]);
    append_number (out, clustering->silhouettes[k]);
    g_string_append_c (out, '\n');
  }
}

static void
append_results (const MvOutput *self, GString *out, MvProgress *progress)
{
  g_string_append (out, "\xef\xbb\xbf");
  if (self->kind == MV_OUTPUT_SIGNIFICANCE) {
    g_autoptr (MvRanks) ranks = mv_ranks_new (self->snapshot->listed);
    g_autoptr (MvComparison) comparison =
        mv_significance_compare (ranks, self->selection, self->among);

    mv_output_append_findings (out, comparison, MV_CSV_SPREADSHEET);
  } else if (self->kind == MV_OUTPUT_TIES) {
    g_autoptr (MvTable) columns = mv_homophily_list_columns (self->snapshot);
    g_autoptr (MvHomophily) homophily = mv_homophily_new (
        self->snapshot->graph, columns, self->n_shuffles, self->snapshot->seed, progress);

    if (homophily != NULL)
      mv_output_append_ties (out, homophily, MV_CSV_SPREADSHEET);
  } else {
    append_clusters (out, self->clustering);
  }
}

/* Nodes that filters hide are grey. */
static gboolean
write_gexf (const MvOutput *self, const char *path, GError **error)
{
  const MvStyle *style = self->style;
  const MvNetwork *network = self->network, *shown = style->snapshot->network;
  g_autoptr (GHashTable) places = g_hash_table_new (g_str_hash, g_str_equal);
  g_autofree guint32 *colours = g_new (guint32, network->n_nodes + 1);
  g_autofree float *sizes = g_new (float, network->n_nodes + 1);

  for (guint i = 0; i < shown->n_nodes; i++)
    g_hash_table_insert (places, (gpointer) mv_network_get_id (shown, i), GUINT_TO_POINTER (i + 1));
  for (guint i = 0; i < network->n_nodes; i++) {
    guint place = GPOINTER_TO_UINT (g_hash_table_lookup (places, mv_network_get_id (network, i)));

    colours[i] = place > 0 ? style->fill.colours[place - 1] : style->theme.muted;
    sizes[i] = place > 0 ? style->sizes[place - 1] : 1;
  }

  MvGexfLook look = { style->label_column
                          ? mv_table_find (network->nodes, style->label_column->name)
                          : NULL,
                      colours, sizes };

  return mv_gexf_write (network, self->edges, self->undirected, self->positions, &look, path,
                        error);
}

gboolean
mv_output_write (const MvOutput *self, const char *path, MvProgress *progress, GError **error)
{
  g_autoptr (GString) out = g_string_new (NULL);

  if (self->kind == MV_OUTPUT_GEXF)
    return write_gexf (self, path, error);
  if (self->kind == MV_OUTPUT_GRAPHML)
    return mv_graphml_write (self->network, self->edges, self->undirected, self->positions, path,
                             error);
  if (self->kind == MV_OUTPUT_NODES)
    mv_csv_append_nodes (out, self->network, NULL, MV_CSV_SPREADSHEET);
  else if (self->kind == MV_OUTPUT_EDGES)
    mv_csv_append_edges (out, self->network, self->edges, self->undirected, MV_CSV_SPREADSHEET);
  else
    append_results (self, out, progress);
  if (mv_progress_is_cancelled (progress)) {
    g_set_error_literal (error, G_IO_ERROR, G_IO_ERROR_CANCELLED, _ ("The export was cancelled."));
    return FALSE;
  }
  return mv_file_replace (path, out->str, out->len, error);
}
