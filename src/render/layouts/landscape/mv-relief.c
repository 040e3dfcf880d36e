#include "render/layouts/landscape/mv-relief.h"

#include "layout/mv-ruler.h"
#include "model/util/mv-text.h"
#include "render/paint/mv-translucent-raster.h"

#include <math.h>

#define N_CONTOURS 9
#define WIRE_PIXELS 11.0
#define LEAST_PICKED 0.05F

/* One surface, projected for the translucent raster. */
typedef struct {
  const MvRelief *relief;
  const MvTerrain *terrain;
  const MvSurface *surface;
  const MvTheme *theme;
  MvTranslucentRaster *raster;
  MvColour colour;
  double lift;       /* the layout's units for a height of 1 */
  MvCorner *corners; /* for each vertex, with its share of the peak as the opacity */
} Mesh;

static MvPoint
raise_vertex (const Mesh *mesh, guint v)
{
  return (MvPoint){ mesh->terrain->vertices[v].x, mesh->terrain->vertices[v].y,
                    mesh->surface->heights[v] * mesh->lift };
}

/* The levels of one column share a scale, so that their hills can be compared. */
static double
lift_of (const MvRelief *self, guint s)
{
  float peak = 0;

  for (guint k = 0; k < self->terrain->n_surfaces; k++)
    if (self->plan->attributes[k].column == self->plan->attributes[s].column)
      peak = MAX (peak, self->terrain->surfaces[k].peak);
  return self->height / peak;
}

/* The caller frees the corners. */
static Mesh
project (const MvRelief *self, guint s)
{
  const MvSurface *surface = &self->terrain->surfaces[s];
  Mesh mesh = { self,
                self->terrain,
                surface,
                .colour = self->plan->colours[s],
                .lift = lift_of (self, s),
                .corners = g_new0 (MvCorner, self->terrain->n_vertices) };

  for (guint v = 0; v < self->terrain->n_vertices; v++) {
    mesh.corners[v] = mv_corner_make (self->camera, raise_vertex (&mesh, v));
    mesh.corners[v].shade = mv_shade_make (mesh.colour, surface->heights[v] / surface->peak);
    /* On a map the first surface lies on top. */
    mesh.corners[v].depth -= self->height > 0 ? 0 : (float) s * 0.1F;
  }
  return mesh;
}

/* A lamp stands to the upper left of the viewer. Slopes in shadow darken, and the others gleam.
 * A map is not lit. */
static MvShade
light (const Mesh *mesh, MvShade shade, MvPoint normal)
{
  if (!(mesh->lift > 0))
    return (MvShade){ shade[0], shade[1], shade[2], shade[3] * (float) mesh->relief->opacity };

  const MvCamera3d *eye = &mesh->relief->camera->eye;
  float x = (float) mv_point_dot (normal, eye->right), y = (float) mv_point_dot (normal, eye->up),
        z = (float) mv_point_dot (normal, eye->toward);
  float unit = (z < 0 ? -1 : 1) / (sqrtf (x * x + y * y + z * z) + 1e-30F), alpha = shade[3];
  float facing = (-0.56F * x + 0.56F * y + 0.61F * z) * unit,
        gleam = MAX ((-0.31F * x + 0.31F * y + 0.9F * z) * unit, 0);

  for (int k = 0; k < 4; k++)
    gleam *= gleam;
  shade *= MIN (0.74F + 0.4F * facing, 1.05F);
  shade += (1 - shade) * (0.3F * gleam + 0.22F * MAX (facing - 0.3F, 0));
  shade[3] = alpha * (float) mesh->relief->opacity;
  return shade;
}

static void
fill_grid (const Mesh *mesh)
{
  const MvTerrain *terrain = mesh->terrain;
  const float *h = mesh->surface->heights;
  guint width = terrain->n_columns, n = terrain->n_vertices;
  double cell = terrain->vertices[1].x - terrain->vertices[0].x;
  MvCorner *corners;
  guint first = mv_translucent_raster_add_corners (mesh->raster, n, &corners);

  for (guint v = 0; v < n; v++) {
    MvPoint normal = { (h[MAX (v, 1) - 1] - h[MIN (v + 1, n - 1)]) * mesh->lift,
                       (h[MAX (v, width) - width] - h[MIN (v + width, n - 1)]) * mesh->lift,
                       2 * cell };

    corners[v] = mesh->corners[v];
    corners[v].shade = light (mesh, corners[v].shade, normal);
  }
  for (guint t = 0; t < terrain->n_triangles; t++)
    mv_translucent_raster_add_triangle (mesh->raster, first + terrain->triangles[t][0],
                                        first + terrain->triangles[t][1],
                                        first + terrain->triangles[t][2]);
}

