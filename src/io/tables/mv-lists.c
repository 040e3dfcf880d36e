#include "io/tables/mv-lists.h"

#include "io/source/mv-limits.h"
#include "io/tables/dialects/mv-side-files.h"
#include "io/tables/mv-csv.h"
#include "io/tables/mv-names.h"
#include "model/util/mv-each.h"

#include <glib/gi18n.h>

#define SAMPLED 200

typedef struct {
  guint32 source, target, relation; /* codes; the last two may be MV_NONE */
  guint32 line;
} Tie;

/* Where "ann: bo" or "ann:" has its colon, or NULL. */
static char *
find_colon (char *first)
{
  char *colon = strchr (first, ':');

  return colon != NULL && colon > first && (colon[1] == ' ' || colon[1] == '\0') ? colon : NULL;
}

static gboolean
is_sif (const MvSource *source)
{
  return g_str_has_suffix (source->name, ".sif") || g_str_has_suffix (source->name, ".sif.gz");
}

static gboolean
is_from_networkx (const MvSource *source)
{
  return *source->text == '#' && g_strstr_len (source->text, 500, "\n# GMT ") != NULL &&
         strstr (source->text, " {") == NULL;
}

/* Sparse lists have too few spaces for the separator to be found by counting. */
static MvCsv *
open_lines (const MvSource *source, MvImportOptions *import_options)
{
  MvCsv *csv = mv_csv_new (source, import_options);

  if (is_sif (source) || is_from_networkx (source) || strchr (source->text, csv->separator) == NULL)
    mv_csv_prefer (csv, import_options, strchr (source->text, '\t') ? '\t' : ' ');
  return csv;
}

/* Whether the first lines could be lists at all: no header, no gaps, no name twice in a line, and
 * no two lines about one node. Counts the lines with a colon, and marks the lengths that occur. */
static gboolean
sample (MvCsv *csv, MvDictionary *owners, MvDictionary *others, guint *n_colons, guint64 *lengths)
{
  for (guint n = 0; n < SAMPLED && mv_csv_next (csv, NULL); n++) {
    g_auto (GStrv) fields = mv_csv_dup_record (csv);
    g_autoptr (MvDictionary) own = mv_dictionary_new ();

    if ((n < 12 && mv_names_are_header ((const char *const *) fields, csv->n_used)) ||
        *fields[0] == '\0' || mv_dictionary_add (owners, fields[0]) != n)
      return FALSE;
    for (guint i = 1; i < csv->n_used; i++) {
      if (*fields[i] == '\0' || mv_dictionary_add (own, fields[i]) != i - 1)
        return FALSE;
      mv_dictionary_add (others, fields[i]);
    }
    *n_colons += find_colon (fields[0]) != NULL;
    *lengths |= (guint64) 1 << MIN (csv->n_used, 63);
  }
  return TRUE;
}

gboolean
mv_lists_recognise (const MvSource *source, MvImportOptions *import_options, GPtrArray *warnings)
{
  g_autoptr (MvCsv) csv = open_lines (source, import_options);
  g_autoptr (MvDictionary) owners = mv_dictionary_new (), others = mv_dictionary_new ();
  guint n_colons = 0, n_known = 0;
  guint64 lengths = 0;

  if (mv_side_file_recognise (source) != MV_SIDE_NONE)
    return FALSE;
  if (is_sif (source) || is_from_networkx (source) || g_str_has_suffix (source->name, ".adjlist"))
    return TRUE;
  if (!sample (csv, owners, others, &n_colons, &lengths))
    return FALSE;

  gboolean colons = n_colons > 1 && n_colons == mv_dictionary_size (owners);

  /* Lines of one length are a table, and those of two and three are edges with some weights. */
  if (!colons && ((lengths & (lengths - 1)) == 0 || lengths == 0xc || lengths == 0x6))
    return FALSE;
  while (!colons && mv_csv_next (csv, NULL))
    mv_dictionary_add (owners, mv_csv_get (csv, 0));
  for (guint code = 0; code < mv_dictionary_size (others); code++)
    n_known += mv_dictionary_find (owners, mv_dictionary_get (others, code)) != MV_NONE;
  if (!colons && (n_known == 0 || 2 * n_known < mv_dictionary_size (others)))
    return FALSE;
  mv_import_options_note (import_options, MV_ASK_TABLE, source->name, "lists",
                          _ ("Each line seems to hold a node and then its neighbours."));
  mv_input_warning (warnings, source->name, 0,
                    _ ("Read as an adjacency list: each line has a node and then its neighbours. "
                       "The import option --table chooses otherwise"));
  return TRUE;
}

