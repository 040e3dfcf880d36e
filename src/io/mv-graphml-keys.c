#include "io/mv-graphml-keys.h"

#include "model/mv-parse.h"

struct _MvKeys {
  const char *file;
  GPtrArray *declared;
  MvDictionary *ids[MV_N_DOMAINS];
  GPtrArray *cells[MV_N_DOMAINS]; /* by code in `ids` */
};

static void
key_free (gpointer data)
{
  MvKey *key = data;
  char *texts[] = {
    key->id, key->name, key->domain, key->type, key->fallback, key->kind, key->role
  };

  for (guint i = 0; i < G_N_ELEMENTS (texts); i++)
    g_free (texts[i]);
  g_free (key);
}

MvKeys *
mv_keys_new (const char *file)
{
  MvKeys *self = g_new0 (MvKeys, 1);

  self->file = file;
  self->declared = g_ptr_array_new_with_free_func (key_free);
  for (guint domain = 0; domain < MV_N_DOMAINS; domain++) {
    self->ids[domain] = mv_dictionary_new ();
    self->cells[domain] = g_ptr_array_new_with_free_func ((GDestroyNotify) mv_cells_free);
  }
  return self;
}

void
mv_keys_free (MvKeys *self)
{
  g_ptr_array_unref (self->declared);
  for (guint domain = 0; domain < MV_N_DOMAINS; domain++) {
    mv_dictionary_free (self->ids[domain]);
    g_ptr_array_unref (self->cells[domain]);
  }
  g_free (self);
}

MvKey *
mv_keys_declare (MvKeys *self)
{
  MvKey *key = g_new0 (MvKey, 1);

  g_ptr_array_add (self->declared, key);
  return key;
}

MvCells *
mv_keys_get_cells (MvKeys *self, MvDomain domain, const char *id)
{
  guint code = mv_dictionary_add (self->ids[domain], id);

  if (code == self->cells[domain]->len)
    g_ptr_array_add (self->cells[domain], mv_cells_new (id, self->file));
  return self->cells[domain]->pdata[code];
}

static gboolean
is_for (const MvKey *key, MvDomain domain)
{
  return key->domain == NULL ||
         mv_parse_is_one_of (key->domain, domain == MV_DOMAIN_NODES ? "node all" : "edge all");
}

static void
describe (MvCells *cells, const MvKey *key)
{
  if (key->name != NULL && *key->name != '\0') {
    g_free (cells->name);
    cells->name = g_strdup (key->name);
  }
  if (key->type != NULL && mv_parse_is_one_of (key->type, "boolean bool"))
    cells->kind = MV_KIND_BINARY;
  for (MvKind kind = 0; kind < MV_N_KINDS; kind++)
    if (g_strcmp0 (key->kind, mv_kind_get_id (kind)) == 0)
      cells->kind = kind;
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

  for (guint k = 0; k < cells->cells->len; k++)
    mv_bitset_add (given, g_array_index (cells->cells, MvCell, k).row);
  for (guint row = first_row; row < n_rows; row++)
    if (!mv_bitset_has (given, row))
      mv_cells_set (cells, row, text, 0);
}

/* Columns with no value are left out, as are those that only repeat the ids. */
static gboolean
says_nothing (const MvCells *cells, const MvDictionary *ids)
{
  if (mv_dictionary_size (cells->texts) == 1)
    return cells->role == MV_N_ROLES;
  if (ids == NULL || !g_str_equal (cells->name, "id"))
    return FALSE;
  for (guint k = 0; k < cells->cells->len; k++) {
    MvCell cell = g_array_index (cells->cells, MvCell, k);

    if (!g_str_equal (mv_dictionary_get (cells->texts, cell.code),
                      mv_dictionary_get (ids, cell.row)))
      return FALSE;
  }
  return TRUE;
}

static void
finish_domain (MvKeys *self, MvDraft *draft, MvDomain domain, guint first_row)
{
  guint n_rows = domain == MV_DOMAIN_NODES ? mv_dictionary_size (draft->ids) : draft->edges->len;
  g_autoptr (GPtrArray) ordered = g_ptr_array_new ();

  /* Keys for this kind of element come first; then those declared for another but used here. */
  for (guint pass = 0; pass < 2; pass++) {
    for (guint i = 0; i < self->declared->len; i++) {
      const MvKey *key = self->declared->pdata[i];

      if (key->id == NULL || is_for (key, domain) != (pass == 0))
        continue;
      if (pass == 0)
        mv_keys_get_cells (self, domain, key->id);

      guint code = mv_dictionary_find (self->ids[domain], key->id);
      MvCells *cells = code != MV_NONE ? g_steal_pointer (&self->cells[domain]->pdata[code]) : NULL;

      if (cells == NULL)
        continue;
      describe (cells, key);
      if (key->fallback != NULL && pass == 0)
        apply_default (cells, key->fallback, first_row, n_rows);
      g_ptr_array_add (ordered, cells);
    }
  }
  for (guint code = 0; code < self->cells[domain]->len; code++)
    if (self->cells[domain]->pdata[code] != NULL)
      g_ptr_array_add (ordered, g_steal_pointer (&self->cells[domain]->pdata[code]));
  for (guint c = 0; c < ordered->len; c++) {
    MvCells *cells = ordered->pdata[c];

    cells->literal = TRUE;
    if (says_nothing (cells, domain == MV_DOMAIN_NODES ? draft->ids : NULL))
      mv_cells_free (cells);
    else
      mv_draft_add_column (draft, domain, cells, NULL, n_rows);
  }
}

void
mv_keys_finish (MvKeys *self, MvDraft *draft, const guint *first_rows)
{
  for (MvDomain domain = 0; domain < MV_N_DOMAINS; domain++)
    finish_domain (self, draft, domain, first_rows[domain]);
}
