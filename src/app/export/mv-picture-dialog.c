#include "app/export/mv-picture-dialog.h"

#include "app/export/mv-export-window.h"
#include "io/export/mv-file.h"
#include "render/mv-figure.h"
#include "views/base/mv-widgets.h"

#include <glib/gi18n.h>
#include <math.h>

#define PREVIEW_SIDE 1000
#define ALL_WIDTH 1300
#define ALL_HEIGHT 860

/* clang-format off */
static const MvChoice formats[] = { { "png", N_ ("PNG") }, { "svg", N_ ("SVG") }, { "pdf", N_ ("PDF") }, { NULL } };

static const MvChoice backgrounds[] = { { "light", N_ ("Light") }, { "dark", N_ ("Dark") }, { "clear", N_ ("Transparent") }, { NULL } };

static const MvOptionSpec specs[] = {
  { "view", MV_OPTION_CHOICE, 0, N_ ("View"), .choices = mv_figure_views },
  { "format", MV_OPTION_CHOICE, 0, N_ ("Format"), .choices = formats },
  { "background", MV_OPTION_CHOICE, 0, N_ ("Background"), .choices = backgrounds },
  { "width", MV_OPTION_INT, 0, N_ ("Width"), N_ ("In pixels of the screen. Text keeps its size, so a wider picture has more labels."), 0, 100, 8000, 800 },
  { "height", MV_OPTION_INT, 0, N_ ("Height"), N_ ("In pixels of the screen"), 0, 50, 8000, 600 },
  { "dpi", MV_OPTION_INT, 0, N_ ("Dots per inch"), N_ ("A screen has 96, and print needs 300"), 0, 48, 2400, 300 },
};
/* clang-format on */

G_DECLARE_FINAL_TYPE (MvPictureSettings, mv_picture_settings, MV, PICTURE_SETTINGS, MvOptions)

struct _MvPictureSettings {
  MvOptions parent_instance;
};

G_DEFINE_FINAL_TYPE (MvPictureSettings, mv_picture_settings, MV_TYPE_OPTIONS)

static void
mv_picture_settings_class_init (MvPictureSettingsClass *klass)
{
  mv_options_class_add (MV_OPTIONS_CLASS (klass), specs, G_N_ELEMENTS (specs));
}

static void
mv_picture_settings_init (MvPictureSettings *self)
{
}

G_DECLARE_FINAL_TYPE (MvPictureDialog, mv_picture_dialog, MV, PICTURE_DIALOG, MvExportWindow)

struct _MvPictureDialog {
  MvExportWindow parent_instance;
  GtkWidget *preview;
  MvJob *previewing, *copying;
  gboolean of_all;
};

G_DEFINE_FINAL_TYPE (MvPictureDialog, mv_picture_dialog, MV_TYPE_EXPORT_WINDOW)

/* Its session is a copy, which is the worker's alone. */
typedef struct {
  MvSession *session;
  const char *view;
  MvTheme theme;
  MvPage page;
} Work;

typedef struct {
  GdkTexture *texture;
  GError *error;
} Rendering;

static void
work_free (gpointer work)
{
  g_object_unref (((Work *) work)->session);
  g_free (work);
}

static void
rendering_free (gpointer rendering)
{
  g_clear_object (&((Rendering *) rendering)->texture);
  g_clear_error (&((Rendering *) rendering)->error);
  g_free (rendering);
}

static gpointer
prepare (MvExportWindow *self, GError **error)
{
  MvOptions *settings = mv_export_window_get_settings (self);
  MvWorkspace *workspace = mv_export_window_get_workspace (self);
  const MvTheme *shown = &mv_workspace_get_style (workspace)->theme;
  Work work = { mv_session_copy (mv_workspace_get_session (workspace)),
                mv_figure_views[mv_options_get_choice (settings, "view")].id,
                mv_theme_make (mv_options_get_choice (settings, "background") == 1, FALSE,
                               shown->font, shown->font_size),
                { mv_options_get_int (settings, "width"), mv_options_get_int (settings, "height"),
                  mv_options_get_int (settings, "dpi") } };

  work.theme.clear = mv_options_get_choice (settings, "background") == 2;
  return g_memdup2 (&work, sizeof work);
}

static gboolean
write_picture (gconstpointer data, const char *path, MvProgress *progress, GError **error)
{
  const Work *work = data;
  g_autoptr (GBytes) bytes =
      mv_figure_render (work->session, work->view, &work->theme, work->page, path, error);

  return bytes != NULL && !mv_progress_is_cancelled (progress) &&
         mv_file_replace (path, g_bytes_get_data (bytes, NULL), g_bytes_get_size (bytes), error);
}

static gpointer
render (gconstpointer data, MvProgress *progress)
{
  const Work *work = data;
  Rendering *rendering = g_new0 (Rendering, 1);
  g_autoptr (GBytes) bytes = mv_figure_render (work->session, work->view, &work->theme, work->page,
                                               "picture.png", &rendering->error);

  rendering->texture = bytes ? gdk_texture_new_from_bytes (bytes, &rendering->error) : NULL;
  return rendering;
}

static void
on_previewed (gpointer self, gpointer result)
{
  const Rendering *rendering = result;

  gtk_picture_set_paintable (GTK_PICTURE (MV_PICTURE_DIALOG (self)->preview),
                             GDK_PAINTABLE (rendering->texture));
  if (rendering->error != NULL)
    mv_export_window_say (self, rendering->error->message, TRUE);
}

