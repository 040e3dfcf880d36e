/* GUESS's GDF: a table of nodes and a table of edges, whose headings have SQL's types. */
#include "io/graphs/mv-graph-readers.h"

#include "io/graphs/mv-builder.h"
#include "io/graphs/mv-scanner.h"
#include "io/source/mv-limits.h"
#include "io/source/mv-sniff.h"
#include "model/util/mv-parse.h"

#include <glib/gi18n.h>

#define DRAWING "color strokecolor labelcolor width height style visible labelvisible fixed image"
#define HEADING                                                                                    \
  "^\\s*['\"]?(.*?)['\"]?(?:\\s+((?:var)?char|(?:tiny|small|big)?int(?:eger)?|double|float|real|"  \
  "decimal|bool(?:ean)?|bit|string|text|long|date)\\s*(?:\\([^)]*\\))?)?"                          \
  "(?:\\s+default\\s+['\"]?(.*?)['\"]?)?\\s*$"

typedef struct {
  MvScanner *scanner;
  MvBuilder *builder;
  MvDomain domain;
  GPtrArray *names, *defaults, *values;
  MvTally short_rows;
} Reader;

/* The quote that ends a value is the one before a comma or the end of the line. */
static const char *
find_closing_quote (const char *start)
{
  for (const char *p = start + 1; *p != '\0' && *p != '\n' && *p != '\r'; p++) {
    if (p[0] == *start && strchr (",\r\n", p[1 + strspn (p + 1, " \t")]) != NULL)
      return p;
    p += (p[0] == '\\' || p[0] == *start) && p[1] == *start && strchr (",\r\n", p[2]) == NULL;
  }
  return NULL;
}

static char *
read_value (MvScanner *scanner)
{
  const char *start = scanner->next + strspn (scanner->next, " \t");
  const char *end = *start == '\'' || *start == '"' ? find_closing_quote (start) : NULL;

  scanner->next = end ? end : start;
  scanner->next += strcspn (scanner->next, ",\r\n");
  if (end == NULL)
    return g_strchomp (g_strndup (start, scanner->next - start));

  GString *text = g_string_new (NULL);

  for (const char *p = start + 1; p < end; p++) {
    p += (p[0] == '\\' || p[0] == *start) && p[1] == *start && p + 1 < end;
    g_string_append_c (text, *p);
  }
  return g_string_free (text, FALSE);
}

/* Commas in quotes or brackets belong to a default or a type. */
static char *
read_heading (MvScanner *scanner)
{
  const char *start = scanner->next, *p = start;

  for (char closing = '\0'; strchr (closing ? "\r\n" : ",\r\n", *p) == NULL; p++)
    if (closing != '\0')
      closing = *p == closing ? '\0' : closing;
    else if (*p == '(' || ((*p == '\'' || *p == '"') && (p == start || p[-1] == ' ')))
      closing = *p == '(' ? ')' : *p;
  scanner->next = p;
  return g_strndup (start, p - start);
}

static void
split_line (MvScanner *scanner, char *(*read) (MvScanner *scanner), GPtrArray *parts)
{
  g_ptr_array_set_size (parts, 0);
  do
    g_ptr_array_add (parts, read (scanner));
  while (*scanner->next == ',' && *scanner->next++ != '\0' &&
         mv_limit_check (MV_LIMIT_COLUMNS, parts->len, scanner->source->name, scanner->line,
                         scanner->error));
}

static void
read_header (Reader *self)
{
  MvScanner *scanner = self->scanner;
  g_autoptr (GRegex) regex = g_regex_new (HEADING, G_REGEX_CASELESS, 0, NULL);

  self->domain = g_ascii_tolower (*scanner->next) == 'n' ? MV_DOMAIN_NODES : MV_DOMAIN_EDGES;
  scanner->next += strlen ("nodedef>");
  split_line (scanner, read_heading, self->values);
  g_ptr_array_set_size (self->names, 0);
  g_ptr_array_set_size (self->defaults, 0);
  for (guint i = 0; i < self->values->len; i++) {
    g_autoptr (GMatchInfo) match = NULL;
    const char *heading = self->values->pdata[i];
    gboolean matches = strlen (heading) <= mv_limit_get (MV_LIMIT_PATH) &&
                       g_regex_match (regex, heading, 0, &match);
    g_autofree char *type = matches ? g_match_info_fetch (match, 2) : NULL;
    char *name = matches ? g_match_info_fetch (match, 1) : g_strdup (heading);

    g_ptr_array_add (self->names, name);
    g_ptr_array_add (self->defaults, matches ? g_match_info_fetch (match, 3) : NULL);
    if (type != NULL && mv_parse_is_one_of (type, "varchar char string text") &&
        !mv_parse_is_one_of (name, "label " DRAWING) && i > self->domain)
      mv_builder_declare_type (self->builder, self->domain, name, "string");
  }
}

