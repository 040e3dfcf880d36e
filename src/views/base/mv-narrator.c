#include "views/base/mv-narrator.h"

#include "render/text/mv-speech.h"
#include "views/base/mv-widgets.h"

#define KEY "mv-narrator"

/* A brush changes the selection far faster than anything can be spoken. */
#define PAUSE_MS 150

typedef struct {
  GtkWidget *view;
  MvWorkspace *workspace; /* one of these two gives the summary */
  GtkInscription *inscription;
  char *text, *summary;
  guint timer;
  gboolean due; /* the description has lost its text, and is yet to be published */
} Narrator;

static void
narrator_free (gpointer data)
{
  Narrator *self = data;

  g_clear_handle_id (&self->timer, g_source_remove);
  g_clear_object (&self->workspace);
  g_clear_object (&self->inscription);
  g_free (self->text);
  g_free (self->summary);
  g_free (self);
}

static void
publish (GtkWidget *view, const char *first, const char *second)
{
  g_autofree char *text = g_strjoin ("\n", first ? first : second, first ? second : NULL, NULL);

  mv_widget_describe (view, text);
}

static void
summarise (gpointer data)
{
  Narrator *self = data;
  g_autofree char *before = self->summary;

  self->timer = 0;
  self->summary = self->inscription
                      ? g_strdup (gtk_inscription_get_text (self->inscription))
                      : mv_speech_summarise_selection (
                            mv_workspace_get_style (self->workspace),
                            mv_session_get_selection (mv_workspace_get_session (self->workspace)));
  if (g_strcmp0 (before, self->summary) != 0 || self->due)
    publish (self->view, self->summary, self->text);
  self->due = FALSE;
}

static void
summarise_soon (GtkWidget *view)
{
  Narrator *self = g_object_get_data (G_OBJECT (view), KEY);

  g_clear_handle_id (&self->timer, g_source_remove);
  self->timer = g_timeout_add_once (PAUSE_MS, summarise, self);
}

static void
on_changed (GtkWidget *view, guint news)
{
  if (news & (MV_CHANGE_SELECTION | MV_NEWS_STYLE))
    summarise_soon (view);
}

static void
attach (Narrator self)
{
  g_object_set_data_full (G_OBJECT (self.view), KEY, g_memdup2 (&self, sizeof self), narrator_free);
  summarise_soon (self.view);
}

void
mv_narrator_follow_selection (GtkWidget *view, MvWorkspace *workspace)
{
  attach ((Narrator){ view, g_object_ref (workspace) });
  mv_workspace_observe (workspace, on_changed, view);
}

void
mv_narrator_follow_text (GtkWidget *view, GtkInscription *inscription)
{
  attach ((Narrator){ view, NULL, g_object_ref (inscription) });
  g_signal_connect_object (inscription, "notify::text", G_CALLBACK (summarise_soon), view,
                           G_CONNECT_SWAPPED);
}

void
mv_narrator_say (GtkWidget *view, const char *text)
{
  Narrator *self = g_object_get_data (G_OBJECT (view), KEY);

  if (self != NULL) {
    g_free (self->text);
    self->text = g_strdup (text);
    self->due = text == NULL;
  }
  /* A summary on its own waits, since what ended the text may be about to change it. */
  if (self != NULL && self->due)
    summarise_soon (view);
  else
    publish (view, text, self ? self->summary : NULL);
}
