#include "views/base/mv-workspace.h"

#include "analysis/clusters/mv-clusters.h"

#include <adwaita.h>
#include <glib/gi18n.h>

#define STYLE_INPUTS                                                                               \
  (MV_CHANGE_COLUMNS | MV_CHANGE_GRAPH | MV_CHANGE_FEATURES | MV_CHANGE_APPEARANCE |               \
   MV_CHANGE_CLUSTERS)

struct _MvWorkspace {
  GObject parent_instance;
  MvSession *session;
  MvJobs *jobs;
  MvResults *results;
  MvRunner *runner;
  MvStyle *style; /* made on demand */
  MvTool tool;

  /* While the nodes change, news waits until the runner and the results have both heard of it. */
  gboolean waiting;
  guint held_news;
};

G_DEFINE_FINAL_TYPE (MvWorkspace, mv_workspace, G_TYPE_OBJECT)

static guint changed_signal, notice_signal;

static void
on_session_changing (MvWorkspace *self, guint changes)
{
  self->waiting |= (changes & MV_CHANGE_NODES) != 0;
}

static void
announce (MvWorkspace *self, guint news)
{
  if (self->waiting && !(news & MV_CHANGE_NODES)) {
    self->held_news |= news;
    return;
  }
  if (self->waiting)
    news |= self->held_news | MV_NEWS_FRAME;
  self->waiting = FALSE;
  self->held_news = 0;
  if (news & (STYLE_INPUTS | MV_NEWS_STYLE)) {
    g_clear_pointer (&self->style, mv_style_unref);
    news |= MV_NEWS_STYLE;
  }
  g_signal_emit (self, changed_signal, 0, news);
}

static void
on_frame (MvWorkspace *self)
{
  announce (self, MV_NEWS_FRAME);
}

static void
on_jobs (MvWorkspace *self)
{
  announce (self, MV_NEWS_JOBS);
}

static void
on_theme (MvWorkspace *self)
{
  announce (self, MV_NEWS_STYLE);
}

static void
finalize (GObject *object)
{
  MvWorkspace *self = MV_WORKSPACE (object);

  g_clear_pointer (&self->style, mv_style_unref);
  g_object_unref (self->runner);
  g_object_unref (self->results);
  g_object_unref (self->jobs);
  g_object_unref (self->session);
  G_OBJECT_CLASS (mv_workspace_parent_class)->finalize (object);
}

static void
mv_workspace_class_init (MvWorkspaceClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = finalize;
  changed_signal = g_signal_new ("changed", MV_TYPE_WORKSPACE, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                 NULL, G_TYPE_NONE, 1, G_TYPE_UINT);
  notice_signal = g_signal_new ("notice", MV_TYPE_WORKSPACE, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                G_TYPE_NONE, 1, G_TYPE_STRING);
}

static void
mv_workspace_init (MvWorkspace *self)
{
}

static void
follow (MvWorkspace *self, gpointer source, const char *signal, GCallback callback)
{
  g_signal_connect_object (source, signal, callback, self, G_CONNECT_SWAPPED);
}

MvRunner *
mv_workspace_new_runner (MvWorkspace *self, MvSession *session)
{
  MvRunner *runner = mv_runner_new (session, self->jobs);

  g_object_bind_property (gtk_settings_get_default (), "gtk-enable-animations", runner, "animate",
                          G_BINDING_SYNC_CREATE);
  return runner;
}

MvWorkspace *
mv_workspace_new (MvSession *session)
{
  MvWorkspace *self = g_object_new (MV_TYPE_WORKSPACE, NULL);
  AdwStyleManager *styles = adw_style_manager_get_default ();

  self->session = g_object_ref (session);
  self->jobs = mv_jobs_new ();
  follow (self, session, "changed", G_CALLBACK (on_session_changing));
  self->runner = mv_workspace_new_runner (self, session);
  self->results = mv_results_new (session, self->jobs);
  /* Every list of columns offers the clusters, whichever views are in sight. */
  mv_results_want (self->results, &mv_cluster_result, TRUE);
  follow (self, session, "changed", G_CALLBACK (announce));
  follow (self, self->runner, "changed", G_CALLBACK (on_frame));
  follow (self, self->jobs, "changed", G_CALLBACK (on_jobs));
  follow (self, styles, "notify::dark", G_CALLBACK (on_theme));
  follow (self, styles, "notify::high-contrast", G_CALLBACK (on_theme));
  follow (self, gtk_settings_get_default (), "notify::gtk-font-name", G_CALLBACK (on_theme));
  follow (self, gtk_settings_get_default (), "notify::gtk-xft-dpi", G_CALLBACK (on_theme));
  return self;
}

MvSession *
mv_workspace_get_session (MvWorkspace *self)
{
  return self->session;
}

MvOptions *
mv_workspace_get_group (MvWorkspace *self, const char *name)
{
  return mv_session_get_group (self->session, name);
}

MvJobs *
mv_workspace_get_jobs (MvWorkspace *self)
{
  return self->jobs;
}

MvResults *
mv_workspace_get_results (MvWorkspace *self)
{
  return self->results;
}

typedef struct {
  MvResults *results;
  const MvResultKind *kind;
} Watch;

