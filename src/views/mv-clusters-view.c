#include "views/mv-clusters-view.h"

#include "model/mv-attribute.h"
#include "model/mv-text.h"
#include "render/mv-wording.h"

#include <glib/gi18n.h>
#include <math.h>

#define MARGIN 12

struct _MvClustersView {
  MvRows parent_instance;
};

G_DEFINE_FINAL_TYPE (MvClustersView, mv_clusters_view, MV_TYPE_ROWS)

static const MvClustering *
clustering_of (gpointer self)
{
  return mv_session_get_clustering (mv_canvas_get_session (self));
}

static MvBitset *
select_cluster (gpointer self, guint row)
{
  return mv_attribute_select ((MvAttribute){ clustering_of (self)->column, row });
}

static guint
prepare (MvRows *rows, const char **notice)
{
  const MvClustering *clustering = clustering_of (rows);

  *notice = clustering == NULL || clustering->stale
                ? _ ("Looking for clusters…")
                : _ ("No clusters. Tick an attribute that differs between the nodes, then choose "
                     "how many clusters to look for.");
  return clustering ? clustering->k : 0;
}

static void
changed (MvCanvas *canvas, guint news)
{
  if (news & (MV_NEWS_STYLE | MV_CHANGE_SELECTION))
    mv_rows_outdate (MV_ROWS (canvas));
}

/* Where the size ends and the silhouette begins. */
static double
divide (const MvPen *pen, MvRect line)
{
  return line.width - MARGIN - pen->theme->font_size * 6.6;
}

static void
draw_heading (MvRows *rows, MvPen *pen, MvRect line)
{
  MvTextFlags flags = MV_TEXT_SMALL | MV_TEXT_BOLD;
  double middle = line.height / 2, x = divide (pen, line), em = pen->theme->font_size;

  mv_pen_text (pen, _ ("Cluster"), MARGIN, middle, pen->theme->dim, flags, x - 5 * em);
  mv_pen_text (pen, _ ("Nodes"), x, middle, pen->theme->dim, flags | MV_TEXT_RIGHT, 4 * em);
  mv_pen_text (pen, _ ("Silhouette"), line.width - MARGIN, middle, pen->theme->dim,
               flags | MV_TEXT_RIGHT, 6 * em);
}

static gboolean
is_colouring (gpointer self)
{
  return mv_workspace_get_style (mv_canvas_get_workspace (self))->fill.column ==
         clustering_of (self)->column;
}

static guint
count_selected (MvRows *rows, guint row)
{
  const guint32 *codes = clustering_of (rows)->column->codes;
  guint count = 0;

  MV_BITSET_FOREACH (node, mv_session_get_selection (mv_canvas_get_session (MV_CANVAS (rows))))
    count += codes[node] == row;
  return count;
}

static void
draw_row (MvRows *rows, MvPen *pen, guint row, MvRect line)
{
  const MvClustering *clustering = clustering_of (rows);
  const MvTheme *theme = pen->theme;
  guint size = clustering->column->level_counts[row], selected = count_selected (rows, row);
  double middle = line.y + line.height / 2, x = divide (pen, line), em = theme->font_size;
  double silhouette = clustering->silhouettes[row];
  MvRect track = { x + em, round (middle) - 4, em * 2.8, 8 };
  MvColour ink = clustering->stale ? theme->muted : theme->text;
  g_autofree char *name = mv_wording_level (clustering->column, row, clustering);
  g_autofree char *all = mv_text_count (size);
  g_autofree char *part = mv_text_count (selected);
  g_autofree char *count = g_strdup_printf (_ ("%s of %s"), part, all);
  g_autofree char *score = g_strdup_printf ("%.2f", round (silhouette * 100) / 100 + 0.0);

  /* The row fills with the share of it that is selected. */
  mv_pen_box (pen,
              (MvRect){ 0, line.y + 1, line.width * selected / MAX (size, 1), line.height - 2 }, 0,
              theme->accent, 0.16);
  mv_pen_box (pen, (MvRect){ MARGIN, middle - 5.5, 11, 11 }, 6, mv_theme_category (theme, row),
              is_colouring (rows) ? 1 : 0.45);
  /* Hollow while the same colours mean something else in the plots. */
  if (!is_colouring (rows))
    mv_pen_box (pen, (MvRect){ MARGIN + 2, middle - 3.5, 7, 7 }, 4, theme->background, 1);
  x -= mv_pen_text (pen, selected > 0 && selected < size ? count : all, x, middle, ink,
                    MV_TEXT_SMALL | MV_TEXT_RIGHT, 8 * em);
  mv_pen_text (pen, name, MARGIN + 18, middle, ink, MV_TEXT_PLAIN, x - MARGIN - 26);
  mv_pen_box (pen, track, 2, theme->text, 0.08);
  track.width *= fmin (fabs (silhouette), 1);
  mv_pen_box (pen, track, 2, silhouette < 0 ? theme->counter : theme->dim, 1);
  mv_pen_text (pen, isnan (silhouette) ? "–" : score, line.width - MARGIN, middle, ink,
               MV_TEXT_SMALL | MV_TEXT_RIGHT, 3 * em);
}

