#include "app/export/mv-export-job.h"

#include "app/dialogs/mv-dialogs.h"
#include "io/export/mv-csv-write.h"
#include "io/export/mv-file.h"
#include "model/util/mv-text.h"

#include <glib/gi18n.h>

typedef struct {
  MvFrozen *frozen;
  MvExportContent content;
  char *path;
} Order;

static void
order_free (gpointer data)
{
  Order *order = data;

  mv_frozen_free (order->frozen);
  g_free (order->path);
  g_free (order);
}

static void
exported_free (gpointer data)
{
  MvExported *self = data;

  g_clear_error (&self->error);
  g_clear_object (&self->texture);
  g_free (self->path);
  g_free (self->text);
  g_free (self);
}

static void
export_picture (const Order *order, MvExported *out)
{
  const MvExportContent *content = &order->content;
  g_autoptr (GBytes) bytes =
      mv_frozen_render (order->frozen, content->view, &content->theme, content->page,
                        order->path ? order->path : "picture.png", &out->error);

  if (bytes != NULL && order->path != NULL)
    mv_file_replace (order->path, g_bytes_get_data (bytes, NULL), g_bytes_get_size (bytes),
                     &out->error);
  else if (bytes != NULL)
    out->texture = gdk_texture_new_from_bytes (bytes, &out->error);
}

static void
export_table (const Order *order, MvExported *out)
{
  g_autoptr (MvResultTable) table = mv_results_dup_table (
      order->frozen->results, order->content.table, TRUE, order->frozen->progress, &out->error);
  g_autoptr (GString) text = g_string_new (order->path ? "\xef\xbb\xbf" : NULL);

  if (table == NULL)
    return;
  mv_csv_append_result (text, table, order->path ? MV_CSV_SPREADSHEET : MV_CSV_CLIPBOARD);
  if (order->path != NULL)
    mv_file_replace (order->path, text->str, text->len, &out->error);
  else
    out->text = g_string_free (g_steal_pointer (&text), FALSE);
}

static gpointer
run (gconstpointer input, MvProgress *progress)
{
  const Order *order = input;
  const MvExportContent *content = &order->content;
  MvExported *out = g_new0 (MvExported, 1);

  out->path = g_strdup (order->path);
  order->frozen->progress = progress;
  if (content->view != NULL)
    export_picture (order, out);
  else if (content->table != NULL)
    export_table (order, out);
  else if (mv_frozen_settle (order->frozen, content->format <= MV_FORMAT_GEXF, &out->error))
    mv_frozen_export_network (order->frozen, content->format, content->portion, order->path,
                              &out->error);
  return out;
}

MvJob *
mv_export_job_new (MvWorkspace *workspace, gpointer owner,
                   void (*done) (gpointer owner, gpointer exported),
                   void (*stopped) (gpointer owner))
{
  MvJobKind kind = { N_ ("Exporting…"), run,        done,          NULL,
                     stopped,           order_free, exported_free, .one_at_a_time = TRUE };

  return mv_job_new (mv_workspace_get_jobs (workspace), &kind, owner);
}

void
mv_export_job_start (MvJob *job, MvWorkspace *workspace, MvExportContent content, const char *path)
{
  Order order = { mv_frozen_new (mv_workspace_get_session (workspace),
                                 mv_workspace_get_results (workspace)),
                  content, g_strdup (path) };

  mv_job_start (job, g_memdup2 (&order, sizeof order));
}

gboolean
mv_exported_deliver (const MvExported *self, GtkWidget *parent, MvWorkspace *workspace)
{
  if (self->error != NULL) {
    mv_dialogs_show_error (parent, _ ("Could Not Export"), self->error->message);
  } else if (self->texture != NULL) {
    gdk_clipboard_set_texture (gtk_widget_get_clipboard (parent), self->texture);
    mv_workspace_notify_user (workspace, _ ("Copied the picture"));
  } else if (self->text != NULL) {
    gdk_clipboard_set_text (gtk_widget_get_clipboard (parent), self->text);
    mv_workspace_notify_user (workspace, _ ("Copied the table"));
  } else {
    g_autofree char *name = g_filename_display_basename (self->path);
    g_autofree char *message = mv_text_phrase (_ ("Exported “%s”"), name);

    mv_workspace_notify_user (workspace, message);
  }
  return self->error == NULL;
}
