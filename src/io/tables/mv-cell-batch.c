#include "io/tables/mv-cell-batch.h"

#include "model/util/mv-parallel.h"

#include <string.h>

#define MOST_CELLS 65536
#define ROOM (1 << 19)
#define AHEAD 12
#define FEW_CELLS 4000

typedef struct {
  const char *text;
  guint32 length, row, line;
} Entry;

struct _MvQueue {
  MvCells *cells;
  Entry *entries;
  guint n_entries, capacity;
};

struct _MvCellBatch {
  GPtrArray *queues;
  guint n_cells;
  char *copies;
  gsize n_copied;
};

static void
queue_free (gpointer data)
{
  MvQueue *queue = data;

  queue->cells->queue = NULL;
  g_free (queue->entries);
  g_free (queue);
}

MvCellBatch *
mv_cell_batch_new (void)
{
  MvCellBatch *self = g_new0 (MvCellBatch, 1);

  self->queues = g_ptr_array_new_with_free_func (queue_free);
  self->copies = g_malloc (ROOM);
  return self;
}

void
mv_cell_batch_free (MvCellBatch *self)
{
  g_ptr_array_unref (self->queues);
  g_free (self->copies);
  g_free (self);
}

static void
work_off (MvQueue *queue)
{
  MvCells *cells = queue->cells;
  guint first = cells->cells->len;
  MvCodedCell *out =
      &g_array_index (g_array_set_size (cells->cells, first + queue->n_entries), MvCodedCell, 0);

  for (guint k = 0; k < queue->n_entries; k++) {
    const Entry *entry = &queue->entries[k],
                *coming = entry + MIN (AHEAD, queue->n_entries - 1 - k);

    mv_dictionary_expect (cells->texts, (MvTextSpan){ coming->text, coming->length });

    guint code = mv_dictionary_add_span (cells->texts, (MvTextSpan){ entry->text, entry->length });

    if (code == cells->lines->len)
      g_array_append_vals (cells->lines, &entry->line, 1);
    if (first + k > 0 && out[first + k - 1].row >= entry->row)
      cells->sorted = FALSE;
    out[first + k] = (MvCodedCell){ entry->row, code };
  }
  queue->n_entries = 0;
}

static void
work_off_some (guint begin, guint end, gpointer data)
{
  const GPtrArray *queues = data;

  for (guint q = begin; q < end; q++)
    if (((MvQueue *) queues->pdata[q])->n_entries > 0)
      work_off (queues->pdata[q]);
}

void
mv_cell_batch_flush (MvCellBatch *self)
{
  guint n = self->queues->len;

  mv_parallel_for (n, self->n_cells < FEW_CELLS ? n : n / 64 + 1, work_off_some, self->queues);
  self->n_cells = 0;
  self->n_copied = 0;
}

void
mv_cell_batch_add (MvCellBatch *self, MvCells *cells, guint row, MvTextSpan text, guint line,
                   gboolean copy)
{
  gboolean kept = copy && text.length <= ROOM;

  if (self->n_cells >= MOST_CELLS + self->queues->len ||
      (kept && text.length > ROOM - self->n_copied))
    mv_cell_batch_flush (self);
  if (cells->queue == NULL) {
    cells->queue = g_memdup2 (&(MvQueue){ cells }, sizeof (MvQueue));
    g_ptr_array_add (self->queues, cells->queue);
  }

  MvQueue *queue = cells->queue;

  if (queue->n_entries == queue->capacity)
    queue->entries = g_renew (Entry, queue->entries, queue->capacity = 2 * queue->capacity + 4);
  if (kept) {
    text.start = memcpy (self->copies + self->n_copied, text.start, text.length);
    self->n_copied += text.length;
  }
  queue->entries[queue->n_entries++] = (Entry){ text.start, (guint32) text.length, row, line };
  self->n_cells++;
  if (copy && !kept)
    mv_cell_batch_flush (self);
}
