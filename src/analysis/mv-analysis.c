#include "analysis/mv-analysis.h"

#include "analysis/clusters/mv-clusters.h"

#include <glib/gi18n.h>

/* What a worker needs. Each kind of work uses some of it. */
typedef struct {
  MvSnapshot *snapshot;
  MvDistance distance;
  gboolean refine;
  guint k;
  MvClustering *clustering;
  MvBitset *selection, *among;
  MvRanks *ranks;
} Request;

typedef struct {
  MvRanks *ranks;
  MvComparison *comparison;
} Compared;

struct _MvAnalysis {
  GObject parent_instance;
  MvSession *session;
  MvJob *embedding_job, *cluster_job, *comparison_job;

  MvEmbedding *embedding;
  gboolean embedding_stopped;

  /* The provisional clustering that the job was started for, or that the user stopped it on. */
  MvClustering *asked;
  gboolean has_asked;

  MvRanks *ranks;
  MvComparison *comparison;
  gboolean comparison_due;
};

G_DEFINE_FINAL_TYPE (MvAnalysis, mv_analysis, G_TYPE_OBJECT)

static guint changed_signal;

MvBitset *
mv_analysis_dup_compared (MvSession *session)
{
  const MvBitset *against =
      mv_options_get_boxed (mv_session_get_group (session, MV_SELECTION), "against");
  MvBitset *nodes = against ? mv_bitset_copy (against) : NULL;

  if (nodes != NULL)
    mv_bitset_unite (nodes, mv_session_get_selection (session));
  return nodes;
}

static Request *
request_new (MvSession *session)
{
  MvOptions *scatter = mv_session_get_group (session, MV_SCATTER);
  const MvClustering *clustering = mv_session_get_clustering (session);
  Request *request = g_new0 (Request, 1);

  request->snapshot = mv_snapshot_ref (mv_session_get_snapshot (session));
  request->distance = mv_options_get_choice (scatter, "distance");
  request->refine = mv_options_get_bool (scatter, "refine");
  request->k = mv_options_get_int (mv_session_get_group (session, MV_KMEANS), "k");
  request->clustering = clustering ? mv_clustering_ref (clustering) : NULL;
  request->selection = mv_bitset_ref (mv_session_get_selection (session));
  request->among = mv_analysis_dup_compared (session);
  return request;
}

static void
request_free (gpointer data)
{
  Request *request = data;

  mv_snapshot_unref (request->snapshot);
  g_clear_pointer (&request->clustering, mv_clustering_unref);
  mv_bitset_unref (request->selection);
  g_clear_pointer (&request->among, mv_bitset_unref);
  g_clear_pointer (&request->ranks, mv_ranks_unref);
  g_free (request);
}

static gpointer
embed (gconstpointer input, MvProgress *progress)
{
  const Request *request = input;

  return mv_mds_compute (request->snapshot, request->distance, request->refine, progress);
}

static void
on_embedded (gpointer owner, gpointer result)
{
  MvAnalysis *self = owner;

  g_clear_pointer (&self->embedding, mv_embedding_unref);
  self->embedding = mv_embedding_ref (result);
  g_signal_emit (self, changed_signal, 0, MV_RESULT_EMBEDDING);
}

static void
on_embedding_stopped (gpointer owner)
{
  MV_ANALYSIS (owner)->embedding_stopped = TRUE;
}

static void
start_embedding (MvAnalysis *self)
{
  self->embedding_stopped = FALSE;
  mv_job_start (self->embedding_job, request_new (self->session));
}

static gpointer
cluster (gconstpointer input, MvProgress *progress)
{
  const Request *request = input;

  return mv_clusters_compute (request->snapshot, request->k, request->clustering, TRUE, progress);
}

static void
settle_clusters (MvSession *session, const MvClustering *result)
{
  mv_session_settle (session, mv_session_get_group (session, MV_KMEANS), "result", result);
}

static void
on_clustered (gpointer owner, gpointer result)
{
  settle_clusters (MV_ANALYSIS (owner)->session, result);
}

/* Nothing to note: `asked` keeps the same work from starting again. */
static void
on_clusters_stopped (gpointer owner)
{
}

static gboolean
clusters_are_due (MvSession *session)
{
  const MvClustering *clustering = mv_session_get_clustering (session);

  return clustering == NULL || clustering->stale;
}

static void
update_clusters (MvAnalysis *self, gboolean afresh)
{
  const MvClustering *present = mv_session_get_clustering (self->session);

  if (self->has_asked && self->asked == present && !afresh)
    return;
  g_clear_pointer (&self->asked, mv_clustering_unref);
  self->asked = present ? mv_clustering_ref (present) : NULL;
  self->has_asked = TRUE;
  if (clusters_are_due (self->session))
    mv_job_start (self->cluster_job, request_new (self->session));
  else
    mv_job_cancel (self->cluster_job);
}

static gpointer
compare (gconstpointer input, MvProgress *progress)
{
  const Request *request = input;
  const MvTable *listed = request->snapshot->listed;
  Compared *result = g_new0 (Compared, 1);

  if (request->ranks != NULL && mv_table_same (mv_ranks_get_columns (request->ranks), listed))
    result->ranks = mv_ranks_ref (request->ranks);
  else
    result->ranks = mv_ranks_new_among (listed, NULL, request->ranks);
  result->comparison = mv_significance_compare (result->ranks, request->selection, request->among);
  return result;
}

static void
compared_free (gpointer data)
{
  Compared *result = data;

  mv_ranks_unref (result->ranks);
  mv_comparison_unref (result->comparison);
  g_free (result);
}

