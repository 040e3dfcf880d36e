#include "layout/ring/mv-ring-plan.h"

#include "layout/ring/mv-ring-affinity.h"
#include "layout/ring/mv-ring-spacing.h"
#include "model/util/mv-sort.h"
#include "model/util/mv-text.h"

#include <math.h>

/* Reads up to one of `stops`. A % that starts no escape stands for itself. */
static char *
read_name (const char **at, const char *stops)
{
  const char *start = *at;

  *at += strcspn (start, stops);

  char *name = g_uri_unescape_segment (start, *at, NULL);

  if (name != NULL && g_utf8_validate (name, -1, NULL))
    return name;
  g_free (name);
  return g_strndup (start, *at - start);
}

const MvColumn *
mv_plan_find_column (const MvTable *columns, const char *entry)
{
  const char *at = entry + (*entry == '-');
  g_autofree char *name = read_name (&at, "=@#");
  const MvColumn *plain = mv_table_find (columns, entry);

  return plain ? plain : mv_table_find (columns, name);
}

static gboolean
parse_entry (MvPlan *self, const char *entry, MvSlot *slot)
{
  const MvColumn *column = mv_plan_find_column (self->network->nodes, entry);
  const char *at = entry + strcspn (entry, "=@#");

  *slot = (MvSlot){ { column, MV_NONE }, NAN };
  if (column == NULL || column->kind == MV_KIND_TEXT)
    return FALSE;
  if (g_str_equal (entry, column->name))
    return TRUE;
  slot->off = *entry == '-';
  if (*at == '=') {
    at++;

    g_autofree char *level = read_name (&at, "@#");

    slot->attribute.level = mv_column_find_level (column, level);
    if (slot->attribute.level == MV_NONE)
      return FALSE;
  }
  if (*at == '@') {
    char *end;
    double degrees = g_ascii_strtod (at + 1, &end);

    if (end == at + 1 || !isfinite (degrees))
      return FALSE;
    slot->angle = mv_angle_wrap (fmod (degrees, 360) * G_PI / 180);
    at = end;
  }
  if (*at == '#') {
    at++;

    g_autofree char *group = read_name (&at, "");

    slot->group = *group ? mv_plan_intern (self, group) : NULL;
  }
  return *at == '\0';
}

static void
add_one (MvPlan *self, MvSlot slot)
{
  for (guint s = 0; s < self->n_slots; s++)
    if (self->slots[s].attribute.column == slot.attribute.column &&
        self->slots[s].attribute.level == slot.attribute.level)
      return;
  if (self->n_slots < MV_RING_MAX_BLOCKS)
    self->slots[self->n_slots++] = slot;
}

static gboolean
stands_for_levels (MvAttribute attribute)
{
  return attribute.level == MV_NONE && !mv_column_is_numeric (attribute.column);
}

void
mv_plan_add (MvPlan *self, MvSlot slot)
{
  const MvColumn *column = slot.attribute.column;

  if (column->kind == MV_KIND_TEXT)
    return;
  if (!stands_for_levels (slot.attribute)) {
    add_one (self, slot);
    return;
  }

  g_autofree guint32 *levels = mv_order_new (column->n_levels);

  mv_sort_by_size (levels, column->n_levels, column->level_counts);
  slot.angle = NAN;
  for (guint i = 0; i < MIN (column->n_levels, MV_PLAN_USUAL_SIZE); i++) {
    slot.attribute.level = levels[i];
    add_one (self, slot);
  }
}

MvPlan *
mv_plan_new (const MvNetwork *network, const char *const *entries)
{
  MvPlan *self = g_new0 (MvPlan, 1);
  gboolean has_angles = FALSE, has_own_order = TRUE;

  self->network = mv_network_ref (network);
  self->unknown = g_ptr_array_new_with_free_func (g_free);
  self->names = g_string_chunk_new (256);
  for (; entries != NULL && *entries != NULL; entries++) {
    MvSlot slot;

    if (parse_entry (self, *entries, &slot)) {
      mv_plan_add (self, slot);
      has_own_order &= !stands_for_levels (slot.attribute);
      has_angles |= !isnan (slot.angle);
    } else if (**entries != '\0') {
      g_ptr_array_add (self->unknown, g_strdup (*entries));
    }
  }
  if (has_angles || has_own_order)
    mv_plan_place_new (self);
  else
    mv_plan_order (self);
  return self;
}

char **
mv_plan_dup_entries (const MvPlan *self)
{
  char **entries = g_new0 (char *, self->n_slots + self->unknown->len + 1);

  for (guint s = 0; s < self->n_slots; s++) {
    const MvSlot *slot = &self->slots[s];
    GString *entry = g_string_new (slot->off ? "-" : "");

    mv_text_append_escaped (entry, slot->attribute.column->name);
    if (slot->attribute.level != MV_NONE)
      mv_text_append_escaped (g_string_append_c (entry, '='),
                              slot->attribute.column->levels[slot->attribute.level]);
    mv_text_append_number (g_string_append_c (entry, '@'),
                           fmod (round (mv_angle_wrap (slot->angle) * 180 / G_PI * 1e6), 360e6) /
                               1e6);
    if (slot->group != NULL)
      mv_text_append_escaped (g_string_append_c (entry, '#'), slot->group);
    entries[s] = g_string_free (entry, FALSE);
  }
  for (guint i = 0; i < self->unknown->len; i++)
    entries[self->n_slots + i] = g_strdup (self->unknown->pdata[i]);
  return entries;
}

void
mv_plan_free (MvPlan *self)
{
  mv_network_unref (self->network);
  g_ptr_array_unref (self->unknown);
  g_string_chunk_free (self->names);
  g_free (self);
}

const char *
mv_plan_intern (MvPlan *self, const char *name)
{
  return g_string_chunk_insert_const (self->names, name);
}

const char *
mv_plan_new_group (MvPlan *self, const char *name)
{
  for (guint number = 1;; number++) {
    g_autofree char *text = number > 1 ? g_strdup_printf ("%s %u", name, number) : g_strdup (name);
    const char *group = mv_plan_intern (self, text);
    guint s = 0;

    while (s < self->n_slots && self->slots[s].group != group)
      s++;
    if (s == self->n_slots)
      return group;
  }
}
