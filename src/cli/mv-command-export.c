#include "analysis/mv-analysis.h"
#include "cli/mv-commands.h"
#include "io/project/mv-project.h"
#include "layout/mv-layouts.h"
#include "model/util/mv-parse.h"
#include "render/export/mv-output.h"
#include "render/mv-figure.h"

#include <glib/gi18n.h>
#include <glib/gstdio.h>

#define MIN_SIDE 16
#define MAX_SIDE 16384
#define MIN_DPI 24
#define MAX_DPI 4800

static const char *const backgrounds[] = { "light", "dark", "clear", NULL };
static const char *const portions[] = { "shown", "selected", "whole", NULL };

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
find_word (const char *const *words, const char *word)
{
  for (guint i = 0; words[i] != NULL; i++)
    if (word == NULL || g_str_equal (words[i], word))
      return i;
  return MV_NONE;
}

static gboolean
check_word (const char *option, const char *const *words, const char *word, GError **error)
{
  g_autofree char *allowed = g_strjoinv (", ", (char **) words);

  return find_word (words, word) != MV_NONE ||
         mv_usage_error (error, _ ("“%s” takes one of %s, not “%s”"), option, allowed, word);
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
         check_word ("--background", backgrounds, request->background, error) &&
         check_word ("--part", portions, request->part, error);
}

/* Saves what the window would otherwise have to compute before its first picture. */
static gboolean
export_project (MvSession *session, const char *path, GError **error)
{
  const char *colour =
      mv_options_get_string (mv_session_get_group (session, MV_APPEARANCE), "colour");

  if (mv_snapshot_names_clusters (mv_session_get_snapshot (session), colour))
    mv_analysis_settle_clusters (session);
  mv_layouts_settle (session, NULL);

  g_autoptr (GPtrArray) groups = mv_session_copy_groups (session);

  return mv_project_write (groups, path, error);
}

static gboolean
export_network (MvSession *session, const MvRequest *request, GError **error)
{
  if (request->method != NULL)
    mv_layouts_settle (session, NULL);

  g_autoptr (MvOutput) output = mv_output_new (
      session, ends_in (request->output, "gexf") ? MV_OUTPUT_GEXF : MV_OUTPUT_GRAPHML,
      find_word (portions, request->part), error);

  return output != NULL && mv_output_write (output, request->output, NULL, error);
}

static gboolean
export_picture (MvSession *session, const MvRequest *request, GError **error)
{
  guint background = find_word (backgrounds, request->background);
  MvTheme theme = mv_theme_make (background == 1, FALSE, MV_FIGURE_FONT, MV_FIGURE_FONT_SIZE);
  MvPage page = { 0 };

  theme.clear = background == 2;
  return parse_page (request, &page, error) && mv_figure_check (session, error) &&
         mv_figure_write (session, request->view ? request->view : "graph", &theme, page,
                          request->output, error);
}

gboolean
mv_command_export (MvSession *session, const MvRequest *request, GString *out, GError **error)
{
  if (!mv_request_add_measures (request, session, error))
    return FALSE;
  if (ends_in (request->output, "mvnet"))
    return export_project (session, request->output, error);
  return (ends_in (request->output, "graphml gexf") ? export_network
                                                    : export_picture) (session, request, error);
}
