/* BioGRID's tables, and PSI-MITAB, have a row for each piece of evidence of an undirected
 * interaction. Pairs of columns "… Interactor A" and "… Interactor B" describe its two genes. */
#include "io/tables/dialects/mv-dialect.h"
#include "model/util/mv-each.h"

#include <glib/gi18n.h>

#define ENDING " Interactor A"

static gboolean
are_pair (const char *first, const char *second)
{
  gsize length = strlen (first);

  return length > strlen (ENDING) &&
         g_ascii_strcasecmp (first + length - strlen (ENDING), ENDING) == 0 &&
         g_ascii_strncasecmp (first, second, length - 1) == 0 &&
         g_ascii_strcasecmp (second + length - 1, "B") == 0;
}

static gboolean
starts_pair (const MvRawTable *raw, guint column)
{
  return column + 1 < raw->n_columns && are_pair (raw->header[column], raw->header[column + 1]);
}

/* Puts each B right after its A. Version 3 lists three kinds of accession for A, and then for B. */
static void
pair_up (MvRawTable *raw)
{
  for (guint a = 0; a < raw->n_columns; a++)
    for (guint b = 0; b < raw->n_columns && !starts_pair (raw, a); b++) {
      if (!are_pair (raw->header[a], raw->header[b]))
        continue;

      MvCells *cells = g_steal_pointer (&raw->columns[b]);

      mv_raw_table_remove_column (raw, b);
      a -= b < a;
      mv_raw_table_insert_column (raw, a + 1, cells);
      break;
    }
}

static void
drop_dash (const char *text, GString *out, gconstpointer data)
{
  g_string_append (out, g_str_equal (text, "-") ? "" : text);
}

static guint
count_shared (const MvCells *first, const MvCells *second)
{
  guint n = 0;

  for (guint code = 1; code < mv_dictionary_size (first->texts); code++)
    n += mv_dictionary_find (second->texts, mv_dictionary_get (first->texts, code)) != MV_NONE;
  return n;
}

/* The symbols, unless another table starts with some other kind of id. */
static guint
choose_ends (const MvRawTable *raw, guint symbols, const GPtrArray *raw_tables)
{
  guint best = symbols, most = 0;

  for (MV_EACH_POINTER (const MvRawTable, other, raw_tables)) {
    if (other->header == NULL || other->n_columns == 0 ||
        mv_raw_table_find (other, "officialsymbolinteractora source") != MV_NONE)
      continue;
    most = MAX (most, count_shared (raw->columns[symbols], other->columns[0]));
    for (guint c = 0; c < raw->n_columns; c++) {
      guint n = starts_pair (raw, c) ? count_shared (raw->columns[c], other->columns[0]) : 0;

      best = n > most ? c : best;
      most = MAX (most, n);
    }
  }
  return best;
}

/* Genes of two organisms may share a symbol, and some have none. Those get their BioGRID id too. */
static void
part_namesakes (MvRawTable *raw, guint ends, guint ids, GPtrArray *warnings)
{
  g_autoptr (GHashTable) owners = g_hash_table_new (g_str_hash, g_str_equal);
  g_autoptr (GHashTable) shared = g_hash_table_new (g_str_hash, g_str_equal);
  g_autoptr (GString) text = g_string_new (NULL);
  MvTally changed = { 0 };

  for (guint pass = 0; pass < 4; pass++) {
    g_autofree const char **names = mv_raw_table_dup_texts (raw, ends + pass % 2);
    g_autofree const char **genes = mv_raw_table_dup_texts (raw, ids + pass % 2);

    for (guint row = 0; row < raw->n_rows; row++) {
      const char *owner = g_hash_table_lookup (owners, names[row]);
      guint line = mv_raw_table_get_line (raw, row);

      if (owner == NULL) {
        g_hash_table_insert (owners, (gpointer) names[row], (gpointer) genes[row]);
      } else if (pass < 2 && !g_str_equal (owner, genes[row])) {
        g_hash_table_add (shared, (gpointer) names[row]);
      } else if (pass >= 2 && (*names[row] == '\0' || g_hash_table_contains (shared, names[row]))) {
        g_string_printf (text, "%s (BioGRID %s)", names[row], genes[row]);
        mv_cells_set (raw->columns[ends + pass % 2], row, g_strchug (text->str), line);
        mv_tally_add (&changed, line);
      }
    }
  }
  mv_tally_report (&changed, warnings, raw->file,
                   _ ("The gene has no name of its own, so its BioGRID id was added"));
}

