#include "app/workbench/mv-frame-log.h"

#define LEAST_STALL 30000

typedef struct {
  MvJobs *jobs;
  MvRunner *runner;
  gint64 start;
  guint32 input; /* an event's time, which X11 and Wayland take from the monotonic clock; or 0 */
  gboolean drawn, filled;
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

  gint64 now = g_get_monotonic_time ();
  gint64 latency = (gint64) ((guint32) (now / 1000) - log->input) * 1000 + now % 1000;

  g_debug ("frame %" G_GINT64_FORMAT " %" G_GINT64_FORMAT " %" G_GINT64_FORMAT, log->start,
           now - log->start, log->input ? latency : -1);
  log->input = 0;
  if (!log->drawn && mv_runner_get_positions (log->runner) != NULL) {
    log->drawn = TRUE;
    g_debug ("first picture");
  }
  if (!log->filled && mv_jobs_describe (log->jobs, &fraction) == NULL) {
    log->filled = TRUE;
    g_debug ("all views are filled");
  }
}

static gboolean
on_event (GtkWidget *widget, GdkEvent *event)
{
  if (gdk_event_get_time (event) != GDK_CURRENT_TIME)
    log_of (widget)->input = gdk_event_get_time (event);
  return GDK_EVENT_PROPAGATE;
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
  Log log = { mv_workspace_get_jobs (workspace), mv_workspace_get_runner (workspace) };

  if (g_log_writer_default_would_drop (G_LOG_LEVEL_DEBUG, G_LOG_DOMAIN))
    return;
  g_object_set_data_full (G_OBJECT (widget), "mv-frame-log", g_memdup2 (&log, sizeof log), g_free);
  g_signal_connect (widget, "realize", G_CALLBACK (follow_clock), NULL);

  GtkEventController *events = gtk_event_controller_legacy_new ();

  gtk_event_controller_set_propagation_phase (events, GTK_PHASE_CAPTURE);
  g_signal_connect_swapped (events, "event", G_CALLBACK (on_event), widget);
  gtk_widget_add_controller (widget, events);
}

static gint64
read_own_time (void)
{
  struct timespec time = { 0 };

  clock_gettime (CLOCK_THREAD_CPUTIME_ID, &time);
  return time.tv_sec * G_USEC_PER_SEC + time.tv_nsec / 1000;
}

static int
poll_timed (GPollFD *files, guint n_files, int timeout)
{
  static gint64 woken, used;
  gint64 length = g_get_monotonic_time () - woken;

  if (woken != 0 && length >= LEAST_STALL)
    g_debug ("stall %" G_GINT64_FORMAT " %" G_GINT64_FORMAT, length, read_own_time () - used);

  int result = g_poll (files, n_files, timeout);

  woken = g_get_monotonic_time ();
  used = read_own_time ();
  return result;
}

void
mv_frame_log_watch_loop (void)
{
  if (!g_log_writer_default_would_drop (G_LOG_LEVEL_DEBUG, G_LOG_DOMAIN))
    g_main_context_set_poll_func (NULL, poll_timed);
}