/* Cancelling at each movement of a brush would starve the table, so the newest request waits. */
static void
start_comparison (MvAnalysis *self)
{
  self->comparison_due = mv_job_is_running (self->comparison_job);
  if (self->comparison_due)
    return;

  Request *request = request_new (self->session);

  request->ranks = self->ranks ? mv_ranks_ref (self->ranks) : NULL;
  mv_job_start (self->comparison_job, request);
}

static void
on_compared (gpointer owner, gpointer data)
{
  MvAnalysis *self = owner;
  const Compared *result = data;

  g_clear_pointer (&self->ranks, mv_ranks_unref);
  g_clear_pointer (&self->comparison, mv_comparison_unref);
  self->ranks = mv_ranks_ref (result->ranks);
  self->comparison = mv_comparison_ref (result->comparison);
  if (self->comparison_due)
    start_comparison (self);
  g_signal_emit (self, changed_signal, 0, MV_RESULT_COMPARISON);
}

static void
on_session_changed (MvAnalysis *self, guint changes)
{
  MvOptions *scatter = mv_session_get_group (self->session, MV_SCATTER);
  guint inputs = MV_CHANGE_MDS | mv_mds_get_inputs (mv_options_get_choice (scatter, "distance"));

  if (changes & MV_CHANGE_NODES) {
    mv_job_cancel (self->comparison_job);
    g_clear_pointer (&self->embedding, mv_embedding_unref);
    g_clear_pointer (&self->ranks, mv_ranks_unref);
    g_clear_pointer (&self->comparison, mv_comparison_unref);
  }
  if (changes & (MV_CHANGE_SELECTION | MV_CHANGE_COLUMNS | MV_CHANGE_FEATURES))
    start_comparison (self);
  if (changes & inputs)
    start_embedding (self);
  update_clusters (self, changes & (MV_CHANGE_FEATURES | MV_CHANGE_SEED | MV_CHANGE_KMEANS));
}

static const MvJobKind embedding_kind = {
  .label = N_ ("Scaling the attributes…"),
  .run = embed,
  .done = on_embedded,
  .stopped = on_embedding_stopped,
  .free_input = request_free,
  .free_result = (GDestroyNotify) mv_embedding_unref,
};

static const MvJobKind cluster_kind = {
  .label = N_ ("Finding clusters…"),
  .run = cluster,
  .done = on_clustered,
  .stopped = on_clusters_stopped,
  .free_input = request_free,
  .free_result = (GDestroyNotify) mv_clustering_unref,
};

static const MvJobKind comparison_kind = {
  .label = N_ ("Comparing the selection…"),
  .run = compare,
  .done = on_compared,
  .free_input = request_free,
  .free_result = compared_free,
};

static void
dispose (GObject *object)
{
  MvAnalysis *self = MV_ANALYSIS (object);

  if (self->session != NULL)
    g_signal_handlers_disconnect_by_data (self->session, self);
  g_clear_pointer (&self->embedding_job, mv_job_free);
  g_clear_pointer (&self->cluster_job, mv_job_free);
  g_clear_pointer (&self->comparison_job, mv_job_free);
  g_clear_pointer (&self->embedding, mv_embedding_unref);
  g_clear_pointer (&self->asked, mv_clustering_unref);
  g_clear_pointer (&self->ranks, mv_ranks_unref);
  g_clear_pointer (&self->comparison, mv_comparison_unref);
  g_clear_object (&self->session);
  G_OBJECT_CLASS (mv_analysis_parent_class)->dispose (object);
}

static void
mv_analysis_class_init (MvAnalysisClass *klass)
{
  G_OBJECT_CLASS (klass)->dispose = dispose;
  changed_signal = g_signal_new ("changed", MV_TYPE_ANALYSIS, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                 NULL, G_TYPE_NONE, 1, G_TYPE_UINT);
}

static void
mv_analysis_init (MvAnalysis *self)
{
}

MvAnalysis *
mv_analysis_new (MvSession *session, MvJobs *jobs)
{
  MvAnalysis *self = g_object_new (MV_TYPE_ANALYSIS, NULL);

  self->session = g_object_ref (session);
  self->embedding_job = mv_job_new (jobs, &embedding_kind, self);
  self->cluster_job = mv_job_new (jobs, &cluster_kind, self);
  self->comparison_job = mv_job_new (jobs, &comparison_kind, self);
  g_signal_connect_swapped (session, "changed", G_CALLBACK (on_session_changed), self);
  on_session_changed (self, MV_CHANGE_ALL);
  return self;
}

const MvEmbedding *
mv_analysis_get_embedding (MvAnalysis *self)
{
  return self->embedding;
}

const MvComparison *
mv_analysis_get_comparison (MvAnalysis *self)
{
  return self->comparison;
}

gboolean
mv_analysis_is_busy (MvAnalysis *self, MvResult result)
{
  const MvJob *jobs[] = { self->embedding_job, self->comparison_job, self->cluster_job };

  for (guint i = 0; i < G_N_ELEMENTS (jobs); i++)
    if ((result & (1U << i)) && jobs[i] != NULL && mv_job_is_running (jobs[i]))
      return TRUE;
  return FALSE;
}

void
mv_analysis_resume (MvAnalysis *self)
{
  if (self->embedding_stopped)
    start_embedding (self);
  update_clusters (self, !mv_job_is_running (self->cluster_job));
}

void
mv_analysis_settle_clusters (MvSession *session)
{
  if (!clusters_are_due (session))
    return;

  guint k = mv_options_get_int (mv_session_get_group (session, MV_KMEANS), "k");
  g_autoptr (MvClustering) result = mv_clusters_compute (
      mv_session_get_snapshot (session), k, mv_session_get_clustering (session), FALSE, NULL);

  settle_clusters (session, result);
}