static void
on_copied (gpointer self, gpointer result)
{
  const Rendering *rendering = result;

  if (rendering->error != NULL) {
    mv_export_window_say (self, rendering->error->message, TRUE);
    return;
  }
  gdk_clipboard_set_texture (gtk_widget_get_clipboard (self), rendering->texture);
  mv_workspace_notify_user (mv_export_window_get_workspace (self), _ ("Copied the picture"));
  gtk_window_close (self);
}

static const MvJobKind preview_kind = { N_ ("Drawing the picture…"), render, on_previewed,
                                        .free_input = work_free, .free_result = rendering_free };
static const MvJobKind copy_kind = { N_ ("Drawing the picture…"), render, on_copied,
                                     .free_input = work_free, .free_result = rendering_free };

static void
on_copy (MvPictureDialog *self)
{
  mv_job_start (self->copying, prepare (MV_EXPORT_WINDOW (self), NULL));
}

static void
changed (MvExportWindow *window)
{
  MvPictureDialog *self = MV_PICTURE_DIALOG (window);
  MvOptions *settings = mv_export_window_get_settings (window);
  gboolean is_png = mv_options_get_choice (settings, "format") == 0, was_all = self->of_all;

  /* Five views need more room than one. */
  self->of_all = g_str_equal (mv_options_get_string (settings, "view"), "all");
  if (self->of_all && !was_all)
    g_object_set (settings, "width", MAX (mv_options_get_int (settings, "width"), ALL_WIDTH),
                  "height", MAX (mv_options_get_int (settings, "height"), ALL_HEIGHT), NULL);

  Work *work = prepare (window, NULL);
  MvPage page = work->page;
  g_autofree char *size = g_strdup_printf (
      _ ("%.0f × %.0f pixels, or %.1f × %.1f cm in print."),
      ceil (page.width * page.dpi / MV_SCREEN_DPI), ceil (page.height * page.dpi / MV_SCREEN_DPI),
      page.width * 2.54 / MV_SCREEN_DPI, page.height * 2.54 / MV_SCREEN_DPI);

  gtk_widget_set_sensitive (mv_export_window_get_row (window, "dpi"), is_png);
  mv_export_window_say (
      window, is_png ? size : _ ("Sharp at any size, with text that can be searched and edited."),
      FALSE);
  work->page.dpi = (double) MV_SCREEN_DPI * PREVIEW_SIDE / MAX (page.width, page.height);
  mv_job_start (self->previewing, work);
}

static char *
dup_name (MvExportWindow *self)
{
  MvOptions *settings = mv_export_window_get_settings (self);

  return g_strconcat (mv_options_get_string (settings, "view"), ".",
                      mv_options_get_string (settings, "format"), NULL);
}

static void
dispose (GObject *object)
{
  g_clear_pointer (&MV_PICTURE_DIALOG (object)->previewing, mv_job_free);
  g_clear_pointer (&MV_PICTURE_DIALOG (object)->copying, mv_job_free);
  G_OBJECT_CLASS (mv_picture_dialog_parent_class)->dispose (object);
}

static void
mv_picture_dialog_class_init (MvPictureDialogClass *klass)
{
  MvExportWindowClass *window_class = MV_EXPORT_WINDOW_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = dispose;
  window_class->changed = changed;
  window_class->dup_name = dup_name;
  window_class->prepare = prepare;
  window_class->write = write_picture;
  window_class->free_work = work_free;
}

static void
mv_picture_dialog_init (MvPictureDialog *self)
{
  GtkWidget *copy = gtk_button_new_with_mnemonic (_ ("C_opy"));

  g_object_set (self, "title", _ ("Export Picture"), "default-width", 960, "default-height", 520,
                NULL);
  gtk_widget_set_tooltip_text (copy, _ ("Put the picture on the clipboard"));
  g_signal_connect_swapped (copy, "clicked", G_CALLBACK (on_copy), self);
  mv_export_window_add_button (MV_EXPORT_WINDOW (self), copy);
}

void
mv_picture_dialog_show (GtkWidget *parent, MvWorkspace *workspace, const char *view, int width,
                        int height)
{
  MvPictureDialog *self = g_object_new (mv_picture_dialog_get_type (), NULL);
  MvOptions *settings = mv_export_window_recall (workspace, mv_picture_settings_get_type ());
  /* An overlay does not grow with what lies on it. */
  GtkWidget *stage = g_object_new (GTK_TYPE_OVERLAY, "hexpand", TRUE, "width-request", 240, NULL);

  self->preview = mv_widget_name (gtk_picture_new (), _ ("Preview"), NULL);
  self->previewing = mv_job_new (mv_workspace_get_jobs (workspace), &preview_kind, self);
  self->copying = mv_job_new (mv_workspace_get_jobs (workspace), &copy_kind, self);
  gtk_overlay_add_overlay (GTK_OVERLAY (stage), self->preview);
  gtk_widget_add_css_class (stage, "preview");
  g_object_set (settings, "view", view, "width", CLAMP (width, 100, 8000), "height",
                CLAMP (height, 50, 8000), NULL);
  mv_export_window_present (MV_EXPORT_WINDOW (self), parent, workspace, settings, stage);
}