static void
fill_facets (const Mesh *mesh)
{
  for (guint t = 0; t < mesh->terrain->n_triangles; t++) {
    const guint32 *v = mesh->terrain->triangles[t];
    MvPoint a = raise_vertex (mesh, v[0]), b = raise_vertex (mesh, v[1]),
            c = raise_vertex (mesh, v[2]);
    MvPoint normal = { (b.y - a.y) * (c.z - a.z) - (b.z - a.z) * (c.y - a.y),
                       (b.z - a.z) * (c.x - a.x) - (b.x - a.x) * (c.z - a.z),
                       (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x) };
    MvCorner *corners;
    guint first = mv_translucent_raster_add_corners (mesh->raster, 3, &corners);

    for (int k = 0; k < 3; k++) {
      corners[k] = mesh->corners[v[k]];
      corners[k].shade = light (mesh, corners[k].shade, normal);
    }
    mv_translucent_raster_add_triangle (mesh->raster, first, first + 1, first + 2);
  }
}

/* Lines are thin, so they fade more slowly than a filling does. */
static void
add_line (const Mesh *mesh, MvCorner a, MvCorner b, double width, MvColour colour, double alpha)
{
  alpha *= fmin (mesh->relief->opacity * 1.15, 1);
  if (a.shade[3] + b.shade[3] < 0.004F)
    return;
  a.shade = mv_shade_make (colour, alpha * fmin (1.25 * sqrtf (MAX (a.shade[3], 0)), 1));
  b.shade = mv_shade_make (colour, alpha * fmin (1.25 * sqrtf (MAX (b.shade[3], 0)), 1));
  mv_translucent_raster_add_line (mesh->raster, &a, &b, width);
}

static void
add_wires (const Mesh *mesh)
{
  const MvTerrain *terrain = mesh->terrain;
  guint width = terrain->n_columns;

  for (guint t = 0; width == 0 && t < terrain->n_triangles; t++)
    for (int k = 0; k < 3; k++)
      add_line (mesh, mesh->corners[terrain->triangles[t][k]],
                mesh->corners[terrain->triangles[t][(k + 1) % 3]], 0.8, mesh->colour, 0.6);
  if (width == 0)
    return;

  double pixels = (terrain->vertices[1].x - terrain->vertices[0].x) * mesh->relief->camera->scale;
  guint gap = (guint) fmin (fmax (round (WIRE_PIXELS / pixels), 1), width);

  for (guint v = 0; v + width < terrain->n_vertices; v++) {
    if (v / width % gap == 0 && (v + 1) % width != 0)
      add_line (mesh, mesh->corners[v], mesh->corners[v + 1], 0.9, mesh->colour, 0.9);
    if (v % width % gap == 0)
      add_line (mesh, mesh->corners[v], mesh->corners[v + width], 0.9, mesh->colour, 0.9);
  }
}

/* Where a level cuts a triangle. FALSE if it does not. */
static gboolean
cut (const Mesh *mesh, const guint32 *v, float level, MvPoint ends[2])
{
  const float *h = mesh->surface->heights;
  int n = 0;

  for (int k = 0; k < 3; k++) {
    guint32 a = v[k], b = v[(k + 1) % 3];
    const MvPoint *p = mesh->terrain->vertices;

    if ((h[a] > level) != (h[b] > level) && n < 2) {
      double t = (level - h[a]) / (h[b] - h[a]);

      ends[n++] = (MvPoint){ p[a].x + (p[b].x - p[a].x) * t, p[a].y + (p[b].y - p[a].y) * t,
                             level * mesh->lift };
    }
  }
  return n == 2;
}

/* The difference in value between two contours. */
static double
measure_step (const MvSurface *surface)
{
  return mv_ruler_round_step (
      fmax (fabs (surface->unit) * (surface->peak / (N_CONTOURS + 3.0)), 1e-300));
}

