#include "model/session/undo/mv-delta.h"

#include "model/data/mv-bitset.h"

#include <string.h>

typedef struct {
  gpointer pointer;
  GDestroyNotify release;
} Kept;

struct _MvDelta {
  GString *writing;
  char *bytes;
  gsize n_read;
  GSList *kept;
  gsize kept_size;
};

/* A list is a series of these. One that comes from MV_NONE is followed by its own items. */
typedef struct {
  guint32 from, length;
} Run;

MvDelta *
mv_delta_new (void)
{
  MvDelta *self = g_new0 (MvDelta, 1);

  self->writing = g_string_new (NULL);
  return self;
}

static void
kept_free (gpointer data)
{
  Kept *kept = data;

  kept->release (kept->pointer);
  g_free (kept);
}

void
mv_delta_free (MvDelta *self)
{
  if (self->writing != NULL)
    g_string_free (self->writing, TRUE);
  g_free (self->bytes);
  g_slist_free_full (self->kept, kept_free);
  g_free (self);
}

gsize
mv_delta_close (MvDelta *self)
{
  gsize length = self->writing->len;

  /* A string grows by doubling, and so has room to spare. */
  self->bytes = g_memdup2 (self->writing->str, length + 1);
  g_string_free (g_steal_pointer (&self->writing), TRUE);
  return sizeof *self + length + self->kept_size;
}

static void
put_bytes (MvDelta *self, const void *bytes, gsize length)
{
  g_string_append_len (self->writing, bytes, (gssize) length);
}

static void
get_bytes (MvDelta *self, void *bytes, gsize length)
{
  memcpy (bytes, self->bytes + self->n_read, length);
  self->n_read += length;
}

void
mv_delta_put_uint (MvDelta *self, guint32 number)
{
  put_bytes (self, &number, sizeof number);
}

guint32
mv_delta_get_uint (MvDelta *self)
{
  guint32 number;

  get_bytes (self, &number, sizeof number);
  return number;
}

void
mv_delta_put_text (MvDelta *self, const char *text)
{
  put_bytes (self, text, strlen (text) + 1);
}

const char *
mv_delta_get_text (MvDelta *self)
{
  const char *text = self->bytes + self->n_read;

  self->n_read += strlen (text) + 1;
  return text;
}

void
mv_delta_put_pointer (MvDelta *self, gpointer pointer, GDestroyNotify release, gsize size)
{
  self->kept = g_slist_prepend (self->kept, g_memdup2 (&(Kept){ pointer, release }, sizeof (Kept)));
  self->kept_size += size;
  put_bytes (self, &pointer, sizeof pointer);
}

gconstpointer
mv_delta_get_pointer (MvDelta *self)
{
  gconstpointer pointer;

  get_bytes (self, &pointer, sizeof pointer);
  return pointer;
}

/* `origins` has each item's place in the base, or MV_NONE. Writes the run that starts there. */
static Run
put_run (MvDelta *self, const guint32 *origins, guint n_left)
{
  Run run = { origins[0], 1 };

  while (run.length < n_left &&
         origins[run.length] == (run.from == MV_NONE ? MV_NONE : run.from + run.length))
    run.length++;
  put_bytes (self, &run, sizeof run);
  return run;
}

static Run
get_run (MvDelta *self)
{
  Run run;

  get_bytes (self, &run, sizeof run);
  return run;
}

/* Where the lists differ, whichever has more left moves on. */
static guint32 *
align (const char *items, guint n, const char *base, guint n_base, gsize size)
{
  guint32 *origins = g_new0 (guint32, (gsize) n + 1);

  for (guint i = 0, j = 0; i < n;) {
    if (j < n_base && memcmp (items + i * size, base + j * size, size) == 0) {
      origins[i++] = j++;
    } else if (n_base - j > n - i) {
      j++;
    } else {
      j += n_base - j == n - i;
      origins[i++] = MV_NONE;
    }
  }
  return origins;
}

void
mv_delta_put_items (MvDelta *self, const void *items, guint n, const void *base, guint n_base,
                    gsize size)
{
  g_autofree guint32 *origins = align (items, n, base, n_base, size);

  mv_delta_put_uint (self, n);
  for (guint i = 0; i < n;) {
    Run run = put_run (self, origins + i, n - i);

    if (run.from == MV_NONE)
      put_bytes (self, (const char *) items + i * size, run.length * size);
    i += run.length;
  }
}

void *
mv_delta_get_items (MvDelta *self, guint *n, const void *base, gsize size)
{
  char *items = g_malloc0_n ((gsize) (*n = mv_delta_get_uint (self)) + 1, size);

  for (guint i = 0; i < *n;) {
    Run run = get_run (self);

    if (run.from == MV_NONE || base == NULL)
      get_bytes (self, items + i * size, run.length * size);
    else
      memcpy (items + i * size, (const char *) base + run.from * size, run.length * size);
    i += run.length;
  }
  return items;
}

static guint
count (char *const *strings)
{
  return strings ? g_strv_length ((char **) strings) : 0;
}

static guint32 *
new_places (char *const *base)
{
  gsize size = (count (base) + 1) * sizeof (guint32);

  return memset (g_malloc (size), 0xff, size);
}

/* Most strings follow the one before them, so an index is made only if many do not. */
static guint32 *
trace (char *const *strings, char *const *base)
{
  guint n = count (strings), n_base = count (base), next = 0, n_searches = 0;
  guint32 *origins = g_new0 (guint32, (gsize) n + 1);
  g_autoptr (GHashTable) index = g_hash_table_new (g_str_hash, g_str_equal);

  for (guint i = 0; i < n; i++) {
    guint j = next;

    if (j >= n_base || !g_str_equal (strings[i], base[j])) {
      for (guint k = 0; n_searches == 8 && k < n_base; k++)
        g_hash_table_insert (index, base[k], GUINT_TO_POINTER (k + 1));
      if (n_searches++ >= 8)
        j = GPOINTER_TO_UINT (g_hash_table_lookup (index, strings[i])) - 1;
      else
        for (j = 0; j < n_base && !g_str_equal (strings[i], base[j]);)
          j++;
    }
    origins[i] = j < n_base ? j : MV_NONE;
    next = j < n_base ? j + 1 : next;
  }
  return origins;
}

void
mv_delta_put_strings (MvDelta *self, char *const *strings, char *const *base, guint32 **places)
{
  g_autofree guint32 *origins = trace (strings, base);
  guint n = count (strings);

  *places = new_places (base);
  mv_delta_put_uint (self, n);
  for (guint i = 0; i < n;) {
    Run run = put_run (self, origins + i, n - i);

    for (guint k = 0; k < run.length; k++, i++)
      if (run.from == MV_NONE)
        mv_delta_put_text (self, strings[i]);
      else
        (*places)[run.from + k] = i;
  }
}

char **
mv_delta_get_strings (MvDelta *self, char *const *base, guint32 **places)
{
  guint n = mv_delta_get_uint (self);
  char **strings = g_new0 (char *, (gsize) n + 1);

  *places = new_places (base);
  for (guint i = 0; i < n;) {
    Run run = get_run (self);

    for (guint k = 0; k < run.length; k++, i++) {
      if (run.from == MV_NONE || base == NULL) {
        strings[i] = g_strdup (mv_delta_get_text (self));
      } else {
        strings[i] = g_strdup (base[run.from + k]);
        (*places)[run.from + k] = i;
      }
    }
  }
  return strings;
}