/* Moves the pairs of columns, other than the ends, to a node table. */
static MvRawTable *
take_genes (MvRawTable *raw, guint ends)
{
  MvRawTable *nodes = mv_raw_table_new_nodes_of (raw);
  g_autofree guint32 *places = g_new0 (guint32, 2 * (gsize) raw->n_rows + 1);
  g_autofree const char **from = mv_raw_table_dup_texts (raw, ends);
  g_autofree const char **to = mv_raw_table_dup_texts (raw, ends + 1);

  /* `places` gets, for each gene, twice the row where it first stands, plus its side. */
  for (guint place = 0; place < 2 * raw->n_rows; place++) {
    const char *id = (place % 2 == 0 ? from : to)[place / 2];
    guint line = mv_raw_table_get_line (raw, place / 2);

    if (mv_dictionary_find (nodes->columns[0]->texts, id) != MV_NONE)
      continue;
    places[nodes->n_rows] = place;
    mv_cells_set (nodes->columns[0], mv_raw_table_append_row (nodes, line), id, line);
  }
  for (guint c = 0; c < raw->n_columns;) {
    if (!starts_pair (raw, c)) {
      c++;
      continue;
    }

    g_autofree char *name = g_strndup (raw->header[c], strlen (raw->header[c]) - strlen (ENDING));
    g_autofree const char **a = mv_raw_table_dup_texts (raw, c);
    g_autofree const char **b = mv_raw_table_dup_texts (raw, c + 1);
    MvCells *cells = mv_cells_new (name, nodes->file);

    mv_raw_table_insert_column (nodes, nodes->n_columns, cells);
    for (guint row = 0; row < nodes->n_rows; row++)
      mv_cells_set (cells, row, (places[row] % 2 == 0 ? a : b)[places[row] / 2],
                    mv_raw_table_get_line (nodes, row));
    if (mv_name_is (name, "organism organismid organismname"))
      cells->kind = MV_KIND_CATEGORY;
    else if (!mv_name_is (name, "synonyms"))
      mv_raw_table_state_role (nodes, nodes->n_columns - 1,
                               mv_name_is (name, "officialsymbol") ? MV_ROLE_LABEL : MV_ROLE_ID,
                               MV_KIND_TEXT);
    mv_raw_table_remove_column (raw, c);
    mv_raw_table_remove_column (raw, c);
  }
  mv_raw_table_drop_blank_columns (nodes, 1);
  return nodes;
}

static void
read_interactions (MvRawTable *raw, guint symbols, GPtrArray *raw_tables, GPtrArray *warnings)
{
  guint ids = mv_raw_table_find (raw, "biogrididinteractora");

  for (guint c = 0; c < raw->n_columns; c++)
    mv_raw_table_respell (raw, c, drop_dash, NULL);

  guint ends = choose_ends (raw, symbols, raw_tables);

  if (ids != MV_NONE && ids != ends && starts_pair (raw, ids))
    part_namesakes (raw, ends, ids, warnings);
  mv_raw_table_state_ends (raw, ends, ends + 1);
  g_ptr_array_add (raw_tables, take_genes (raw, ends));
  mv_raw_table_drop_blank_columns (raw, mv_raw_table_find (raw, "target") + 1);
}

void
mv_biogrid_apply (GPtrArray *raw_tables, MvPendingNetwork *pending)
{
  for (guint i = 0; i < raw_tables->len; i++) {
    MvRawTable *raw = raw_tables->pdata[i];

    if (!mv_dialect_may_read (raw) || raw->n_columns < 2)
      continue;

    if (mv_raw_table_find (raw, "officialsymbolinteractora") != MV_NONE &&
        !mv_dialect_is_overruled (raw))
      pair_up (raw);

    guint symbols = mv_raw_table_find (raw, "officialsymbolinteractora");

    if (symbols != MV_NONE && starts_pair (raw, symbols)) {
      raw->undirected = TRUE;
      if (!mv_dialect_is_overruled (raw))
        read_interactions (raw, symbols, raw_tables, pending->warnings);
    } else if (mv_name_is (raw->header[0], "idinteractora idsinteractora") &&
               mv_name_is (raw->header[1], "idinteractorb idsinteractorb")) {
      raw->undirected = TRUE;
      mv_raw_table_state_ends (raw, 0, 1);
    }
  }
}
