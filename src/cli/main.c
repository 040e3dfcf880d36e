/* mvnet-cli: the window's analyses without a display. See docs/command-line.md. */
#include "cli/mv-commands.h"
#include "config.h"
#include "io/source/mv-input-error.h"
#include "model/util/mv-language.h"
#include "model/util/mv-suggest.h"

#include <errno.h>
#include <glib/gi18n.h>
#include <langinfo.h>
#include <locale.h>
#include <stdio.h>

typedef struct {
  const char *name;
  const char *summary;
  MvTakes takes;
  MvCommandFunc *run;
  gboolean (*check) (const MvRequest *request, GError **error);
} Command;

static const Command commands[] = {
  { "info", N_ ("Summarise the network and its columns"), MV_TAKES_JSON, mv_command_info },
  { "nodes", N_ ("Print the node table as CSV"), MV_TAKES_SPREADSHEET | MV_TAKES_SELECT,
    mv_command_nodes },
  { "edges", N_ ("Print the shown edges as CSV"), MV_TAKES_SPREADSHEET, mv_command_edges },
  { "layout", N_ ("Print a position for each node"), MV_TAKES_SPREADSHEET | MV_TAKES_METHOD,
    mv_command_layout },
  { "cluster", N_ ("Print each node's k-means cluster"), MV_TAKES_SPREADSHEET | MV_TAKES_K,
    mv_command_cluster },
  { "significance", N_ ("Print what sets the selected nodes apart"),
    MV_TAKES_SPREADSHEET | MV_TAKES_SELECT | MV_TAKES_K, mv_command_significance },
  { "homophily", N_ ("Print how much linked nodes resemble each other"),
    MV_TAKES_SPREADSHEET | MV_TAKES_SELECT, mv_command_homophily },
  { "measure", N_ ("Print centralities and communities"), MV_TAKES_SPREADSHEET | MV_TAKES_MEASURES,
    mv_command_measure, mv_command_measure_check },
  { "summary", N_ ("Print the density, the diameter and the like"), 0, mv_command_summary },
  { "export", N_ ("Write a project, GraphML, GEXF or a picture"),
    MV_TAKES_OUTPUT | MV_TAKES_METHOD | MV_TAKES_SELECT | MV_TAKES_K | MV_TAKES_MEASURES,
    mv_command_export, mv_command_export_check },
};

static void
append_help (GString *out)
{
  g_string_append (out, _ ("Usage:\n  mvnet-cli COMMAND FILE… [OPTION…]\n\n"
                           "FILE… is a project, files that make one network (CSV, .xlsx, "
                           "ARFF,\nGraphML, GEXF, GML, Pajek, JSON), "
                           "or a folder of texts.\n\nCommands:\n"));
  for (guint i = 0; i < G_N_ELEMENTS (commands); i++)
    g_string_append_printf (out, "  %-14s%s\n", commands[i].name, _ (commands[i].summary));
  g_string_append (out, _ ("\n“mvnet-cli COMMAND --help” lists a command's options.\n"));
}

/* Warnings, legends and the names of clusters become part of these results, which are the same
 * bytes in any locale. */
static gboolean
must_work_in_english (const MvRequest *request)
{
  return request->json || request->output != NULL;
}

static gboolean
run_command (const Command *command, const char *const *arguments, GString *out, GError **error)
{
  g_auto (MvRequest) request = { NULL };

  if (!mv_request_parse (&request, arguments, _ (command->summary), command->takes, error) ||
      (command->check != NULL && !command->check (&request, error)))
    return FALSE;
  if (must_work_in_english (&request))
    setlocale (LC_MESSAGES, "C");

  g_autoptr (MvSession) session = mv_request_open (&request, error);

  return session != NULL && command->run (session, &request, out, error);
}

static gboolean
refuse_command (const char *name, GError **error)
{
  g_autofree char *shown = mv_input_excerpt (name);
  const char *names[G_N_ELEMENTS (commands) + 1] = { NULL };

  for (guint i = 0; i < G_N_ELEMENTS (commands); i++)
    names[i] = commands[i].name;
  mv_usage_error (error, _ ("There is no command “%s”. See “mvnet-cli --help”"), shown);
  mv_suggest_in_error (error, mv_suggest_name (shown, names));
  return FALSE;
}

static gboolean
run (const char *const *arguments, GString *out, GError **error)
{
  const char *name = arguments[0];

  if (name == NULL) {
    append_help (out);
    return mv_usage_error (error, _ ("A command is needed\n\n%s"), g_strchomp (out->str));
  }
  for (guint i = 0; i < G_N_ELEMENTS (commands); i++)
    if (g_str_equal (name, commands[i].name))
      return run_command (&commands[i], arguments, out, error);
  if (g_str_equal (name, "--version"))
    g_string_append (out, "mvnet-cli " PACKAGE_VERSION "\n");
  else if (g_str_equal (name, "--help") || g_str_equal (name, "-h") || g_str_equal (name, "help"))
    append_help (out);
  return out->len > 0 || refuse_command (name, error);
}

/* Only messages follow the user's locale: results are the same bytes everywhere, in UTF-8. */
static void
set_up_locale (void)
{
  setlocale (LC_MESSAGES, "");
  setlocale (LC_CTYPE, "");
  if (!g_str_equal (nl_langinfo (CODESET), "UTF-8"))
    setlocale (LC_CTYPE, "C.UTF-8");
  mv_language_init ();
}

int
main (int argc, char **argv)
{
  g_autoptr (GString) out = g_string_new (NULL);
  g_autoptr (GError) error = NULL;

  set_up_locale ();
  if (run ((const char *const *) argv + (argc > 0), out, &error) &&
      (fwrite (out->str, 1, out->len, stdout) != out->len || fflush (stdout) != 0))
    mv_input_error (&error, NULL, 0, _ ("Cannot write the result: %s"), g_strerror (errno));
  if (error == NULL)
    return 0;
  g_printerr ("mvnet-cli: %s\n", error->message);
  return g_error_matches (error, MV_ERROR, MV_ERROR_USAGE) ? 2 : 1;
}
