/* What a layout works out besides the places of the nodes, such as a trained map. It belongs to the
 * positions that it gave, and is undone and saved with them. Fill it, then share it. */
#pragma once
#include <glib.h>

/* See io/project/mv-pack.h. */
struct _JsonObject;
struct _MvPack;

/* A layout names its kind in MvOptionsClass.by_product. */
typedef struct {
  const char *name;     /* of its member of the positions in a project file */
  gboolean per_node;    /* it has data for each node, and so is dropped when the nodes change */
  GDestroyNotify clear; /* optional: frees what it points to */
  gsize (*measure) (gconstpointer self); /* about how many bytes it adds to the undo history */

  /* Unpacking must not trust the file. It may return NULL, and the layout then runs again. */
  void (*pack) (gconstpointer self, struct _MvPack *pack, struct _JsonObject *object);
  gpointer (*unpack) (struct _MvPack *pack, struct _JsonObject *object, guint n_nodes);
} MvByProductKind;

/* The first member of each by-product, which comes from g_atomic_rc_box_alloc0(). */
typedef struct {
  const MvByProductKind *kind;
} MvByProduct;

/* NULL for NULL. */
static inline gpointer
mv_by_product_ref (gconstpointer self)
{
  return self ? g_atomic_rc_box_acquire ((gpointer) self) : NULL;
}

static inline void
mv_by_product_unref (gpointer self)
{
  g_atomic_rc_box_release_full (self, ((MvByProduct *) self)->kind->clear);
}
