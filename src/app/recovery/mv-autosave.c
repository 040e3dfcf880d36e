#include "app/recovery/mv-autosave.h"
#include "model/util/mv-parallel.h"
#include "model/util/mv-text.h"

#include <glib/gi18n.h>

#define DELAY_MS 2000
/* A large project rests this many times as long as its last draft took. */
#define REST_FACTOR 4

struct _MvAutosave {
  GObject parent_instance;
  MvWorkspace *workspace; /* NULL once finished */
  MvRecoveryStore *store;
  MvRecoveryNote note;
  guint timer, delay;
  gboolean writing, due;
  gboolean warned;
  gint64 started;
};

G_DEFINE_FINAL_TYPE (MvAutosave, mv_autosave, G_TYPE_OBJECT)

typedef struct {
  MvAutosave *owner;
  GPtrArray *groups;
  MvRecoveryNote note;
} Draft;

static void
copy_note (MvRecoveryNote *to, const MvRecoveryNote *from)
{
  g_free (to->name);
  g_free (to->project);
  g_free (to->stamp);
  *to = (MvRecoveryNote){ g_strdup (from->name), g_strdup (from->project), g_strdup (from->stamp) };
}

char *
mv_autosave_dup_folder (void)
{
  return g_build_filename (g_get_user_state_dir (), "mvnet", "drafts", NULL);
}

static void
write_draft (gpointer data, GError **error)
{
  const Draft *draft = data;

  mv_recovery_store_put (draft->owner->store, draft->groups, &draft->note, error);
}

static void proceed (MvAutosave *self);

static void
on_written (gpointer data, const GError *error)
{
  g_autofree Draft *draft = data;
  g_autoptr (MvAutosave) self = draft->owner;

  g_ptr_array_unref (draft->groups);
  copy_note (&draft->note, &(MvRecoveryNote){ NULL });
  self->writing = FALSE;
  self->delay =
      (guint) MAX (DELAY_MS, REST_FACTOR * (g_get_monotonic_time () - self->started) / 1000);
  if (error != NULL && !self->warned && self->workspace != NULL) {
    g_autofree char *message =
        mv_text_phrase (_ ("No draft can be kept, so save often. %s"), error->message);

    mv_workspace_notify_user (self->workspace, message);
  }
  self->warned = error != NULL;
  proceed (self);
  g_application_release (g_application_get_default ());
}

static void
start_writing (gpointer data)
{
  MvAutosave *self = data;
  Draft *draft = g_new0 (Draft, 1);

  self->timer = 0;
  self->due = FALSE;
  self->writing = TRUE;
  self->started = g_get_monotonic_time ();
  draft->owner = g_object_ref (self);
  draft->groups = mv_session_copy_groups (mv_workspace_get_session (self->workspace));
  copy_note (&draft->note, &self->note);
  /* Quitting in mid-write would leave a draft that the user has given up. */
  g_application_hold (g_application_get_default ());
  mv_parallel_run (write_draft, on_written, draft);
}

/* Further changes do not put the draft off, so that steady work is kept too. */
static void
proceed (MvAutosave *self)
{
  if (self->writing)
    return;
  if (self->workspace == NULL ||
      !mv_session_is_modified (mv_workspace_get_session (self->workspace))) {
    g_clear_handle_id (&self->timer, g_source_remove);
    mv_recovery_store_empty (self->store);
  } else if (self->due && self->timer == 0) {
    self->timer = g_timeout_add_once (self->delay, start_writing, self);
  }
}

static void
on_changed (MvAutosave *self, guint news)
{
  if (!(news & (MV_CHANGE_HISTORY | MV_CHANGE_POSITIONS | MV_CHANGE_CLUSTERS)))
    return;
  self->due = TRUE;
  proceed (self);
}

void
mv_autosave_set_note (MvAutosave *self, const MvRecoveryNote *note)
{
  copy_note (&self->note, note);
}

void
mv_autosave_finish (MvAutosave *self)
{
  if (self->workspace != NULL)
    g_signal_handlers_disconnect_by_data (self->workspace, self);
  g_clear_object (&self->workspace);
  proceed (self);
}

static void
finalize (GObject *object)
{
  MvAutosave *self = MV_AUTOSAVE (object);

  g_clear_handle_id (&self->timer, g_source_remove);
  g_clear_object (&self->workspace);
  mv_recovery_store_free (self->store);
  copy_note (&self->note, &(MvRecoveryNote){ NULL });
  G_OBJECT_CLASS (mv_autosave_parent_class)->finalize (object);
}

static void
mv_autosave_class_init (MvAutosaveClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = finalize;
}

static void
mv_autosave_init (MvAutosave *self)
{
  self->delay = DELAY_MS;
}

MvAutosave *
mv_autosave_new (MvWorkspace *workspace, MvRecoveryStore *store)
{
  MvAutosave *self = g_object_new (MV_TYPE_AUTOSAVE, NULL);
  g_autofree char *folder = mv_autosave_dup_folder ();

  self->workspace = g_object_ref (workspace);
  self->store = store ? store : mv_recovery_store_new (folder);
  mv_workspace_observe (workspace, on_changed, self);
  return self;
}
