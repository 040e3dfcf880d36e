/* The questions of an import, and their answers as the command line spells them. */
#include "io/mv-import-options.h"
#include "model/util/mv-each.h"
#include "model/util/mv-error.h"

#include <glib/gi18n.h>

/* clang-format off */
static const MvChoice tables[] = {
  { "nodes", N_ ("Node table") }, { "edges", N_ ("Edge list") },
  { "matrix", N_ ("Adjacency matrix") }, { "two-mode", N_ ("Two-mode matrix") },
  { "lists", N_ ("Adjacency list") }, { "two-mode-list", N_ ("Two-mode edge list") },
  { "nominations", N_ ("Nodes with nominations") }, { "skip", N_ ("Leave out") }, { NULL },
};
static const MvChoice encodings[] = {
  { "UTF-8", N_ ("Unicode (UTF-8)") }, { "UTF-16", N_ ("Unicode (UTF-16)") },
  { "WINDOWS-1252", N_ ("Western (Windows)") }, { "MACINTOSH", N_ ("Western (Mac)") },
  { "CP850", N_ ("Western (DOS)") }, { "WINDOWS-1250", N_ ("Central European (Windows)") },
  { "ISO-8859-2", N_ ("Central European (ISO)") }, { "WINDOWS-1257", N_ ("Baltic") },
  { "WINDOWS-1251", N_ ("Cyrillic (Windows)") }, { "KOI8-R", N_ ("Cyrillic (KOI8-R)") },
  { "WINDOWS-1253", N_ ("Greek") }, { "WINDOWS-1254", N_ ("Turkish") },
  { "WINDOWS-1255", N_ ("Hebrew") }, { "WINDOWS-1256", N_ ("Arabic") }, { "CP874", N_ ("Thai") },
  { "WINDOWS-1258", N_ ("Vietnamese") }, { "GB18030", N_ ("Chinese, simplified") },
  { "BIG5", N_ ("Chinese, traditional") }, { "CP932", N_ ("Japanese (Shift JIS)") },
  { "EUC-JP", N_ ("Japanese (EUC)") }, { "CP949", N_ ("Korean") }, { NULL },
};
static const char separator_marks[] = ",;\t| ";
static const MvChoice separators[] = {
  { "comma", N_ ("Comma") }, { "semicolon", N_ ("Semicolon") }, { "tab", N_ ("Tab character") },
  { "bar", N_ ("Vertical bar") }, { "spaces", N_ ("Spaces") }, { NULL },
};
static const MvChoice headers[] = { { "no", N_ ("None") }, { NULL } };
static const MvChoice directions[] = {
  { "directed", N_ ("Directed") }, { "undirected", N_ ("Undirected") },
  { "auto", N_ ("As the file says") }, { NULL },
};
static const MvChoice prefixes[] = {
  { "ignore", N_ ("Match id1 with 1") }, { "keep", N_ ("Keep id1 and 1 apart") }, { NULL },
};
static const MvChoice clashes[] = {
  { "both", N_ ("Keep both columns") }, { "overwrite", N_ ("Overwrite earlier values") }, { NULL },
};
static const MvChoice merges[] = {
  { "none", N_ ("Keep them apart") }, { "numbers", N_ ("Merge numbers only") },
  { "names", N_ ("Merge them") }, { NULL },
};
static const MvChoice keeps[] = {
  { "all", N_ ("All nodes") }, { "linked", N_ ("Only nodes with edges") }, { NULL },
};
static const MvChoice decimals[] = {
  { "point", N_ ("Point: 1,234.5") }, { "comma", N_ ("Comma: 1.234,5") }, { NULL },
};
static const MvChoice dates[] = {
  { "day-first", N_ ("Day first: 31/12") }, { "month-first", N_ ("Month first: 12/31") }, { NULL },
};

const MvQuestionSpec mv_questions[MV_N_QUESTIONS] = {
  { "table", N_ ("Read as"),
    N_ ("nodes, edges, matrix, two-mode, two-mode-list, lists, nominations or skip"),
    N_ ("[FILE:]SHAPE"), tables },
  { "encoding", N_ ("Encoding"), N_ ("The encoding, such as UTF-8 or WINDOWS-1250"),
    N_ ("[FILE:]NAME"), encodings },
  /* Translators: the values of options, here and below, are not translated */
  { "separator", N_ ("Separator"), N_ ("comma, semicolon, tab, bar, spaces or any one character"),
    N_ ("[FILE:]MARK"), separators },
  { "header", N_ ("Header"), N_ ("Whether there is a header: yes, no, or its line"),
    N_ ("[FILE:]LINE"), headers },
  { "id", N_ ("Id"), N_ ("The key of a node table, by name or number"), N_ ("[FILE:]COLUMN") },
  { "source", N_ ("Source"), N_ ("Where edges start, by name or number"), N_ ("[FILE:]COLUMN") },
  { "target", N_ ("Target"), N_ ("Where edges end, by name or number"), N_ ("[FILE:]COLUMN") },
  { "ties", N_ ("Ties"), N_ ("The columns in which 0 means no edge, or '' for none"),
    N_ ("[FILE:]COLUMNS") },
  { "weight", N_ ("Weight"), N_ ("The weight of edges, or '' for none"), N_ ("[FILE:]COLUMN") },
  { "direction", N_ ("Direction"), N_ ("Read edges as directed or undirected, or auto"),
    N_ ("[FILE:]WAY"), directions },
  { "prefix", N_ ("Prefix of ids"), N_ ("Where one file has id1 and another 1: ignore or keep"),
    N_ ("[FILE:]WAY"), prefixes },
  { "clash", N_ ("Other values"), N_ ("Where node tables disagree: both or overwrite"),
    N_ ("[FILE:]WAY"), clashes },
  { "merge", N_ ("Look-alikes"),
    N_ ("Join ids such as 1 and 1.0 (numbers), also what differs in case or spaces (names), or none"),
    N_ ("WHAT"), merges },
  { "keep", N_ ("Keep"), N_ ("Keep all nodes, or only the linked ones"), N_ ("WHAT"), keeps },
  { "decimal", N_ ("Decimal mark"), N_ ("The decimal mark: point or comma"),
    N_ ("[FILE:][COLUMN=]MARK"), decimals },
  { "dates", N_ ("Dates"), N_ ("How 03/04/2020 is read: day-first or month-first"),
    N_ ("[FILE:][COLUMN=]ORDER"), dates },
  { "kind", N_ ("Kind"), N_ ("number, binary, category, tags, date or text"),
    N_ ("[FILE:]COLUMN=KIND") },
};
/* clang-format on */

