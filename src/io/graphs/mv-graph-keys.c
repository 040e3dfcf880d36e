#include "io/graphs/mv-graph-keys.h"

#include "io/source/mv-input-error.h"
#include "io/source/mv-limits.h"
#include "io/tables/mv-names.h"
#include "model/util/mv-parse.h"

#include <glib/gi18n.h>

struct _MvGraphKeys {
  const char *file;
  char *time; /* or NULL */
  GPtrArray *declared;
  MvDictionary *ids[MV_N_DOMAINS];
  GPtrArray *cells[MV_N_DOMAINS]; /* by code in `ids` */
};

static void
key_free (gpointer data)
{
  MvGraphKey *key = data;
  char *texts[] = {
    key->id, key->name, key->domain, key->type, key->fallback, key->kind, key->role
  };

  for (guint i = 0; i < G_N_ELEMENTS (texts); i++)
    g_free (texts[i]);
  g_free (key);
}

void
mv_graph_key_set_purpose (MvGraphKey *self, const char *kind, const char *role)
{
  g_free (self->kind);
  g_free (self->role);
  self->kind = g_strdup (kind);
  self->role = g_strdup (role);
}

MvGraphKeys *
mv_graph_keys_new (const char *file)
{
  MvGraphKeys *self = g_new0 (MvGraphKeys, 1);

  self->file = file;
  self->declared = g_ptr_array_new_with_free_func (key_free);
  for (guint domain = 0; domain < MV_N_DOMAINS; domain++) {
    self->ids[domain] = mv_dictionary_new ();
    self->cells[domain] = g_ptr_array_new_with_free_func ((GDestroyNotify) mv_cells_free);
  }
  return self;
}

void
mv_graph_keys_free (MvGraphKeys *self)
{
  g_ptr_array_unref (self->declared);
  g_free (self->time);
  for (guint domain = 0; domain < MV_N_DOMAINS; domain++) {
    mv_dictionary_free (self->ids[domain]);
    g_ptr_array_unref (self->cells[domain]);
  }
  g_free (self);
}

MvGraphKey *
mv_graph_keys_declare (MvGraphKeys *self)
{
  MvGraphKey *key = g_new0 (MvGraphKey, 1);

  g_ptr_array_add (self->declared, key);
  return key;
}

void
mv_graph_keys_set_time (MvGraphKeys *self, const char *time)
{
  g_free (self->time);
  self->time = g_strdup (time);
}

MvCells *
mv_graph_keys_get_cells (MvGraphKeys *self, MvDomain domain, const char *id)
{
  guint code = mv_dictionary_add (self->ids[domain], id);

  if (code == self->cells[domain]->len)
    g_ptr_array_add (self->cells[domain], mv_cells_new (id, self->file));
  return self->cells[domain]->pdata[code];
}

gboolean
mv_graph_keys_has_cells (const MvGraphKeys *self, MvDomain domain, const char *id)
{
  return mv_dictionary_find (self->ids[domain], id) != MV_NONE;
}

guint
mv_graph_keys_count (const MvGraphKeys *self, MvDomain domain)
{
  return domain == MV_N_DOMAINS ? self->declared->len : self->cells[domain]->len;
}

static gboolean
is_for (const MvGraphKey *key, MvDomain domain)
{
  return key->domain == NULL ||
         mv_parse_is_one_of (key->domain, domain == MV_DOMAIN_NODES ? "node all" : "edge all");
}

/* Numbers and strings get their kinds from their values. */
static void
take_type (MvCells *cells, const char *type)
{
  if (mv_parse_is_one_of (type, "boolean bool")) {
    cells->kind = MV_KIND_BINARY;
  } else if (g_ascii_strncasecmp (type, "list", 4) == 0) {
    cells->kind = MV_KIND_TAGS;
    cells->any_separator = TRUE;
  } else if (mv_parse_is_one_of (type, "string str text char")) {
    cells->verbatim = TRUE;
  } else if (!mv_parse_is_one_of (type, "int integer long short byte biginteger float double real "
                                        "number numeric decimal bigdecimal "
                                        "anyuri date datetime")) {
    cells->kind = MV_KIND_TEXT;
    /* graph-tool's type for positions. */
    cells->downward = g_str_has_prefix (type, "vector_");
  }
}