static void
add_contours (const Mesh *mesh, double width, MvColour colour, double alpha)
{
  const float *h = mesh->surface->heights;
  float step = (float) fmax (measure_step (mesh->surface) / fabs (mesh->surface->unit),
                             mesh->surface->peak / 50);
  MvPoint ends[2];

  for (guint t = 0; t < mesh->terrain->n_triangles; t++) {
    const guint32 *v = mesh->terrain->triangles[t];
    float low = MIN (MIN (h[v[0]], h[v[1]]), h[v[2]]), high = MAX (MAX (h[v[0]], h[v[1]]), h[v[2]]);

    for (int k = (int) (low / step) + 1; (float) k * step < high; k++)
      if (cut (mesh, v, (float) k * step, ends)) {
        MvCorner a = mv_corner_make (mesh->relief->camera, ends[0]),
                 b = mv_corner_make (mesh->relief->camera, ends[1]);

        a.shade[3] = b.shade[3] = (float) k * step / mesh->surface->peak;
        add_line (mesh, a, b, width, colour, alpha);
      }
  }
}

static void
add_stems (const Mesh *mesh)
{
  const MvPositions *positions = mesh->relief->stems;
  double alpha = fmin (0.85, 14 / sqrt (positions->n_nodes));

  for (guint i = 0; i < positions->n_nodes; i++) {
    MvPoint p = positions->points[i];
    MvCorner foot = mv_corner_make (mesh->relief->camera, p);
    MvCorner head = mv_corner_make (
        mesh->relief->camera, (MvPoint){ p.x, p.y, mesh->surface->node_heights[i] * mesh->lift });

    foot.shade = head.shade =
        mv_shade_make (mv_colour_mix (mesh->theme->text, mesh->colour, 0.3), alpha);
    mv_translucent_raster_add_line (mesh->raster, &foot, &head,
                                    positions->n_nodes < 200 ? 1.3 : 0.8);
    if (positions->n_nodes < 200 && mesh->surface->node_heights[i] > 0) {
      foot = head;
      foot.x -= 2.5F;
      head.x += 2.5F;
      foot.depth = head.depth += 6;
      mv_translucent_raster_add_line (mesh->raster, &foot, &head, 2);
    }
  }
}

void
mv_relief_draw (const MvRelief *self, const MvPen *pen)
{
  g_autoptr (MvTranslucentRaster) raster =
      mv_translucent_raster_new (self->camera->width, self->camera->height);

  for (guint s = 0; s < self->terrain->n_surfaces; s++) {
    if (self->terrain->surfaces[s].peak <= 0)
      continue;

    Mesh mesh = project (self, s);
    MvSurfaceStyle style = self->plan->styles[s];

    mesh.raster = raster;
    mesh.theme = pen->theme;
    if (style == MV_SURFACE_FILLED) {
      (self->terrain->n_columns > 0 ? fill_grid : fill_facets) (&mesh);
      if (self->terrain->n_columns > 0 && !self->rough)
        add_contours (&mesh, 0.7, mv_colour_mix (mesh.colour, pen->theme->text, 0.45), 0.26);
    } else if (style == MV_SURFACE_WIRE && self->height > 0) {
      add_wires (&mesh);
    } else {
      add_contours (&mesh, 1.3, mesh.colour, self->height > 0 ? 1 : 1.4);
    }
    if (s == 0 && self->stems != NULL && self->height > 0)
      add_stems (&mesh);
    g_free (mesh.corners);
  }
  mv_translucent_raster_paint (raster, pen, !self->rough);
}

typedef struct {
  guint surface, vertex;
  float depth, opacity;
} Hit;

