#include "io/graphs/mv-builder.h"

#include "io/source/mv-limits.h"
#include "io/tables/mv-preview.h"
#include "model/util/mv-parse.h"
#include "model/util/mv-text.h"

#include <glib/gi18n.h>
#include <math.h>

/* Starts the ids of keys that we make up, and can stand in no UTF-8 text. */
#define OWN_KEY "\xff"

MvBuilder *
mv_builder_new (MvPendingNetwork *pending, const char *file, GError **error)
{
  MvBuilder self = { pending,
                     file,
                     error,
                     mv_graph_keys_new (file),
                     { mv_dictionary_size (pending->ids), pending->edges->len },
                     g_ptr_array_new_with_free_func (g_free),
                     g_array_new (FALSE, FALSE, sizeof (guint)),
                     g_array_new (FALSE, TRUE, sizeof (guint)),
                     .batch = mv_cell_batch_new () };

  return g_memdup2 (&self, sizeof self);
}

void
mv_builder_free (MvBuilder *self)
{
  g_clear_pointer (&self->batch, mv_cell_batch_free);
  mv_graph_keys_free (self->keys);
  g_ptr_array_unref (self->graph_names);
  g_array_unref (self->graph_of_edge);
  g_array_unref (self->graph_of_node);
  g_free (self);
}

void
mv_builder_start_graph (MvBuilder *self, const char *name)
{
  g_ptr_array_add (self->graph_names,
                   name && *name ? g_strdup (name)
                                 : g_strdup_printf ("graph %u", self->graph_names->len + 1));
}

static gboolean
admits (const MvBuilder *self, MvLimit limit, guint64 count, guint line)
{
  return *self->error == NULL && mv_limit_check (limit, count, self->file, line, self->error);
}

MvGraphKey *
mv_builder_declare (MvBuilder *self, const char *own, guint line)
{
  MvGraphKey *key = mv_graph_keys_declare (self->keys);

  /* Nodes and edges have their columns each. */
  admits (self, MV_LIMIT_COLUMNS, mv_graph_keys_count (self->keys, MV_N_DOMAINS) / 2, line);
  key->id = own ? g_strconcat (OWN_KEY, own, NULL) : NULL;
  return key;
}

void
mv_builder_declare_type (MvBuilder *self, MvDomain domain, const char *name, const char *type)
{
  if (*name == '\0' || mv_graph_keys_has_cells (self->keys, domain, name))
    return;

  MvGraphKey *key = mv_builder_declare (self, NULL, 0);

  key->id = g_strdup (name);
  key->domain = g_strdup (domain == MV_DOMAIN_NODES ? "node" : "edge");
  key->type = g_strdup (type);
  mv_graph_keys_get_cells (self->keys, domain, name);
}

MvOwner
mv_builder_add_node (MvBuilder *self, const char *id, guint line)
{
  guint graph = self->graph_names->len + 1;

  if (id == NULL || *id == '\0') {
    mv_tally_add (&self->no_id, line);
    return (MvOwner){ MV_DOMAIN_NODES, MV_NONE, line };
  }

  guint row = mv_dictionary_add (self->pending->ids, id);

  if (!admits (self, MV_LIMIT_NODES, row + 1, line) ||
      !admits (self, MV_LIMIT_CELL, strlen (id), line))
    return (MvOwner){ MV_DOMAIN_NODES, MV_NONE, line };
  if (row >= self->graph_of_node->len)
    g_array_set_size (self->graph_of_node, row + 1);
  else if (g_array_index (self->graph_of_node, guint, row) == graph)
    mv_tally_add (&self->repeated, line);
  g_array_index (self->graph_of_node, guint, row) = graph;
  return (MvOwner){ MV_DOMAIN_NODES, row, line };
}

MvOwner
mv_builder_add_edge (MvBuilder *self, const char *source, const char *target, gboolean directed,
                     guint line)
{
  if (source == NULL || target == NULL || *source == '\0' || *target == '\0') {
    mv_tally_add (&self->no_end, line);
    return (MvOwner){ MV_DOMAIN_EDGES, MV_NONE, line };
  }

  guint from = mv_dictionary_add (self->pending->ends, source),
        to = mv_dictionary_add (self->pending->ends, target);

  if (!admits (self, MV_LIMIT_EDGES, self->pending->edges->len + 1, line) ||
      !admits (self, MV_LIMIT_NODES, MAX (from, to) + 1, line) ||
      !admits (self, MV_LIMIT_CELL, MAX (strlen (source), strlen (target)), line))
    return (MvOwner){ MV_DOMAIN_EDGES, MV_NONE, line };
  g_array_append_val (self->graph_of_edge, self->graph_names->len);
  return (MvOwner){ MV_DOMAIN_EDGES,
                    mv_pending_network_add_edge (self->pending, from, to, directed), line };
}