static void
read_line (MvCsv *csv, MvDictionary *names, GArray *ties)
{
  g_auto (GStrv) fields = mv_csv_dup_record (csv);
  gboolean sif = is_sif (csv->source);
  char *colon = sif ? NULL : find_colon (fields[0]);

  if (colon != NULL)
    *colon = '\0';

  Tie tie = { mv_dictionary_add (names, fields[0]), MV_NONE,
              sif && csv->n_used > 2 ? mv_dictionary_add (names, fields[1]) : MV_NONE, csv->line };
  guint n_before = ties->len;

  for (guint i = sif && csv->n_used > 2 ? 2 : colon == NULL; i < csv->n_used; i++) {
    /* A table of two columns has the neighbours in one cell. */
    g_auto (GStrv) parts = g_strsplit_set (i == 0 && colon ? colon + 1 : fields[i],
                                           colon                      ? ",;|"
                                           : csv->n_used == 2 && !sif ? ";|"
                                                                      : "",
                                           -1);

    for (char **part = parts; *part != NULL; part++)
      if (*g_strstrip (*part) != '\0') {
        tie.target = mv_dictionary_add (names, *part);
        g_array_append_val (ties, tie);
      }
  }
  if (ties->len == n_before)
    g_array_append_val (ties, tie);
}

static int
compare_pairs (const void *a, const void *b)
{
  return (*(const guint64 *) a > *(const guint64 *) b) -
         (*(const guint64 *) a < *(const guint64 *) b);
}

static gboolean
is_symmetric (const GArray *ties)
{
  g_autofree guint64 *forth = g_new (guint64, ties->len + 1),
                     *back = g_new (guint64, ties->len + 1);
  gsize n = 0;

  for (MV_EACH (const Tie, tie, ties)) {
    if (tie->target != MV_NONE) {
      forth[n] = (guint64) tie->source << 32 | tie->target;
      back[n++] = (guint64) tie->target << 32 | tie->source;
    }
  }
  qsort (forth, n, sizeof *forth, compare_pairs);
  qsort (back, n, sizeof *back, compare_pairs);
  return memcmp (forth, back, n * sizeof *back) == 0;
}

static MvRawTable *
make_raw_table (const MvSource *source, MvImportOptions *import_options, const MvDictionary *names,
                const GArray *ties)
{
  static const char *const headings[] = { "source", "target", "relation" };
  MvRawTable *self = mv_raw_table_new_declared (source->name);
  const char *direction =
      mv_import_options_peek (import_options, MV_ASK_DIRECTION, source->name, NULL);

  self->is_lists = TRUE;
  self->undirected =
      !is_sif (source) && g_strcmp0 (direction, "directed") != 0 && is_symmetric (ties);
  for (guint c = 0; c < (is_sif (source) ? 3 : 2); c++)
    mv_raw_table_insert_column (self, c, mv_cells_new (headings[c], source->name));
  for (MV_EACH (const Tie, tie, ties)) {
    const guint32 codes[] = { tie->source, tie->target, tie->relation };

    if (self->undirected && tie->source > tie->target)
      continue;
    for (guint c = 0; c < MIN (self->n_columns, G_N_ELEMENTS (codes)); c++)
      if (codes[c] != MV_NONE)
        mv_cells_set (self->columns[c], self->n_rows, mv_dictionary_get (names, codes[c]),
                      tie->line);
    g_array_append_val (self->lines, tie->line);
    self->n_rows++;
  }
  return self;
}

MvRawTable *
mv_lists_read (const MvSource *source, MvImportOptions *import_options, MvProgress *progress,
               GError **error)
{
  g_autoptr (MvCsv) csv = open_lines (source, import_options);
  g_autoptr (MvDictionary) names = mv_dictionary_new ();
  g_autoptr (GArray) ties = g_array_new (FALSE, FALSE, sizeof (Tie));
  g_autoptr (GError) cause = NULL;
  const char *header = mv_import_options_use (import_options, MV_ASK_HEADER, source->name, NULL);

  mv_import_options_note (import_options, MV_ASK_HEADER, source->name, "no", NULL);
  for (guint n = 0; mv_csv_next (csv, &cause); n++) {
    if (n == 0 && (header ? !g_str_equal (header, "no")
                          : !is_sif (source) && !is_from_networkx (source) &&
                                mv_name_rank_key (mv_csv_get (csv, 0)) > 0)) {
      g_autofree char *line = g_strdup_printf ("%u", csv->line);

      mv_import_options_note (import_options, MV_ASK_HEADER, source->name, line, NULL);
      continue;
    }
    read_line (csv, names, ties);
    if (!mv_limit_check (MV_LIMIT_EDGES, ties->len, source->name, csv->line, error))
      return NULL;
    if (n % 1024 == 0 && !mv_source_advance (source, csv->next, progress, error))
      return NULL;
  }
  if (cause != NULL) {
    g_propagate_error (error, g_steal_pointer (&cause));
    return NULL;
  }
  return make_raw_table (source, import_options, names, ties);
}