static void
find_hits (const Mesh *mesh, guint s, MvPixel at, GArray *hits)
{
  float x = (float) at.x, y = (float) at.y;

  for (guint t = 0; t < mesh->terrain->n_triangles; t++) {
    const guint32 *v = mesh->terrain->triangles[t];
    const MvCorner *a = &mesh->corners[v[0]], *b = &mesh->corners[v[1]], *c = &mesh->corners[v[2]];
    float wa = (b->x - x) * (c->y - y) - (c->x - x) * (b->y - y),
          wb = (c->x - x) * (a->y - y) - (a->x - x) * (c->y - y);
    float wc = (a->x - x) * (b->y - y) - (b->x - x) * (a->y - y), all = wa + wb + wc;

    if (all == 0 || wa * all < 0 || wb * all < 0 || wc * all < 0)
      continue;

    guint top = b->shade[3] > a->shade[3] ? v[1] : v[0];
    Hit hit = { s, c->shade[3] > mesh->corners[top].shade[3] ? v[2] : top,
                (wa * a->depth + wb * b->depth + wc * c->depth) / all,
                (wa * a->shade[3] + wb * b->shade[3] + wc * c->shade[3]) / all };

    if (hit.opacity < LEAST_PICKED)
      continue;
    hit.opacity *=
        mesh->relief->plan->styles[s] == MV_SURFACE_FILLED ? (float) mesh->relief->opacity : 0.3F;
    g_array_append_val (hits, hit);
  }
}

double
mv_relief_pick (const MvRelief *self, MvPixel at, guint *surface, guint *vertex)
{
  g_autoptr (GArray) hits = g_array_new (FALSE, FALSE, sizeof (Hit));
  float most = 0, clear = 1;

  for (guint s = 0; s < self->terrain->n_surfaces; s++)
    if (self->terrain->surfaces[s].peak > 0) {
      Mesh mesh = project (self, s);

      find_hits (&mesh, s, at, hits);
      g_free (mesh.corners);
    }
  for (guint i = 0; i < hits->len; i++) {
    const Hit *hit = &g_array_index (hits, Hit, i);
    float share = hit->opacity;

    for (guint k = 0; k < hits->len; k++)
      if (g_array_index (hits, Hit, k).depth > hit->depth)
        share *= 1 - g_array_index (hits, Hit, k).opacity;
    clear *= 1 - hit->opacity;
    if (share > most) {
      most = share;
      *surface = hit->surface;
      *vertex = hit->vertex;
    }
  }
  return 1 - clear;
}

MvPixel
mv_relief_locate_summit (const MvRelief *self, guint surface)
{
  Mesh mesh = { self, self->terrain, &self->terrain->surfaces[surface],
                .lift = lift_of (self, surface) };
  guint summit = 0;

  for (guint v = 1; v < self->terrain->n_vertices; v++)
    if (mesh.surface->heights[v] > mesh.surface->heights[summit])
      summit = v;
  return mv_camera_project (self->camera, raise_vertex (&mesh, summit));
}

void
mv_relief_draw_foot (const MvRelief *self, const MvPen *pen, const MvHill *hill)
{
  const MvSurface *surface = &self->terrain->surfaces[hill->surface];
  Mesh mesh = { self, self->terrain, surface };
  MvPoint ends[2];

  cairo_save (pen->cr);
  cairo_set_line_cap (pen->cr, CAIRO_LINE_CAP_ROUND);
  for (int raised = 0; raised <= (self->height > 0); raised++) {
    gboolean bold = raised || self->height == 0;

    mesh.lift = raised ? lift_of (self, hill->surface) : 0;
    for (guint t = 0; t < self->terrain->n_triangles; t++) {
      const guint32 *v = self->terrain->triangles[t];

      if ((mv_bitset_has (hill->vertices, v[0]) || mv_bitset_has (hill->vertices, v[1]) ||
           mv_bitset_has (hill->vertices, v[2])) &&
          cut (&mesh, v, hill->foot, ends)) {
        MvPixel a = mv_camera_project (self->camera, ends[0]),
                b = mv_camera_project (self->camera, ends[1]);

        cairo_move_to (pen->cr, a.x, a.y);
        cairo_line_to (pen->cr, b.x, b.y);
      }
    }
    mv_pen_stroke (pen, bold ? 1.6 : 1.1, pen->theme->text, bold ? 0.9 : 0.45);
  }
  cairo_restore (pen->cr);
}

char *
mv_relief_dup_value (const MvTerrain *terrain, guint surface, MvAttribute attribute, double height)
{
  const MvSurface *own = &terrain->surfaces[surface];

  if (terrain->rules.mean && attribute.column->kind != MV_KIND_NUMBER)
    return mv_text_percent (height);
  /* A sum of shifted values has no value that it stands for, so it counts from the least. */
  return mv_text_number ((terrain->rules.mean ? own->shift : 0) + own->unit * height);
}
