#include "cli/mv-request.h"

#include "layout/mv-layouts.h"
#include "model/util/mv-error.h"
#include "render/mv-view.h"

#include <glib/gi18n.h>

static void
add_import_options (MvRequest *self, GOptionContext *context)
{
  GOptionGroup *group = g_option_group_new ("import", _ ("Import options, which may be repeated:"),
                                            _ ("Show the options for reading files"), NULL, NULL);

  g_option_group_set_translation_domain (group, GETTEXT_PACKAGE);
  for (MvQuestion question = 0; question < MV_N_QUESTIONS; question++) {
    const MvQuestionSpec *spec = &mv_questions[question];

    g_option_group_add_entries (
        group, (GOptionEntry[]){ { spec->id, 0, 0, G_OPTION_ARG_STRING_ARRAY,
                                   &self->answers[question], spec->help, spec->argument },
                                 G_OPTION_ENTRY_NULL });
  }
  g_option_context_add_group (context, group);
}

/* Bash completion reads these lines of the help. */
static char *
list_values (MvTakes takes)
{
  GString *text = g_string_new (NULL);

  if (takes & MV_TAKES_METHOD)
    g_string_append (g_string_append (text, _ ("Layouts:")), mv_layout_names);
  if (takes & MV_TAKES_OUTPUT) {
    g_string_append_printf (text, "\n%s", _ ("Views:"));
    for (const MvChoice *view = mv_views_get_choices (); view->id != NULL; view++)
      g_string_append_printf (text, " %s", view->id);
  }
  return g_string_free (text, FALSE);
}

