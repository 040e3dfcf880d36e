#include "io/tables/mv-preview.h"

#include "io/source/mv-input-error.h"

#define MAX_COLUMNS 60
#define MAX_LINE 160

void
mv_preview_free (MvPreview *self)
{
  g_free (self->table);
  g_free (self->file);
  g_ptr_array_unref (self->names);
  g_ptr_array_unref (self->cells);
  g_array_unref (self->kinds);
  g_free (self);
}

/* Takes the place of the preview of `replaced`, if there is one. */
static MvPreview *
start (MvImportOptions *import_options, const char *table, const char *replaced, MvDomain domain,
       guint n_rows)
{
  MvPreview *self = g_new (MvPreview, 1);
  guint place = 0;

  *self = (MvPreview){ g_strdup (table),
                       g_strndup (table, strcspn (table, "/")),
                       domain,
                       n_rows,
                       g_ptr_array_new_with_free_func (g_free),
                       g_ptr_array_new_with_free_func ((GDestroyNotify) g_strfreev),
                       g_array_new (FALSE, FALSE, sizeof (MvKind)) };
  while (place < import_options->previews->len &&
         !g_str_equal (((MvPreview *) import_options->previews->pdata[place])->table, replaced))
    place++;
  if (place < import_options->previews->len)
    g_ptr_array_remove_index (import_options->previews, place);
  g_ptr_array_insert (import_options->previews, (int) place, self);
  return self;
}

/* The room for its cells, or NULL if only its name is kept. */
static char **
add_column (MvPreview *self, const char *name)
{
  MvKind none = MV_N_KINDS;

  g_ptr_array_add (self->names, g_strdup (name));
  if (self->cells->len == MAX_COLUMNS)
    return NULL;
  g_ptr_array_add (self->cells, g_new0 (char *, MV_PREVIEW_ROWS + 1));
  g_array_append_val (self->kinds, none);
  return self->cells->pdata[self->cells->len - 1];
}

static void
add_cells (MvPreview *self, const MvCells *cells, guint first_row)
{
  char **texts = add_column (self, cells->name);
  g_autofree guint32 *codes = texts ? mv_cells_dup_codes (cells, first_row + self->n_rows) : NULL;

  for (guint row = 0; texts != NULL && row < MIN (self->n_rows, MV_PREVIEW_ROWS); row++)
    texts[row] = mv_input_excerpt (mv_dictionary_get (cells->texts, codes[first_row + row]));
}

void
mv_preview_add_text (MvImportOptions *import_options, const char *table, const MvSource *source)
{
  if (import_options->previews == NULL)
    return;

  MvPreview *self = start (import_options, table, table, MV_N_DOMAINS, 0);
  char **texts = add_column (self, "");
  const char *p = source ? source->text : "";

  for (guint row = 0; row < MV_PREVIEW_ROWS && *p != '\0'; row++) {
    gsize length = strcspn (p, "\r\n");

    texts[row] = g_utf8_make_valid (p, (gssize) MIN (length, MAX_LINE));
    p += length + (p[length] != '\0') + (p[length] == '\r' && p[length + 1] == '\n');
  }
}

void
mv_preview_add_raw_table (const MvRawTable *raw, MvDomain domain)
{
  if (raw->import_options == NULL || raw->import_options->previews == NULL)
    return;

  MvPreview *self = start (raw->import_options, raw->file, raw->file, domain, raw->n_rows);

  for (guint c = 0; c < raw->n_columns; c++)
    add_cells (self, raw->columns[c], 0);
  self->n_keys = raw->is_lists ? 2 : 0;
}

static const char *
get_key (const MvPendingNetwork *pending, MvDomain domain, guint place, guint row)
{
  if (domain == MV_DOMAIN_NODES)
    return mv_dictionary_get (pending->ids, row);

  MvPendingEdge edge = g_array_index (pending->edges, MvPendingEdge, row);

  return mv_dictionary_get (pending->ends, place == 0 ? edge.source : edge.target);
}

void
mv_preview_add_graph (const MvPendingNetwork *pending, const char *file, const guint *first_rows)
{
  static const char *const keys[MV_N_DOMAINS][3] = { { "id" }, { "source", "target" } };

  for (MvDomain domain = 0; domain < MV_N_DOMAINS && pending->import_options->previews != NULL;
       domain++) {
    g_autofree char *table = mv_pending_network_name_table (file, domain);
    guint first = first_rows[domain];
    MvPreview *self = start (pending->import_options, table, file, domain,
                             mv_pending_network_count (pending, domain) - first);

    for (; keys[domain][self->n_keys] != NULL; self->n_keys++) {
      char **texts = add_column (self, keys[domain][self->n_keys]);

      for (guint row = 0; texts != NULL && row < MIN (self->n_rows, MV_PREVIEW_ROWS); row++)
        texts[row] = mv_input_excerpt (get_key (pending, domain, self->n_keys, first + row));
    }
    for (guint c = 0; c < pending->columns[domain]->len; c++)
      add_cells (self, pending->columns[domain]->pdata[c], first);
  }
}

gboolean
mv_preview_is_key (const MvPreview *self, const MvImportOptions *import_options, guint column)
{
  for (MvQuestion question = MV_ASK_ID; question <= MV_ASK_TARGET; question++) {
    const MvAnswer *found = mv_import_options_recall (import_options, question, self->table);

    if (found != NULL && g_str_equal (found->value, self->names->pdata[column]))
      return TRUE;
  }
  return column < self->n_keys;
}

void
mv_previews_finish (MvImportOptions *import_options, const MvNetwork *network)
{
  for (guint i = 0; import_options->previews != NULL && i < import_options->previews->len; i++) {
    MvPreview *self = import_options->previews->pdata[i];
    const MvTable *table = self->domain == MV_DOMAIN_NODES ? network->nodes : network->edges->table;

    for (guint c = 0; c < self->names->len && self->domain < MV_N_DOMAINS; c++) {
      g_autofree char *renamed = g_strconcat (self->names->pdata[c], " 2", NULL);
      const MvColumn *column = mv_table_find (table, self->names->pdata[c]);

      column = column ? column : mv_table_find (table, renamed);
      if (column == NULL || mv_preview_is_key (self, import_options, c))
        continue;
      if (c < self->kinds->len)
        g_array_index (self->kinds, MvKind, c) = column->kind;
      if (column->role == MV_ROLE_WEIGHT)
        mv_import_options_note (import_options, MV_ASK_WEIGHT, self->table, self->names->pdata[c],
                                NULL);
    }
  }
}