static char *
describe (MvRows *rows, guint row)
{
  const MvClustering *clustering = clustering_of (rows);
  guint size = clustering->column->level_counts[row];
  g_autofree char *count = mv_text_count (size);

  return g_strdup_printf (ngettext ("Cluster %u: %s\n%s node, silhouette %.2f",
                                    "Cluster %u: %s\n%s nodes, silhouette %.2f", size),
                          row + 1, clustering->names[row], count, clustering->silhouettes[row]);
}

static char *
tooltip (MvCanvas *canvas, MvPixel at)
{
  guint row = mv_rows_pick (MV_ROWS (canvas), at.y);

  if (at.y < mv_rows_locate (MV_ROWS (canvas), 0).height)
    return g_strdup (_ ("A silhouette near 1 marks a distinct cluster. Near 0, its nodes are about "
                        "as close to another one."));
  if (row != MV_NONE && at.x < MARGIN + 14 && !is_colouring (canvas))
    return g_strdup (_ ("Its colour once the nodes are coloured by the clusters"));
  return row != MV_NONE ? describe (MV_ROWS (canvas), row) : NULL;
}

static void
hover (MvCanvas *canvas, const MvPixel *at)
{
  MvSession *session = mv_canvas_get_session (canvas);
  guint row = at ? mv_rows_pick (MV_ROWS (canvas), at->y) : MV_NONE;
  gboolean free = mv_bitset_is_empty (mv_session_get_selection (session));
  g_autoptr (MvBitset) nodes = row != MV_NONE && free ? select_cluster (canvas, row) : NULL;

  MV_CANVAS_CLASS (mv_clusters_view_parent_class)->hover (canvas, at);
  mv_session_set_highlight (session, nodes);
}

static void
activate (MvCanvas *canvas, guint row, GdkModifierType modifiers)
{
  g_autoptr (MvBitset) nodes = select_cluster (canvas, row);

  mv_rows_set_cursor (MV_ROWS (canvas), row);
  mv_session_set_highlight (mv_canvas_get_session (canvas), NULL);
  mv_workspace_pick (mv_canvas_get_workspace (canvas), nodes, modifiers, MV_ORIGIN_FEATURES, NULL);
}

static void
release (MvCanvas *canvas, const MvPointer *pointer)
{
  guint row = mv_rows_pick (MV_ROWS (canvas), pointer->start.y);

  if (row != MV_NONE && pointer->button == GDK_BUTTON_PRIMARY)
    activate (canvas, row, pointer->modifiers);
}

static gboolean
key (MvCanvas *canvas, guint value, GdkModifierType modifiers)
{
  guint row = mv_rows_get_cursor (MV_ROWS (canvas));

  if (row == MV_NONE || (value != GDK_KEY_Return && value != GDK_KEY_space))
    return MV_CANVAS_CLASS (mv_clusters_view_parent_class)->key (canvas, value, modifiers);
  activate (canvas, row, value == GDK_KEY_space ? GDK_CONTROL_MASK : modifiers);
  return TRUE;
}

static void
mv_clusters_view_class_init (MvClustersViewClass *klass)
{
  MvCanvasClass *canvas_class = MV_CANVAS_CLASS (klass);
  MvRowsClass *rows_class = MV_ROWS_CLASS (klass);

  rows_class->prepare = prepare;
  rows_class->draw_heading = draw_heading;
  rows_class->draw_row = draw_row;
  rows_class->describe = describe;
  canvas_class->changed = changed;
  canvas_class->hover = hover;
  canvas_class->release = release;
  canvas_class->key = key;
  canvas_class->tooltip = tooltip;
}

static void
mv_clusters_view_init (MvClustersView *self)
{
  gtk_accessible_update_property (GTK_ACCESSIBLE (self), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                  _ ("k-means clusters"), -1);
}

GtkWidget *
mv_clusters_view_new (MvWorkspace *workspace)
{
  return g_object_new (MV_TYPE_CLUSTERS_VIEW, "workspace", workspace, NULL);
}
