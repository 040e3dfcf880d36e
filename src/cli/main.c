/* mvnet-cli: the window's analyses without a display. See docs/command-line.md. */
#include "cli/mv-commands.h"
#include "config.h"
#include "io/mv-formats.h"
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
  const MvResultKind *result;
} Command;

static const Command own_commands[] = {
  { "info", N_ ("Summarise the network and its columns"), MV_TAKES_JSON, mv_command_info },
  { "nodes", N_ ("Print the node table as CSV"), MV_TAKES_SPREADSHEET | MV_TAKES_SELECT,
    mv_command_nodes },
  { "edges", N_ ("Print the shown edges as CSV"), MV_TAKES_SPREADSHEET, mv_command_edges },
  { "layout", N_ ("Print a position for each node"), MV_TAKES_SPREADSHEET | MV_TAKES_METHOD,
    mv_command_layout },
  { "measure", N_ ("Print centralities and communities"), MV_TAKES_SPREADSHEET | MV_TAKES_MEASURES,
    mv_command_measure, mv_command_measure_check },
  { "export", N_ ("Write a project, GraphML, GEXF or a picture"),
    MV_TAKES_OUTPUT | MV_TAKES_METHOD | MV_TAKES_SELECT | MV_TAKES_K | MV_TAKES_MEASURES,
    mv_command_export, mv_command_export_check },
};

static Command
describe_result (const MvResultKind *kind)
{
  MvTakes takes = MV_TAKES_SPREADSHEET;

  takes |= (kind->inputs & MV_CHANGE_SELECTION) || kind->for_selection ? MV_TAKES_SELECT : 0;
  takes |= kind->inputs & MV_CHANGE_CLUSTERS ? MV_TAKES_K : 0;
  return (Command){ kind->id, kind->summary, takes, mv_command_result, .result = kind };
}

/* A command for each result stands before "measure" and "export". Ends with an empty one. */
static Command *
list_commands (void)
{
  GArray *commands = g_array_new (TRUE, FALSE, sizeof (Command));

  g_array_append_vals (commands, own_commands, G_N_ELEMENTS (own_commands));
  for (const MvResultKind *const *kind = mv_result_kinds; *kind != NULL; kind++)
    g_array_insert_vals (commands, commands->len - 2, (Command[]){ describe_result (*kind) }, 1);
  return (Command *) (gpointer) g_array_free (commands, FALSE);
}

static void
append_help (const Command *commands, GString *out)
{
  g_string_append (out, _ ("Usage:\n  mvnet-cli COMMAND FILE… [OPTION…]\n\n"
                           "FILE… is a project, files that make one network, or a folder.\n\n"
                           "Commands:\n"));
  for (guint i = 0; commands[i].name != NULL; i++)
    g_string_append_printf (out, "  %-14s%s\n", commands[i].name, _ (commands[i].summary));
  g_string_append (out, _ ("\nFormats, which are recognised by their content:\n"));
  mv_formats_describe (out);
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
  g_auto (MvRequest) request = { command->result };

  if (!mv_request_parse (&request, arguments, _ (command->summary), command->takes, error) ||
      (command->check != NULL && !command->check (&request, error)))
    return FALSE;
  if (must_work_in_english (&request))
    setlocale (LC_MESSAGES, "C");

  g_autoptr (MvSession) session = mv_request_open (&request, error);

  return session != NULL && command->run (session, &request, out, error);
}

static gboolean
refuse_command (const Command *commands, const char *name, GError **error)
{
  g_autofree char *shown = mv_input_excerpt (name);
  g_autoptr (GPtrArray) names = g_ptr_array_new_null_terminated (1, NULL, TRUE);

  for (guint i = 0; commands[i].name != NULL; i++)
    g_ptr_array_add (names, (gpointer) commands[i].name);
  return mv_suggest_error (error, mv_suggest_name (shown, (const char *const *) names->pdata),
                           _ ("There is no command “%s”. See “mvnet-cli --help”"), shown);
}

static gboolean
run (const char *const *arguments, GString *out, GError **error)
{
  g_autofree Command *commands = list_commands ();
  const char *name = arguments[0];

  if (name == NULL) {
    append_help (commands, out);
    return mv_usage_error (error, _ ("A command is needed\n\n%s"), g_strchomp (out->str));
  }
  for (guint i = 0; commands[i].name != NULL; i++)
    if (g_str_equal (name, commands[i].name))
      return run_command (&commands[i], arguments, out, error);
  if (g_str_equal (name, "--version"))
    g_string_append (out, "mvnet-cli " PACKAGE_VERSION "\n");
  else if (g_str_equal (name, "--help") || g_str_equal (name, "-h") || g_str_equal (name, "help"))
    append_help (commands, out);
  return out->len > 0 || refuse_command (commands, name, error);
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
