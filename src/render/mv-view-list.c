/* The registry of views, from the lists in src/meson.build. */
#include "registry.h"
#include "render/charts/table/mv-table-rows.h"

#define DECLARE_VIEW(name) extern const MvViewKind mv_##name##_view_kind;
#define DECLARE_RESULT(name) extern const MvResultKind mv_##name##_result;
#define LIST_VIEW(name) &mv_##name##_view_kind,
#define LIST_RESULT(name) mv_table_rows_new_view (&mv_##name##_result),

MV_VIEW_KINDS (DECLARE_VIEW)
MV_RESULT_TABS (DECLARE_RESULT)

static gpointer
list_views (gpointer unused)
{
  const MvViewKind *const views[] = {
    MV_VIEW_KINDS (LIST_VIEW) MV_RESULT_TABS (LIST_RESULT) & mv_all_view_kind, NULL
  };

  return g_memdup2 (views, sizeof views);
}

const MvViewKind *const *
mv_views_list (void)
{
  static GOnce once = G_ONCE_INIT;

  return g_once (&once, list_views, NULL);
}

const MvViewKind *
mv_views_find (const char *id)
{
  const MvViewKind *const *view = mv_views_list ();

  while (*view != NULL && !g_str_equal ((*view)->id, id))
    view++;
  return *view;
}

static gpointer
list_choices (gpointer unused)
{
  GArray *choices = g_array_new (TRUE, FALSE, sizeof (MvChoice));

  for (const MvViewKind *const *view = mv_views_list (); *view != NULL; view++)
    if ((*view)->draw != NULL)
      g_array_append_vals (choices, &(MvChoice){ (*view)->id, (*view)->title }, 1);
  return g_array_free (choices, FALSE);
}

const MvChoice *
mv_views_get_choices (void)
{
  static GOnce once = G_ONCE_INIT;

  return g_once (&once, list_choices, NULL);
}
