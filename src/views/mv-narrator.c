#include "views/mv-narrator.h"

#include "render/mv-speech.h"

#define KEY "mv-narrator"

/* A brush changes the selection far faster than anything can be spoken. */
#define PAUSE_MS 150

typedef struct {
  GtkWidget *view;
  MvWorkspace *workspace;
  char *text, *summary;
  guint timer;
} Narrator;

static void
narrator_free (gpointer data)
{
  Narrator *self = data;

  g_clear_handle_id (&self->timer, g_source_remove);
  g_object_unref (self->workspace);
  g_free (self->text);
  g_free (self->summary);
  g_free (self);
}

static void
publish (GtkWidget *view, const char *first, const char *second)
{
  g_autofree char *text = g_strjoin ("\n", first ? first : second, first ? second : NULL, NULL);

  gtk_accessible_update_property (GTK_ACCESSIBLE (view), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION, text,
                                  -1);
}

static void
summarise (gpointer data)
{
  Narrator *self = data;
  g_autofree char *before = self->summary;

  self->timer = 0;
  self->summary = mv_speech_summarise_selection (
      mv_workspace_get_style (self->workspace),
      mv_session_get_selection (mv_workspace_get_session (self->workspace)));
  if (g_strcmp0 (before, self->summary) != 0)
    publish (self->view, self->summary, self->text);
}

static void
on_changed (GtkWidget *view, guint news)
{
  Narrator *self = g_object_get_data (G_OBJECT (view), KEY);

  if (!(news & (MV_CHANGE_SELECTION | MV_NEWS_STYLE)))
    return;
  g_clear_handle_id (&self->timer, g_source_remove);
  self->timer = g_timeout_add_once (PAUSE_MS, summarise, self);
}

void
mv_narrator_follow_selection (GtkWidget *view, MvWorkspace *workspace)
{
  Narrator *self = g_memdup2 (&(Narrator){ view, g_object_ref (workspace) }, sizeof (Narrator));

  g_object_set_data_full (G_OBJECT (view), KEY, self, narrator_free);
  mv_workspace_observe (workspace, on_changed, view);
  on_changed (view, MV_CHANGE_SELECTION);
}

void
mv_narrator_say (GtkWidget *view, const char *text)
{
  Narrator *self = g_object_get_data (G_OBJECT (view), KEY);

  if (self != NULL) {
    g_free (self->text);
    self->text = g_strdup (text);
  }
  publish (view, text, self ? self->summary : NULL);
}
