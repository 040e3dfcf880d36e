#include "app/export/mv-export-dialog.h"
#include "app/export/mv-exports.h"

#include <glib/gi18n.h>
#include <math.h>

#define ALL_WIDTH 1300
#define ALL_HEIGHT 860

/* clang-format off */
static const MvChoice formats[] = { { "png", N_ ("PNG") }, { "svg", N_ ("SVG") }, { "pdf", N_ ("PDF") }, { NULL } };

static MvOptionSpec specs[] = {
  { "view", MV_OPTION_CHOICE, 0, N_ ("View") }, /* its choices come from the registry */
  { "format", MV_OPTION_CHOICE, 0, N_ ("Format"), .choices = formats },
  { "background", MV_OPTION_CHOICE, 0, N_ ("Background"), .choices = mv_background_choices },
  { "width", MV_OPTION_INT, 0, N_ ("Width"), N_ ("In pixels of the screen. Text keeps its size, so a wider picture has more labels."), 0, 100, 8000, 800 },
  { "height", MV_OPTION_INT, 0, N_ ("Height"), N_ ("In pixels of the screen"), 0, 50, 8000, 600 },
  { "dpi", MV_OPTION_INT, 0, N_ ("Dots per inch"), N_ ("A screen has 96, and print needs 300"), 0, 48, 2400, 300 },
};
/* clang-format on */

/* Five views need more room than one. */
static void
on_view (MvOptions *settings)
{
  if (mv_views_find (mv_options_get_string (settings, "view")) == &mv_all_view_kind)
    g_object_set (settings, "width", MAX (mv_options_get_int (settings, "width"), ALL_WIDTH),
                  "height", MAX (mv_options_get_int (settings, "height"), ALL_HEIGHT), NULL);
}

static MvExportPlan
make_plan (MvOptions *settings, MvWorkspace *workspace)
{
  const MvTheme *shown = &mv_workspace_get_style (workspace)->theme;
  const char *view = mv_options_get_string (settings, "view");
  gboolean is_png = mv_options_get_choice (settings, "format") == 0;
  MvPage page = { mv_options_get_int (settings, "width"), mv_options_get_int (settings, "height"),
                  mv_options_get_int (settings, "dpi") };

  return (MvExportPlan){
    { mv_views_find (view),
      mv_frozen_make_theme (mv_options_get_choice (settings, "background"), shown->font,
                            shown->font_size),
      page },
    g_strconcat (view, ".", mv_options_get_string (settings, "format"), NULL),
    is_png ? g_strdup_printf (_ ("%.0f × %.0f pixels, or %.1f × %.1f cm in print."),
                              ceil (page.width * page.dpi / MV_SCREEN_DPI),
                              ceil (page.height * page.dpi / MV_SCREEN_DPI),
                              page.width * 2.54 / MV_SCREEN_DPI, page.height * 2.54 / MV_SCREEN_DPI)
           : g_strdup (_ ("Sharp at any size, with text that can be searched and edited.")),
    .unused = is_png ? NULL : "dpi",
  };
}

void
mv_picture_dialog_show (GtkWidget *parent, MvWorkspace *workspace, const MvViewKind *view,
                        int width, int height)
{
  static const MvGroupKind group = { "MvPictureSettings", MV_SPECS (specs) };
  static const MvExportDialogKind kind = { N_ ("Export Picture"), &group, make_plan, TRUE };

  specs[0].choices = mv_views_get_choices ();

  MvOptions *settings = mv_export_dialog_get_settings (&kind, workspace);

  g_signal_handlers_disconnect_by_func (settings, on_view, NULL);
  g_signal_connect (settings, "notify::view", G_CALLBACK (on_view), NULL);
  g_object_set (settings, "view", view->id, "width", CLAMP (width, 100, 8000), "height",
                CLAMP (height, 50, 8000), NULL);
  mv_export_dialog_show (&kind, parent, workspace);
}
