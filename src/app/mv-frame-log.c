#include "app/mv-frame-log.h"

typedef struct {
  MvJobs *jobs;
  gint64 start;
  gboolean filled;
} Log;

static Log *
log_of (gpointer widget)
{
  return g_object_get_data (widget, "mv-frame-log");
}

static void
before_paint (GtkWidget *widget)
{
  log_of (widget)->start = g_get_monotonic_time ();
}

static void
after_paint (GtkWidget *widget)
{
  Log *log = log_of (widget);
  double fraction;

  if (log->start == 0)
    return;
  g_debug ("frame %" G_GINT64_FORMAT " %" G_GINT64_FORMAT, log->start,
           g_get_monotonic_time () - log->start);
  if (!log->filled && mv_jobs_describe (log->jobs, &fraction) == NULL) {
    log->filled = TRUE;
    g_debug ("all views are filled");
  }
}

static void
follow_clock (GtkWidget *widget)
{
  GdkFrameClock *clock = gtk_widget_get_frame_clock (widget);

  g_signal_connect_object (clock, "before-paint", G_CALLBACK (before_paint), widget,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (clock, "after-paint", G_CALLBACK (after_paint), widget,
                           G_CONNECT_SWAPPED);
}

void
mv_frame_log_attach (GtkWidget *widget, MvWorkspace *workspace)
{
  Log log = { mv_workspace_get_jobs (workspace) };

  if (g_log_writer_default_would_drop (G_LOG_LEVEL_DEBUG, G_LOG_DOMAIN))
    return;
  g_object_set_data_full (G_OBJECT (widget), "mv-frame-log", g_memdup2 (&log, sizeof log), g_free);
  g_signal_connect (widget, "realize", G_CALLBACK (follow_clock), NULL);
}
