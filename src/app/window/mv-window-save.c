/* Saving projects, and asking before changes would be lost. */
#include "app/dialogs/mv-dialogs.h"
#include "app/window/mv-recent.h"
#include "app/window/mv-window-private.h"
#include "io/export/mv-file.h"
#include "io/project/mv-project.h"
#include "model/util/mv-parallel.h"
#include "model/util/mv-text.h"

#include <glib/gi18n.h>
#include <string.h>

typedef struct {
  MvWindow *window;
  GPtrArray *groups;
  guint64 revision;
  char *path;
} Saving;

static void
write_project (gpointer data, GError **error)
{
  const Saving *saving = data;

  mv_project_write (saving->groups, saving->path, error);
}

/* The document cannot be replaced or closed meanwhile: mv_window_secure() waits for this. */
static void
on_written (gpointer data, const GError *error)
{
  g_autofree Saving *saving = data;
  g_autoptr (MvWindow) self = saving->window;
  g_autofree char *path = saving->path;
  MvDocument *document = self->document;
  const char *const paths[] = { path, NULL };
  MvWindowFunc then = self->after_saving;

  g_ptr_array_unref (saving->groups);
  self->saving = FALSE;
  self->after_saving = NULL;
  if (error != NULL) {
    mv_window_update (self);
    mv_dialogs_show_error (GTK_WIDGET (self), _ ("Could Not Save the Project"), error->message);
    return;
  }
  g_free (document->name);
  g_free (document->project);
  g_free (document->location);
  g_free (document->stamp);
  g_strfreev (document->sources);
  g_clear_pointer (&document->choices, mv_import_options_free);
  *document = (MvDocument){ document->session, mv_recent_name (paths), NULL,
                            g_strdup (path),   g_strdup (path),        mv_file_dup_stamp (path) };
  mv_window_note_document (self);
  mv_recent_add (paths);
  mv_session_mark_saved (document->session, saving->revision);

  g_autofree char *message = mv_text_phrase (_ ("Saved “%s”"), document->name);

  mv_window_toast (self, message, NULL, NULL);
  if (then != NULL)
    mv_window_secure (self, then);
}

static void
save_to (MvWindow *self, const char *path)
{
  MvSession *session = self->document->session;
  Saving saving = { g_object_ref (self), mv_session_copy_groups (session),
                    mv_session_take_revision (session), g_strdup (path) };

  self->saving = TRUE;
  mv_window_update (self);
  mv_parallel_run (write_project, on_written, g_memdup2 (&saving, sizeof saving));
}

static void
on_chosen (gpointer owner, GListModel *files)
{
  MvWindow *self = owner;
  g_autoptr (GFile) file = files ? g_list_model_get_item (files, 0) : NULL;
  const char *path = file ? g_file_peek_path (file) : NULL;

  if (path == NULL) {
    self->after_saving = NULL;
    if (file != NULL)
      mv_dialogs_show_error (owner, _ ("Could Not Save the Project"),
                             _ ("Choose a folder on this computer."));
    return;
  }

  g_autofree char *completed =
      g_str_has_suffix (path, ".mvnet") ? g_strdup (path) : g_strconcat (path, ".mvnet", NULL);

  /* The chooser has only asked about replacing the name as it was typed. */
  if (!g_str_equal (completed, path) && g_file_test (completed, G_FILE_TEST_EXISTS)) {
    g_autofree char *name = g_filename_display_basename (completed);
    g_autofree char *message =
        mv_text_phrase (_ ("“%s” exists. Replace it, or choose another name."), name);

    mv_window_toast (self, message, NULL, NULL);
    mv_dialogs_choose (owner, MV_FILES_PROJECT, completed, name, on_chosen);
    return;
  }
  save_to (self, completed);
}

static void save (GtkWidget *widget, const char *action, GVariant *parameter);

static void
on_replacing (gpointer owner, const char *answer)
{
  MvWindow *self = owner;

  if (g_str_equal (answer, "replace"))
    save_to (self, self->document->project);
  else if (g_str_equal (answer, "save-as"))
    save (owner, "win.save-as", NULL);
  else
    self->after_saving = NULL;
}

static void
save (GtkWidget *widget, const char *action, GVariant *parameter)
{
  MvWindow *self = MV_WINDOW (widget);
  const MvDocument *document = self->document;

  if (document->project != NULL && g_str_equal (action, "win.save")) {
    g_autofree char *stamp = mv_file_dup_stamp (document->project);

    if (stamp != NULL && g_strcmp0 (stamp, document->stamp) != 0)
      mv_dialogs_ask_to_replace (widget, document->name, on_replacing);
    else
      save_to (self, document->project);
    return;
  }

  const char *dot = strrchr (document->name, '.');
  g_autofree char *stem = g_strndup (document->name, dot ? (gsize) (dot - document->name) : 200);
  g_autofree char *valid = g_utf8_make_valid (stem, -1);
  g_autofree char *name = g_strconcat (valid, ".mvnet", NULL);

  mv_dialogs_choose (widget, MV_FILES_PROJECT, document->location, name, on_chosen);
}

static void
on_answer (gpointer owner, const char *answer)
{
  MvWindow *self = owner;
  MvWindowFunc then = self->after_saving;

  if (g_str_equal (answer, "save")) {
    save (owner, "win.save", NULL);
    return;
  }
  self->after_saving = NULL;
  if (g_str_equal (answer, "discard") && then != NULL)
    then (self);
}

void
mv_window_secure (MvWindow *self, MvWindowFunc then)
{
  gboolean asking = self->after_saving != NULL;

  if (!self->saving &&
      (self->document == NULL || !mv_session_is_modified (self->document->session))) {
    then (self);
    return;
  }
  self->after_saving = then;
  if (!self->saving && !asking)
    mv_dialogs_ask_to_save (GTK_WIDGET (self), self->document->name, on_answer);
}

void
mv_window_save_class_init (GtkWidgetClass *klass)
{
  gtk_widget_class_install_action (klass, "win.save", NULL, save);
  gtk_widget_class_install_action (klass, "win.save-as", NULL, save);
}