MvCells *
mv_builder_set (MvBuilder *self, MvOwner owner, const char *key, const char *text)
{
  if (owner.row == MV_NONE || key == NULL || *key == '\0' || text == NULL ||
      !admits (self, MV_LIMIT_CELL, strlen (text), owner.line))
    return NULL;

  MvCells *cells = mv_graph_keys_get_cells (self->keys, owner.domain, key);

  mv_cells_set (cells, owner.row, text, owner.line);
  admits (self, MV_LIMIT_COLUMNS, mv_graph_keys_count (self->keys, owner.domain), owner.line);
  return cells;
}

void
mv_builder_set_later (MvBuilder *self, MvOwner owner, MvCells *cells, MvTextSpan text)
{
  if (admits (self, MV_LIMIT_CELL, text.length, owner.line))
    mv_cell_batch_add (self->batch, cells, owner.row, text, owner.line, TRUE);
}

MvCells *
mv_builder_find_key (MvBuilder *self, MvOwner owner, const char *key)
{
  if (owner.row == MV_NONE || key == NULL || *key == '\0')
    return NULL;

  MvCells *cells = mv_graph_keys_get_cells (self->keys, owner.domain, key);

  return cells->queue != NULL || admits (self, MV_LIMIT_COLUMNS,
                                         mv_graph_keys_count (self->keys, owner.domain), owner.line)
             ? cells
             : NULL;
}

static void
set_own (MvBuilder *self, MvOwner owner, const char *name, MvRole role, const char *text)
{
  if (owner.row == MV_NONE || text == NULL || *text == '\0' ||
      !admits (self, MV_LIMIT_CELL, strlen (text), owner.line))
    return;

  g_autofree char *id = g_strconcat (OWN_KEY, name, NULL);
  MvCells *cells = mv_graph_keys_get_cells (self->keys, owner.domain, id);
  const GArray *set = cells->cells;

  if (*cells->name == *OWN_KEY)
    memmove (cells->name, cells->name + 1, strlen (cells->name));
  cells->role = role;
  if (set->len == 0 || g_array_index (set, MvCodedCell, set->len - 1).row != owner.row)
    mv_cells_set (cells, owner.row, text, owner.line);
}

void
mv_builder_set_own (MvBuilder *self, MvOwner owner, const char *name, const char *text)
{
  set_own (self, owner, name, MV_N_ROLES, text);
}

void
mv_builder_draw (MvBuilder *self, MvOwner owner, const char *name, const char *text)
{
  set_own (self, owner, name, MV_ROLE_VISUAL, text);
}

void
mv_builder_draw_number (MvBuilder *self, MvOwner owner, const char *name, double value)
{
  if (!isfinite (value))
    return;

  g_autoptr (GString) text = g_string_new (NULL);

  mv_text_append_number (text, value == 0 ? 0 : value);
  mv_builder_draw (self, owner, name, text->str);
}

void
mv_builder_fill_weights (MvBuilder *self)
{
  if (!mv_graph_keys_has_cells (self->keys, MV_DOMAIN_EDGES, OWN_KEY "weight"))
    return;

  MvGraphKey *key = mv_builder_declare (self, "weight", 0);

  key->domain = g_strdup ("edge");
  key->fallback = g_strdup ("1");
}

gboolean
mv_builder_finish (MvBuilder *self, GError **error)
{
  MvPendingNetwork *pending = self->pending;
  guint first_edge = self->first_rows[MV_DOMAIN_EDGES];
  g_autofree char *edges = mv_pending_network_name_table (self->file, MV_DOMAIN_EDGES);

  mv_cell_batch_flush (self->batch);
  g_clear_pointer (&self->batch, mv_cell_batch_free);
  for (guint k = 0; self->graph_names->len > 1 && k < self->graph_of_edge->len; k++) {
    guint graph = g_array_index (self->graph_of_edge, guint, k);

    if (graph > 0)
      mv_cells_set (
          mv_pending_network_get_column (pending, MV_DOMAIN_EDGES, "relation", self->file),
          first_edge + k, self->graph_names->pdata[graph - 1], 0);
  }
  if (*self->error != NULL ||
      !mv_graph_keys_finish (self->keys, pending, self->first_rows, self->error)) {
    g_propagate_error (error, g_steal_pointer (self->error));
    return FALSE;
  }
  mv_pending_network_direct_edges (pending, edges, first_edge);
  mv_preview_add_graph (pending, self->file, self->first_rows);
  pending->drawn = TRUE;
  mv_tally_report (&self->no_id, pending->warnings, self->file,
                   _ ("Skipped, because the node has no id"));
  mv_tally_report (&self->no_end, pending->warnings, self->file,
                   _ ("Skipped, because an end of the edge is empty"));
  mv_tally_report (&self->repeated, pending->warnings, self->file,
                   _ ("An earlier node has the same id, so the duplicates were merged"));
  return TRUE;
}

double
mv_number_or_nan (const char *text)
{
  double value;

  return text != NULL && mv_parse_number (text, MV_NUMBER_PLAIN, &value) ? value : (double) NAN;
}
