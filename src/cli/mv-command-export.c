#include "cli/mv-commands.h"
#include "io/export/mv-file.h"
#include "io/project/mv-project.h"
#include "layout/mv-layouts.h"
#include "model/util/mv-parse.h"
#include "render/mv-frozen.h"
#include "render/scene/mv-scene-layer.h"

#include <glib/gi18n.h>
#include <glib/gstdio.h>

#define MIN_SIDE 16
#define MAX_SIDE 16384
#define MIN_DPI 24
#define MAX_DPI 4800

static gboolean
ends_in (const char *path, const char *endings)
{
  const char *dot = strrchr (path, '.');

  return dot != NULL && mv_parse_is_one_of (dot + 1, endings);
}

static gboolean
parse_size (const char *text, guint64 *width, guint64 *height, GError **error)
{
  g_auto (GStrv) sides = g_strsplit_set (text ? text : "1200x900", "xX", 2);

  return (g_strv_length (sides) == 2 &&
          g_ascii_string_to_unsigned (sides[0], 10, MIN_SIDE, MAX_SIDE, width, NULL) &&
          g_ascii_string_to_unsigned (sides[1], 10, MIN_SIDE, MAX_SIDE, height, NULL)) ||
         mv_usage_error (error, _ ("--size takes WIDTHxHEIGHT, each from %d to %d, not “%s”"),
                         MIN_SIDE, MAX_SIDE, text);
}

static gboolean
parse_page (const MvRequest *request, MvPage *page, GError **error)
{
  guint64 width = 0, height = 0, dpi = MV_SCREEN_DPI;

  if (request->dpi != NULL &&
      !g_ascii_string_to_unsigned (request->dpi, 10, MIN_DPI, MAX_DPI, &dpi, NULL))
    return mv_usage_error (error, _ ("--dpi takes a whole number from %d to %d, not “%s”"), MIN_DPI,
                           MAX_DPI, request->dpi);
  if (!parse_size (request->size, &width, &height, error))
    return FALSE;
  *page = (MvPage){ (int) width, (int) height, (double) dpi };
  return TRUE;
}

/* The first for NULL, and MV_NONE for an unknown one. */
static guint
find_word (const MvChoice *words, const char *word)
{
  return word ? mv_choices_find (words, word) : 0;
}

static gboolean
check_word (const char *option, const MvChoice *words, const char *word, GError **error)
{
  return word == NULL || mv_choices_parse (words, option, word, error) != MV_NONE;
}

static gboolean
is_same_file (const char *a, const char *b)
{
  GStatBuf x, y;

  return g_stat (a, &x) == 0 && g_stat (b, &y) == 0 && x.st_dev == y.st_dev && x.st_ino == y.st_ino;
}

gboolean
mv_command_export_check (const MvRequest *request, GError **error)
{
  MvPage page;

  if (request->output == NULL)
    return mv_usage_error (error, _ ("“export” needs -o FILE"));

  g_autofree char *name = g_filename_display_name (request->output);

  if (!ends_in (request->output, "mvnet graphml gexf png svg pdf"))
    return mv_usage_error (
        error, _ ("“%s” must end in .mvnet, .graphml, .gexf, .png, .svg or .pdf"), name);
  for (char **file = request->files; *file != NULL; file++)
    if (is_same_file (*file, request->output))
      return mv_usage_error (
          error, _ ("“%s” is one of the inputs. Choose another name for the output"), name);
  if (request->part != NULL && !ends_in (request->output, "graphml gexf"))
    return mv_usage_error (error, _ ("--part is for .graphml and .gexf files"));
  return parse_page (request, &page, error) &&
         check_word ("--background", mv_background_choices, request->background, error) &&
         check_word ("--view", mv_views_get_choices (), request->view, error) &&
         check_word ("--part", mv_portion_choices, request->part, error);
}

/* Saves what the window would otherwise have to compute before its first picture. */
static gboolean
export_project (MvFrozen *frozen, const MvRequest *request, GError **error)
{
  mv_frozen_settle (frozen, TRUE, NULL);

  g_autoptr (GPtrArray) groups = mv_session_copy_groups (frozen->session);

  return mv_project_write (groups, request->output, error);
}

static gboolean
export_network (MvFrozen *frozen, const MvRequest *request, GError **error)
{
  if (request->method != NULL)
    mv_layouts_settle (frozen->session, NULL);
  return mv_frozen_export_network (
      frozen, ends_in (request->output, "gexf") ? MV_FORMAT_GEXF : MV_FORMAT_GRAPHML,
      find_word (mv_portion_choices, request->part), request->output, error);
}

/* The window lets a setting outlive the column that it names, and draws what is left. So that is a
 * warning if the project came with it, and an error only if an option has brought it. */
static gboolean
check_picture (MvFrozen *frozen, const MvRequest *request, GError **error)
{
  g_autoptr (GError) fault = NULL;

  if (mv_frozen_settle (frozen, FALSE, NULL) && mv_scene_layers_check (frozen->session, &fault))
    return TRUE;
  if (g_strcmp0 (fault->message, request->saved_fault) != 0) {
    g_propagate_error (error, g_steal_pointer (&fault));
    return FALSE;
  }
  g_printerr (_ ("mvnet-cli: warning: %s\n"), fault->message);
  return TRUE;
}

static gboolean
export_picture (MvFrozen *frozen, const MvRequest *request, GError **error)
{
  MvTheme theme = mv_frozen_make_theme (find_word (mv_background_choices, request->background),
                                        MV_FIGURE_FONT, MV_FIGURE_FONT_SIZE);
  MvPage page = { 0 };

  if (!parse_page (request, &page, error) || !check_picture (frozen, request, error))
    return FALSE;

  g_autoptr (GBytes) bytes =
      mv_frozen_render (frozen, mv_views_find (request->view ? request->view : "graph"), &theme,
                        page, request->output, error);

  return bytes != NULL && mv_file_replace (request->output, g_bytes_get_data (bytes, NULL),
                                           g_bytes_get_size (bytes), error);
}

gboolean
mv_command_export (MvSession *session, const MvRequest *request, GString *out, GError **error)
{
  if (!mv_request_add_measures (request, session, error))
    return FALSE;

  g_autoptr (MvFrozen) frozen = mv_frozen_new (session, NULL);

  return (ends_in (request->output, "mvnet")          ? export_project
          : ends_in (request->output, "graphml gexf") ? export_network
                                                      : export_picture) (frozen, request, error);
}
