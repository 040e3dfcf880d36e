/* The angles of a plan's slots. A group, or a slot in none, is a unit, and units keep their order
 * round the circle. */
#pragma once
#include "layout/ring/mv-ring-plan.h"

/* The same direction, in [0, 2π). */
double mv_angle_wrap (double angle);

/* The angle from one block to the next within a group. A block is a little narrower. */
double mv_plan_get_pitch (const MvPlan *self);

/* The shortest arc over the middles of a group's slots: returns its width. */
double mv_plan_get_arc (const MvPlan *self, const char *group, double *start);

/* Sets each group's slots side by side, with equal gaps between the units. */
void mv_plan_space_evenly (MvPlan *self);

/* Spreads a group's slots evenly over its arc, or side by side if the arc is too short or `tight`.
 */
void mv_plan_space_group (MvPlan *self, const char *group, gboolean tight);

/* Pushes the units apart, as little as it can, until no blocks overlap. */
void mv_plan_separate (MvPlan *self);

/* Places the slots that have no angle: evenly and clockwise from the top if none has one, else
 * beside their group or in the widest gaps. */
void mv_plan_place_new (MvPlan *self);