char
mv_separator_from_id (const char *id)
{
  for (guint i = 0; separators[i].id != NULL; i++)
    if (g_str_equal (separators[i].id, id))
      return separator_marks[i];
  return strlen (id) == 1 && strchr ("\"\r\n", *id) == NULL && !g_ascii_isalnum (*id) ? *id : '\0';
}

char *
mv_separator_dup_id (char separator)
{
  const char *place = strchr (separator_marks, separator);

  return place ? g_strdup (separators[place - separator_marks].id) : g_strndup (&separator, 1);
}

static gboolean
is_allowed (MvQuestion question, const char *column, const char *value)
{
  g_autofree char *probe = NULL;

  switch (question) {
  case MV_ASK_ENCODING:
    probe = g_convert ("", 0, "UTF-8", value, NULL, NULL, NULL);
    return *value != '\0' && probe != NULL;
  case MV_ASK_SEPARATOR:
    return mv_separator_from_id (value) != '\0';
  case MV_ASK_HEADER:
    return g_str_equal (value, "yes") || g_str_equal (value, "no") ||
           g_ascii_string_to_unsigned (value, 10, 1, G_MAXINT, NULL, NULL);
  case MV_ASK_KIND:
    for (MvKind kind = 0; kind < MV_N_KINDS; kind++)
      if (g_str_equal (value, mv_kind_get_id (kind)))
        return column != NULL;
    return FALSE;
  default:
    for (const MvChoice *known = mv_questions[question].values; known && known->id; known++)
      if (g_str_equal (value, known->id))
        return TRUE;
    return mv_questions[question].values == NULL;
  }
}

/* Moves `text` past a FILE: or FILE/SHEET: at its start. Names of columns may hold colons too. */
static char *
take_table (const char **text, const char *const *paths)
{
  gboolean has_bundle = FALSE;

  for (; *paths != NULL; paths++) {
    has_bundle |= g_file_test (*paths, G_FILE_TEST_IS_DIR) ||
                  g_regex_match_simple ("\\.(zip|tar|tgz|tar\\.gz)$", *paths,
                                        G_REGEX_CASELESS | G_REGEX_RAW, 0);

    g_autofree char *whole = g_filename_display_name (*paths),
                    *base = g_filename_display_basename (*paths);
    const char *name = g_str_has_prefix (*text, whole) ? whole : base;
    const char *rest = g_str_has_prefix (*text, name) ? *text + strlen (name) : "";

    if ((*rest == ':' || *rest == '/') && strchr (rest, ':') != NULL) {
      *text = strchr (rest, ':') + 1;
      return g_strdup_printf ("%s%.*s", base, (int) (*text - rest - 1), rest);
    }
  }
  /* The files in a folder or an archive are not known yet, but have an ending. */
  if (!has_bundle || !g_regex_match_simple ("^[^:=/]+\\.\\w+(/[^:]*)?:", *text, G_REGEX_RAW, 0))
    return NULL;

  const char *start = *text;

  *text = strchr (start, ':') + 1;
  return g_strndup (start, *text - start - 1);
}

gboolean
mv_import_options_parse (MvImportOptions *self, MvQuestion question, const char *text,
                         const char *const *paths, GError **error)
{
  const MvQuestionSpec *spec = &mv_questions[question];
  const char *value = text;
  g_autofree char *table = take_table (&value, paths);
  const char *sign = question >= MV_ASK_DECIMAL ? strrchr (value, '=') : NULL;
  g_autofree char *column = sign ? g_strndup (value, sign - value) : NULL;

  if (!is_allowed (question, column, sign ? sign + 1 : value))
    return mv_usage_error (error, _ ("--%s takes %s (%s), not “%s”"), spec->id, _ (spec->argument),
                           _ (spec->help), text);
  mv_import_options_choose (self, question, table, column, sign ? sign + 1 : value);
  return TRUE;
}

gboolean
mv_import_options_check_used (const MvImportOptions *self, GError **error)
{
  for (MV_EACH_POINTER (const MvAnswer, choice, self->choices)) {
    gboolean names_column = choice->question >= MV_ASK_ID && choice->question <= MV_ASK_WEIGHT;
    const char *column = names_column ? choice->value : choice->column;

    if (choice->used)
      continue;
    if (column != NULL)
      mv_usage_error (error, _ ("--%s: no table that it applies to has a column “%s”"),
                      mv_questions[choice->question].id, column);
    else
      mv_usage_error (error, _ ("--%s applies to nothing in %s"), mv_questions[choice->question].id,
                      choice->table ? choice->table : _ ("these files"));
    return FALSE;
  }
  return TRUE;
}