/* A colour is "red,green,blue" or a name. */
static void
draw (MvBuilder *builder, MvOwner owner, const char *name, const char *text)
{
  g_auto (GStrv) parts = g_strsplit (text, ",", 4);
  guint64 channel, rgb = 0;
  guint n = 0;

  for (; parts[n] && g_ascii_string_to_unsigned (g_strstrip (parts[n]), 10, 0, 255, &channel, NULL);
       n++)
    rgb = rgb << 8 | channel;

  g_autofree char *hex = n == 3 ? g_strdup_printf ("#%06x", (guint) rgb) : NULL;

  mv_builder_draw (builder, owner, name, hex ? hex : text);
}

/* The value in this column, or its default; NULL for neither. */
static const char *
get_value (const Reader *self, guint column)
{
  const char *text = column < self->values->len ? self->values->pdata[column] : "";

  return *text != '\0' ? text : column < self->defaults->len ? self->defaults->pdata[column] : NULL;
}

static guint
find_column (const Reader *self, const char *name, guint fallback)
{
  for (guint i = 0; i < self->names->len; i++)
    if (g_ascii_strcasecmp (self->names->pdata[i], name) == 0)
      return i;
  return fallback;
}

static void
read_row (Reader *self)
{
  GPtrArray *values = self->values;
  gboolean is_node = self->domain == MV_DOMAIN_NODES;
  guint line = self->scanner->line;
  guint source = is_node ? 0 : find_column (self, "node1", 0),
        target = is_node ? 0 : find_column (self, "node2", 1),
        directed = is_node ? MV_NONE : find_column (self, "directed", MV_NONE);

  split_line (self->scanner, read_value, values);
  while (values->len > self->names->len && *(char *) values->pdata[values->len - 1] == '\0')
    g_ptr_array_set_size (values, (int) values->len - 1);
  if (values->len > self->names->len)
    mv_scanner_fail (self->scanner, _ ("The line has more values than its header declares"));
  if (values->len < self->names->len && self->defaults->pdata[self->names->len - 1] == NULL)
    mv_tally_add (&self->short_rows, line);

  const char *flag = get_value (self, directed);
  MvOwner owner =
      is_node
          ? mv_builder_add_node (self->builder, get_value (self, 0), line)
          : mv_builder_add_edge (self->builder, get_value (self, source), get_value (self, target),
                                 flag && mv_parse_is_one_of (flag, "true 1 yes"), line);

  for (guint i = 0; i < self->names->len; i++) {
    const char *name = self->names->pdata[i], *text = get_value (self, i);

    if (i == source || i == target || i == directed || text == NULL)
      continue;
    if (mv_parse_is_one_of (name, DRAWING))
      draw (self->builder, owner, name, text);
    else
      mv_builder_set (self->builder, owner, name, text);
  }
}

gboolean
mv_gdf_read (MvPendingNetwork *pending, const MvSource *source, MvProgress *progress,
             GError **error)
{
  GError *cause = NULL;
  g_autoptr (MvBuilder) builder = mv_builder_new (pending, source->name, &cause);
  g_auto (MvScanner) scanner = mv_scanner_start (source, "", progress, &cause);
  g_autoptr (GPtrArray) names = g_ptr_array_new_with_free_func (g_free),
                        defaults = g_ptr_array_new_with_free_func (g_free),
                        values = g_ptr_array_new_with_free_func (g_free);
  Reader self = { &scanner, builder, MV_DOMAIN_NODES, names, defaults, values };
  guint64 n_gaps = 0;

  mv_scanner_skip_to (&scanner, mv_sniff_skip_comments (source->text));
  while (mv_scanner_find_word (&scanner)) {
    if (g_ascii_strncasecmp (scanner.next, "nodedef>", 8) == 0 ||
        g_ascii_strncasecmp (scanner.next, "edgedef>", 8) == 0)
      read_header (&self);
    else
      read_row (&self);
    n_gaps += names->len - MIN (names->len, values->len);
    mv_limit_check (MV_LIMIT_GAPS, n_gaps, source->name, scanner.line, &cause);
  }
  mv_tally_report (&self.short_rows, pending->warnings, source->name,
                   _ ("The line is short, so its last values are missing"));
  return mv_builder_finish (builder, error);
}
