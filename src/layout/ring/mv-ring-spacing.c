#include "layout/ring/mv-ring-spacing.h"

#include <math.h>

#define TURN (2 * G_PI)
#define MAX_PITCH (TURN / 26)

typedef struct {
  guint slot; /* the first of its slots */
  guint size;
  double start, width; /* over the middles of its slots */
} Unit;

double
mv_angle_wrap (double angle)
{
  double wrapped = angle - TURN * floor (angle / TURN);

  return wrapped >= 0 && wrapped < TURN ? wrapped : 0;
}

static gboolean
leads_unit (const MvPlan *self, guint slot)
{
  for (guint s = 0; s < slot && self->slots[slot].group != NULL; s++)
    if (self->slots[s].group == self->slots[slot].group)
      return FALSE;
  return TRUE;
}

double
mv_plan_get_pitch (const MvPlan *self)
{
  guint n = self->n_slots;

  /* Each group has a place to spare, which sets it off from the next. */
  for (guint s = 0; s < self->n_slots; s++)
    n += self->slots[s].group != NULL && leads_unit (self, s);
  return MIN (TURN / MAX (n, 1), MAX_PITCH);
}

static int
compare_angles (gconstpointer a, gconstpointer b, gpointer data)
{
  const MvSlot *slots = data;
  double x = mv_angle_wrap (slots[*(const guint *) a].angle);
  double y = mv_angle_wrap (slots[*(const guint *) b].angle);

  return (x > y) - (x < y);
}

/* Lists the placed slots of a group, or all for NULL, anticlockwise from their widest gap. */
static guint
list_round (const MvPlan *self, const char *group, guint *list, double *gap)
{
  guint sorted[MV_RING_MAX_BLOCKS] = { 0 }, n = 0, first = 0;

  for (guint s = 0; s < self->n_slots; s++)
    if ((group == NULL || self->slots[s].group == group) && !isnan (self->slots[s].angle))
      sorted[n++] = s;
  g_qsort_with_data (sorted, (int) n, sizeof *sorted, compare_angles, (gpointer) self->slots);
  *gap = 0;
  for (guint i = 0; i < n; i++) {
    double before = mv_angle_wrap (self->slots[sorted[i]].angle) + (i == 0 ? TURN : 0) -
                    mv_angle_wrap (self->slots[sorted[(i + n - 1) % n]].angle);

    if (before > *gap + 1e-6) {
      *gap = before;
      first = i;
    }
  }
  for (guint i = 0; i < n; i++)
    list[i] = sorted[(first + i) % n];
  return n;
}

double
mv_plan_get_arc (const MvPlan *self, const char *group, double *start)
{
  guint list[MV_RING_MAX_BLOCKS];
  double gap;
  guint n = list_round (self, group, list, &gap);

  *start = n > 0 ? mv_angle_wrap (self->slots[list[0]].angle) : 0;
  return n > 1 ? TURN - gap : 0;
}

void
mv_plan_space_group (MvPlan *self, const char *group, gboolean tight)
{
  guint list[MV_RING_MAX_BLOCKS];
  double gap, pitch = mv_plan_get_pitch (self);
  guint n = list_round (self, group, list, &gap);

  if (n < 2)
    return;

  double middle = self->slots[list[0]].angle + (TURN - gap) / 2;
  double step = tight ? pitch : MAX (pitch, (TURN - gap) / (n - 1));

  for (guint i = 0; i < n; i++)
    self->slots[list[i]].angle = mv_angle_wrap (middle + (i - (n - 1) / 2.0) * step);
}

static int
compare_units (gconstpointer a, gconstpointer b, gpointer unused)
{
  const Unit *x = a, *y = b;
  double difference = x->start + x->width / 2 - y->start - y->width / 2;

  return (difference > 0) - (difference < 0);
}

/* By the angle of their middles, which is in [0, 2π). */
static guint
list_units (const MvPlan *self, Unit *units)
{
  guint n = 0;

  for (guint s = 0; s < self->n_slots; s++) {
    const char *group = self->slots[s].group;
    Unit unit = { s, 1, self->slots[s].angle, 0 };

    if (!leads_unit (self, s))
      continue;
    if (group != NULL)
      unit.width = mv_plan_get_arc (self, group, &unit.start);
    for (guint other = s + 1; group != NULL && other < self->n_slots; other++)
      unit.size += self->slots[other].group == group;
    unit.start = mv_angle_wrap (unit.start + unit.width / 2) - unit.width / 2;
    units[n++] = unit;
  }
  g_qsort_with_data (units, (int) n, sizeof *units, compare_units, NULL);
  return n;
}