static void
describe (MvCells *cells, const MvGraphKey *key)
{
  if (key->name != NULL && *key->name != '\0') {
    g_free (cells->name);
    cells->name = g_strdup (key->name);
  }
  if (key->type != NULL && *key->type != '\0')
    take_type (cells, key->type);
  for (MvKind kind = 0; kind < MV_N_KINDS; kind++)
    if (g_strcmp0 (key->kind, mv_kind_get_id (kind)) == 0) {
      cells->kind = kind;
      cells->any_separator = FALSE;
    }
  for (MvRole role = 0; role < MV_ROLE_MEASURE; role++)
    if (g_strcmp0 (key->role, mv_role_get_id (role)) == 0)
      cells->role = role;
}

static void
apply_default (MvCells *cells, const char *text, guint first_row, guint n_rows)
{
  if (first_row == 0) {
    mv_cells_fill (cells, text, n_rows);
    return;
  }

  g_autoptr (MvBitset) given = mv_bitset_new (n_rows);

  for (MV_EACH (const MvCodedCell, cell, cells->cells))
    mv_bitset_add (given, cell->row);
  for (guint row = first_row; row < n_rows; row++)
    if (!mv_bitset_has (given, row))
      mv_cells_set (cells, row, text, 0);
}

/* Columns with no value are left out, as are those that only repeat the ids, and the coordinates
 * that programs write where they have none. */
static gboolean
says_nothing (const MvCells *cells, gboolean is_own, const MvDictionary *ids)
{
  if (mv_dictionary_size (cells->texts) == 1)
    return cells->role == MV_N_ROLES;
  if (cells->role == MV_ROLE_VISUAL && cells->kind == MV_N_KINDS &&
      mv_name_is (cells->name, "x y z"))
    return mv_dictionary_size (cells->texts) == 2 &&
           mv_parse_is_one_of (mv_dictionary_get (cells->texts, 1),
                               *cells->name == 'z' ? "0 0.5" : "0");
  if (ids == NULL || cells->filler != MV_BLANK || cells->role != MV_N_ROLES ||
      !(g_str_equal (cells->name, "id") || (is_own && g_str_equal (cells->name, "label"))))
    return FALSE;
  for (MV_EACH (const MvCodedCell, cell, cells->cells))
    if (!g_str_equal (mv_dictionary_get (cells->texts, cell->code),
                      mv_dictionary_get (ids, cell->row)))
      return FALSE;
  return TRUE;
}

static gboolean
disagree (const MvCells *first, const MvCells *second, guint n_rows)
{
  g_autofree guint32 *a = mv_cells_dup_codes (first, n_rows),
                     *b = mv_cells_dup_codes (second, n_rows);

  for (guint row = 0; row < n_rows; row++)
    if (a[row] != MV_BLANK && b[row] != MV_BLANK &&
        !g_str_equal (mv_dictionary_get (first->texts, a[row]),
                      mv_dictionary_get (second->texts, b[row])))
      return TRUE;
  return FALSE;
}

/* A drawing's column, or one that would overwrite another's values, becomes "name 2". */
static void
part_namesake (MvCells *cells, const MvPendingNetwork *pending, MvDomain domain, guint n_rows)
{
  g_autofree char *name = g_strdup (cells->name);
  const MvCells *other;

  for (guint i = 2; (other = g_hash_table_lookup (pending->by_name[domain], cells->name)) != NULL &&
                    g_strcmp0 (other->file, cells->file) == 0 &&
                    ((cells->role == MV_ROLE_VISUAL) != (other->role == MV_ROLE_VISUAL) ||
                     disagree (other, cells, n_rows));
       i++) {
    g_free (cells->name);
    cells->name = g_strdup_printf ("%s %u", name, i < 10 ? i : pending->columns[domain]->len + i);
  }
}

