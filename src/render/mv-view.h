/* The description of a view. From it come the view's tab and shortcut, its place in the export
 * dialogs, and its name for `mvnet-cli export --view`. src/meson.build lists the views. */
#pragma once
#include "analysis/mv-results.h"
#include "io/export/mv-network-export.h"
#include "render/scene/mv-style.h"

typedef struct _MvViewKind MvViewKind;

/* What a view draws from. Nothing in it changes while it draws. */
typedef struct {
  MvSession *session;
  MvResults *results; /* mv_results_get() has a value for each of the view's `needs` */
  const MvStyle *style;
  const MvViewKind *view; /* the one that was asked for, of which the drawing may be a part */
  MvProgress *progress;
} MvFrozen;

struct _MvViewKind {
  const char *id;
  const char *title;            /* marked with N_(), as is `question` */
  const char *question;         /* that its tab answers */
  const MvResultKind *needs[4]; /* computed in this order before it is drawn; then NULL */

  /* Fills the page, background included, on any thread. NULL for a view without a picture. */
  void (*draw) (const MvFrozen *frozen, cairo_t *cr, double width, double height);

  /* Optional: whether it draws from the shown layout, which is then settled first. */
  gboolean (*needs_layout) (MvSession *session);

  /* What Export Data offers first: this table, or without one the network in this format. */
  const MvResultKind *table;
  MvNetworkFormat format;

  gboolean is_table; /* it shows just that table, so its tab is a list that scrolls */
};

/* The registry, which ends with NULL; and NULL for an unknown id. */
const MvViewKind *const *mv_views_list (void);
const MvViewKind *mv_views_find (const char *id);

/* Those that have a picture, as choices. */
const MvChoice *mv_views_get_choices (void);

/* The five main views as one lettered figure. It is the last in the registry. */
extern const MvViewKind mv_all_view_kind;