static void
turn_unit (MvPlan *self, const Unit *unit, double angle)
{
  const char *group = self->slots[unit->slot].group;

  for (guint s = unit->slot; s < self->n_slots; s++)
    if (s == unit->slot || (group != NULL && self->slots[s].group == group))
      self->slots[s].angle = mv_angle_wrap (self->slots[s].angle + angle);
}

void
mv_plan_space_evenly (MvPlan *self)
{
  Unit units[MV_RING_MAX_BLOCKS];
  double turns[MV_RING_MAX_BLOCKS], spare = TURN, at = 0, mean = 0;

  for (guint s = 0; s < self->n_slots; s++)
    if (self->slots[s].group != NULL && leads_unit (self, s))
      mv_plan_space_group (self, self->slots[s].group, TRUE);

  guint n = list_units (self, units);

  for (guint u = 0; u < n; u++)
    spare -= units[u].width;
  for (guint u = 0; u < n; u++) {
    turns[u] = at - units[u].start;
    mean += turns[u] / n;
    at += units[u].width + spare / n;
  }
  /* On the whole the ring does not turn. */
  for (guint u = 0; u < n; u++)
    turn_unit (self, &units[u], turns[u] - mean);
}

/* Whether any two blocks of a group are closer than the pitch. */
static gboolean
is_cramped (const MvPlan *self, const char *group, double pitch)
{
  guint list[MV_RING_MAX_BLOCKS];
  double gap;
  guint n = list_round (self, group, list, &gap);

  for (guint i = 1; i < n; i++)
    if (mv_angle_wrap (self->slots[list[i]].angle - self->slots[list[i - 1]].angle) < 0.99 * pitch)
      return TRUE;
  return FALSE;
}

void
mv_plan_separate (MvPlan *self)
{
  Unit units[MV_RING_MAX_BLOCKS];
  double turns[MV_RING_MAX_BLOCKS] = { 0 }, pitch = mv_plan_get_pitch (self), needed = 0;

  for (guint s = 0; s < self->n_slots; s++)
    if (self->slots[s].group && leads_unit (self, s) &&
        is_cramped (self, self->slots[s].group, pitch))
      mv_plan_space_group (self, self->slots[s].group, FALSE);

  guint n = list_units (self, units);
  double worst = n > 1;

  for (guint u = 0; u < n; u++)
    needed += units[u].width + pitch;
  for (guint sweep = 0; sweep < 5000 && worst > 1e-3 * pitch && needed < TURN + 1e-6; sweep++) {
    worst = 0;
    for (guint u = 0; u < n; u++) {
      guint v = (u + 1) % n;
      double overlap = units[u].start + turns[u] + units[u].width + pitch -
                       (units[v].start + turns[v] + (v == 0 ? TURN : 0));

      if (overlap > 1e-6) {
        turns[u] -= overlap * units[v].size / (units[u].size + units[v].size);
        turns[v] += overlap * units[u].size / (units[u].size + units[v].size);
        worst = MAX (worst, overlap);
      }
    }
  }
  for (guint u = 0; u < n; u++)
    turn_unit (self, &units[u], turns[u]);
  /* The groups are too wide to fit as they are, or the ring is full. */
  if (worst > 1e-3 * pitch)
    mv_plan_space_evenly (self);
}

void
mv_plan_place_new (MvPlan *self)
{
  guint list[MV_RING_MAX_BLOCKS], n_new = 0;
  double gap;

  for (guint s = 0; s < self->n_slots; s++)
    n_new += isnan (self->slots[s].angle) != 0;
  if (n_new == self->n_slots) {
    for (guint s = 0; s < n_new; s++)
      self->slots[s].angle = mv_angle_wrap (TURN / 4 - TURN * s / n_new);
    mv_plan_space_evenly (self);
    return;
  }
  for (guint s = 0; s < self->n_slots; s++) {
    MvSlot *slot = &self->slots[s];

    if (!isnan (slot->angle))
      continue;
    if (slot->group != NULL && list_round (self, slot->group, list, &gap) > 0)
      slot->angle = mv_angle_wrap (self->slots[list[0]].angle - mv_plan_get_pitch (self));
    else if (list_round (self, NULL, list, &gap) > 0)
      slot->angle = mv_angle_wrap (self->slots[list[0]].angle - gap / 2);
  }
  if (n_new > 0)
    mv_plan_separate (self);
}