static void
part_from_earlier_time (MvCells *cells, const MvPendingNetwork *pending, const char *time)
{
  const MvCells *earlier = g_hash_table_lookup (pending->by_name[MV_DOMAIN_NODES], cells->name);

  if (earlier == NULL || cells->role == MV_ROLE_VISUAL || mv_name_is (cells->name, "start end") ||
      !disagree (earlier, cells, mv_pending_network_count (pending, MV_DOMAIN_NODES)))
    return;
  g_free (cells->name);
  cells->name = g_strdup_printf ("%s %s", earlier->name, time);
  mv_input_warning (pending->warnings, cells->file, 0,
                    _ ("“%s” differs from that of an earlier file, so its values here are in the "
                       "column “%s”"),
                    earlier->name, cells->name);
}

/* The columns with their names and types, the declared ones first, in the order of their keys.
 * `defaults` receives the default of each of those, or NULL. */
static GPtrArray *
take_columns (MvGraphKeys *self, MvDomain domain, GPtrArray *defaults)
{
  GPtrArray *ordered = g_ptr_array_new_with_free_func ((GDestroyNotify) mv_cells_free);

  /* Keys for this kind of element come first; then those declared for another but used here. */
  for (guint pass = 0; pass < 2; pass++) {
    for (MV_EACH_POINTER (const MvGraphKey, key, self->declared)) {
      if (key->id == NULL || is_for (key, domain) != (pass == 0))
        continue;
      if (pass == 0)
        mv_graph_keys_get_cells (self, domain, key->id);

      guint code = mv_dictionary_find (self->ids[domain], key->id);
      MvCells *cells = code != MV_NONE ? g_steal_pointer (&self->cells[domain]->pdata[code]) : NULL;

      if (cells == NULL)
        continue;
      describe (cells, key);
      g_ptr_array_add (defaults, pass == 0 ? key->fallback : NULL);
      g_ptr_array_add (ordered, cells);
    }
  }
  for (guint code = 0; code < self->cells[domain]->len; code++)
    if (self->cells[domain]->pdata[code] != NULL)
      g_ptr_array_add (ordered, g_steal_pointer (&self->cells[domain]->pdata[code]));
  return ordered;
}

static gboolean
finish_domain (MvGraphKeys *self, MvPendingNetwork *pending, MvDomain domain, guint first_row,
               GError **error)
{
  guint n_rows = mv_pending_network_count (pending, domain);
  g_autofree char *table = mv_pending_network_name_table (self->file, domain);
  g_autoptr (GPtrArray) defaults = g_ptr_array_new ();
  g_autoptr (GPtrArray) columns = take_columns (self, domain, defaults);
  guint64 n_gaps = 0;

  for (guint c = 0; c < columns->len; c++) {
    MvCells *cells = columns->pdata[c];

    if (c < defaults->len && defaults->pdata[c] != NULL)
      apply_default (cells, defaults->pdata[c], first_row, n_rows);
    if (says_nothing (cells, c >= defaults->len, domain == MV_DOMAIN_NODES ? pending->ids : NULL))
      mv_cells_free (g_steal_pointer (&columns->pdata[c]));
    else
      n_gaps += mv_cells_count_gaps (cells, n_rows);
    if (!mv_limit_check (MV_LIMIT_GAPS, n_gaps, self->file, 0, error))
      return FALSE;
  }
  for (guint c = 0; c < columns->len; c++) {
    MvCells *cells = g_steal_pointer (&columns->pdata[c]);

    if (cells == NULL)
      continue;
    cells->literal = cells->plain = TRUE;
    if (self->time != NULL && domain == MV_DOMAIN_NODES)
      part_from_earlier_time (cells, pending, self->time);
    part_namesake (cells, pending, domain, n_rows);
    mv_pending_network_advise (pending, domain, table, cells);
    mv_pending_network_add_column (pending, domain, cells, NULL, n_rows);
  }
  return TRUE;
}

gboolean
mv_graph_keys_finish (MvGraphKeys *self, MvPendingNetwork *pending, const guint *first_rows,
                      GError **error)
{
  return finish_domain (self, pending, MV_DOMAIN_NODES, first_rows[MV_DOMAIN_NODES], error) &&
         finish_domain (self, pending, MV_DOMAIN_EDGES, first_rows[MV_DOMAIN_EDGES], error);
}