gboolean
mv_request_parse (MvRequest *self, const char *const *arguments, const char *summary, MvTakes takes,
                  GError **error)
{
  /* clang-format off */
  const struct {
    MvTakes needs;
    GOptionEntry entry;
  } options[] = {
    { MV_TAKES_JSON, { "json", 0, 0, G_OPTION_ARG_NONE, &self->json, N_ ("Print JSON") } },
    { MV_TAKES_SPREADSHEET, { "spreadsheet", 0, 0, G_OPTION_ARG_NONE, &self->spreadsheet,
      N_ ("Keep text from running as a formula in a spreadsheet") } },
    { MV_TAKES_OUTPUT, { "output", 'o', 0, G_OPTION_ARG_FILENAME, &self->output,
      N_ ("The .mvnet, .graphml, .gexf, .png, .svg or .pdf file to write"), N_ ("FILE") } },
    { MV_TAKES_OUTPUT, { "view", 0, 0, G_OPTION_ARG_STRING, &self->view,
      N_ ("What a picture shows, such as graph or mds"), N_ ("VIEW") } },
    { MV_TAKES_OUTPUT, { "size", 0, 0, G_OPTION_ARG_STRING, &self->size,
      N_ ("The size of a picture (1200x900)"), N_ ("WIDTHxHEIGHT") } },
    { MV_TAKES_OUTPUT, { "dpi", 0, 0, G_OPTION_ARG_STRING, &self->dpi,
      N_ ("A PNG’s dots per inch; --size counts 96 to the inch (96)"), "N" } },
    { MV_TAKES_OUTPUT, { "background", 0, 0, G_OPTION_ARG_STRING, &self->background,
      N_ ("A picture’s background"), "light|dark|clear" } },
    { MV_TAKES_OUTPUT, { "part", 0, 0, G_OPTION_ARG_STRING, &self->part,
      N_ ("How much of the network to write"), "shown|selected|whole" } },
    { MV_TAKES_METHOD, { "method", 0, 0, G_OPTION_ARG_STRING, &self->method,
      N_ ("The layout, such as force or mds"), "M" } },
    { MV_TAKES_SELECT, { "select", 0, 0, G_OPTION_ARG_STRING, &self->select,
      N_ ("The nodes to select, such as 'class = Theory and year > 2000'"), "EXPR" } },
    { MV_TAKES_K, { "clusters", 'k', 0, G_OPTION_ARG_STRING, &self->k,
      N_ ("The number of k-means clusters"), "N" } },
    { MV_TAKES_MEASURES, { "measures", 0, 0, G_OPTION_ARG_STRING, &self->measures,
      N_ ("Measures, such as betweenness,pagerank,community"), "A,B" } },
    { 0, { "derive", 0, 0, G_OPTION_ARG_STRING, &self->derive,
      N_ ("Make the edges by words, shared-tags, tag-nodes, nearest or auto; or find topics"), N_ ("METHOD") } },
    { 0, { "attributes", 0, 0, G_OPTION_ARG_STRING, &self->attributes,
      N_ ("The active attributes"), "A,B" } },
    { 0, { "scale", 0, 0, G_OPTION_ARG_STRING, &self->scale,
      N_ ("How numbers are scaled"), "range|z|none" } },
    { 0, { "relation", 0, 0, G_OPTION_ARG_STRING_ARRAY, &self->relations,
      N_ ("Show only this relation; may be repeated"), N_ ("NAME") } },
    { 0, { "filter", 0, 0, G_OPTION_ARG_STRING_ARRAY, &self->filters,
      N_ ("Show only EXPR, edges:EXPR, core:K, components:N or ego:STEPS:EXPR; may be repeated"),
      N_ ("FILTER") } },
    { 0, { "undirected", 0, 0, G_OPTION_ARG_NONE, &self->undirected,
      N_ ("Ignore the direction of edges") } },
    { 0, { "mutual", 0, 0, G_OPTION_ARG_NONE, &self->mutual,
      N_ ("Keep one edge for each pair that is tied both ways") } },
    { 0, { "salvage", 0, 0, G_OPTION_ARG_NONE, &self->salvage,
      N_ ("Open what is intact of a damaged project") } },
    { 0, { "seed", 0, 0, G_OPTION_ARG_STRING, &self->seed, N_ ("The random seed (1)"), "N" } },
    { 0, { "threads", 0, 0, G_OPTION_ARG_STRING, &self->threads,
      N_ ("The most threads to use"), "N" } },
    { 0, { "set", 0, 0, G_OPTION_ARG_STRING_ARRAY, &self->settings,
      N_ ("Change a setting; may be repeated"), N_ ("KEY=VALUE") } },
    { 0, { G_OPTION_REMAINING, 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &self->files, NULL,
      N_ ("FILE…") } },
  };
  /* clang-format on */
  g_autofree char *program = g_strconcat ("mvnet-cli ", arguments[0], NULL);
  g_autoptr (GOptionContext) context = g_option_context_new (NULL);
  g_auto (GStrv) rest = g_strdupv ((char **) arguments);
  g_autoptr (GError) cause = NULL;
  g_autofree char *lists = list_values (takes);

  g_set_prgname (program);
  g_option_context_set_description (context, *lists ? lists : NULL);
  g_option_context_set_summary (context, summary);
  for (guint i = 0; i < G_N_ELEMENTS (options); i++)
    if ((options[i].needs & ~takes) == 0)
      g_option_context_add_main_entries (
          context, (GOptionEntry[]){ options[i].entry, G_OPTION_ENTRY_NULL }, GETTEXT_PACKAGE);
  add_import_options (self, context);
  if (!g_option_context_parse_strv (context, &rest, &cause))
    return mv_usage_error (error, _ ("%s. See “%s --help”"), cause->message, program);
  return self->files != NULL ||
         mv_usage_error (error, _ ("“%s” needs a file to read"), arguments[0]);
}

void
mv_request_clear (MvRequest *self)
{
  char *texts[] = { self->derive, self->attributes, self->scale,  self->seed,       self->threads,
                    self->method, self->k,          self->select, self->output,     self->view,
                    self->size,   self->measures,   self->dpi,    self->background, self->part };

  for (guint i = 0; i < G_N_ELEMENTS (texts); i++)
    g_free (texts[i]);
  for (MvQuestion question = 0; question < MV_N_QUESTIONS; question++)
    g_strfreev (self->answers[question]);
  g_free (self->saved_fault);
  g_strfreev (self->files);
  g_strfreev (self->relations);
  g_strfreev (self->settings);
  g_strfreev (self->filters);
}

MvCsvStyle
mv_request_get_style (const MvRequest *self)
{
  return self->spreadsheet ? MV_CSV_SPREADSHEET : MV_CSV_EXACT;
}