static void
on_sight (GtkWidget *widget, const Watch *watch)
{
  mv_results_want (watch->results, watch->kind, gtk_widget_get_mapped (widget));
}

static void
watch_free (gpointer watch, GClosure *closure)
{
  g_object_unref (((Watch *) watch)->results);
  g_free (watch);
}

void
mv_workspace_watch (MvWorkspace *self, const MvResultKind *kind, gpointer widget, GCallback func)
{
  Watch *watch = g_memdup2 (&(Watch){ g_object_ref (self->results), kind }, sizeof (Watch));
  g_autofree char *signal = g_strconcat ("changed::", kind->id, NULL);

  g_signal_connect_object (self->results, signal, func, widget, G_CONNECT_SWAPPED);
  g_signal_connect_after (widget, "map", G_CALLBACK (on_sight), watch);
  g_signal_connect_data (widget, "unmap", G_CALLBACK (on_sight), watch, watch_free,
                         G_CONNECT_AFTER);
}

MvRunner *
mv_workspace_get_runner (MvWorkspace *self)
{
  return self->runner;
}

static MvTheme
theme_of_desktop (void)
{
  AdwStyleManager *styles = adw_style_manager_get_default ();
  g_autofree char *name = NULL;
  int dpi = 0;

  g_object_get (gtk_settings_get_default (), "gtk-font-name", &name, "gtk-xft-dpi", &dpi, NULL);

  PangoFontDescription *font = pango_font_description_from_string (name);
  const char *family = pango_font_description_get_family (font);
  double points = (double) pango_font_description_get_size (font) / PANGO_SCALE;
  double pixels = points * (dpi > 0 ? dpi / 1024.0 : 96) / 72;
  MvTheme theme = mv_theme_make (adw_style_manager_get_dark (styles),
                                 adw_style_manager_get_high_contrast (styles),
                                 family ? family : "Sans", CLAMP (pixels * 0.9, 12.5, 40));

  pango_font_description_free (font);
  return theme;
}

const MvStyle *
mv_workspace_get_style (MvWorkspace *self)
{
  if (self->style == NULL) {
    MvTheme theme = theme_of_desktop ();

    self->style = mv_style_new (self->session, &theme);
  }
  return self->style;
}

MvTool
mv_workspace_get_tool (MvWorkspace *self)
{
  return self->tool;
}

void
mv_workspace_set_tool (MvWorkspace *self, MvTool tool)
{
  self->tool = tool;
}

void
mv_workspace_notify_user (MvWorkspace *self, const char *message)
{
  g_signal_emit (self, notice_signal, 0, message);
}

void
mv_workspace_pick (MvWorkspace *self, const MvBitset *nodes, GdkModifierType modifiers,
                   MvOrigin origin, const char *column)
{
  const MvBitset *before = mv_session_get_selection (self->session);
  g_autoptr (MvBitset) after = mv_bitset_copy (nodes);

  if (modifiers & (GDK_CONTROL_MASK | GDK_SHIFT_MASK))
    mv_bitset_unite (after, before);
  if ((modifiers & GDK_CONTROL_MASK) && mv_bitset_equal (after, before))
    mv_bitset_subtract (after, nodes);
  mv_session_select (self->session, after, origin, column);
}

void
mv_workspace_pick_by (MvWorkspace *self, const MvBitset *nodes, GdkModifierType modifiers,
                      const MvColumn *column)
{
  if (column == NULL)
    mv_workspace_pick (self, nodes, modifiers, MV_ORIGIN_STRUCTURE, NULL);
  else if (column->role == MV_ROLE_CLUSTER)
    mv_workspace_pick (self, nodes, modifiers, MV_ORIGIN_FEATURES, NULL);
  else
    mv_workspace_pick (self, nodes, modifiers, MV_ORIGIN_COLUMN, column->name);
}

void
mv_workspace_brush (MvWorkspace *self, const MvBitset *before, const MvBitset *nodes,
                    GdkModifierType modifiers, MvOrigin origin, const char *column)
{
  GdkModifierType both = GDK_CONTROL_MASK | GDK_SHIFT_MASK;
  g_autoptr (MvBitset) after = mv_bitset_copy (modifiers & both ? before : nodes);

  if ((modifiers & both) == both)
    mv_bitset_subtract (after, nodes);
  else
    mv_bitset_unite (after, nodes);
  mv_session_begin_keyed (self->session, _ ("Selection"), "select");
  mv_session_select (self->session, after, origin, column);
  mv_session_end (self->session);
}

void
mv_workspace_set_active (MvWorkspace *self, const MvColumn *column, gboolean active)
{
  const MvSnapshot *snapshot = mv_session_get_snapshot (self->session);
  const MvTable *nodes = snapshot->network->nodes;
  g_autoptr (GStrvBuilder) builder = g_strv_builder_new ();

  for (guint c = 0; c < nodes->n_columns; c++) {
    const char *name = nodes->columns[c]->name;

    if (g_str_equal (name, column->name) ? active : mv_table_find (snapshot->active, name) != NULL)
      g_strv_builder_add (builder, name);
  }

  g_auto (GStrv) names = g_strv_builder_end (builder);

  g_object_set (mv_workspace_get_group (self, MV_DATA), "attributes", names, NULL);
}
