/* Which surfaces the group MV_SURFACES asks for, and how each looks. */
#pragma once
#include "analysis/terrain/mv-terrain.h"
#include "model/session/mv-session.h"
#include "render/scene/mv-style.h"

typedef enum {
  MV_SURFACE_FILLED,
  MV_SURFACE_WIRE,
  MV_SURFACE_CONTOURS,
} MvSurfaceStyle;

#define MV_N_SURFACE_COLOURS 8

/* The words of the options "surface-styles" and "surface-colours". Each ends with an empty one. */
extern const MvChoice mv_surface_styles[];
extern const MvChoice mv_surface_colours[];

typedef struct {
  guint n_surfaces;
  MvAttribute attributes[MV_MAX_SURFACES]; /* their columns belong to the style's snapshot */
  MvSurfaceStyle styles[MV_MAX_SURFACES];
  guint hues[MV_MAX_SURFACES]; /* places among mv_surface_colours; the first is automatic */
  MvColour colours[MV_MAX_SURFACES];
} MvSurfacePlan;

/* Leaves out names that match nothing. Without a list it takes the first two active numbers if
 * those are few, else the largest levels of the nodes' colours, else the degree. */
MvSurfacePlan mv_surface_plan_read (MvOptions *group, const MvStyle *style);

/* One undo step. */
void mv_surface_plan_write (const MvSurfacePlan *self, MvOptions *group);

/* A number or binary column's name, or "column = level". Its column is NULL if there is none. */
MvAttribute mv_surface_plan_find (const MvNetwork *network, const char *label);

/* The labels of all that can be a surface, with the many binary columns and tags last. */
GStrv mv_surface_plan_list (const MvNetwork *network);

/* Fails with MV_ERROR_USAGE on a name, style or colour that mv_surface_plan_read() would ignore. */
gboolean mv_surface_plan_check (MvSession *session, GError **error);
