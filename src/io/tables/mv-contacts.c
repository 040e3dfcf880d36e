#include "io/tables/mv-contacts.h"

#include "io/mv-rivals.h"
#include "io/source/mv-input-error.h"
#include "io/tables/mv-names.h"
#include "io/tables/mv-table-profile.h"

#include <glib/gi18n.h>

/* SocioPatterns' sensors report every 20 seconds. */
#define SENSOR_STEP 20

static gboolean
has_pair_both_ways (const MvTableProfile *profile)
{
  g_autoptr (MvDictionary) pairs = mv_dictionary_new ();

  for (guint row = 0; row < profile->n_sampled; row++) {
    const char *a = mv_table_profile_get_text (profile, 1, row),
               *b = mv_table_profile_get_text (profile, 2, row);
    g_autofree char *forth = g_strjoin ("\n", a, b, NULL), *back = g_strjoin ("\n", b, a, NULL);

    if (mv_dictionary_find (pairs, back) != MV_NONE)
      return TRUE;
    mv_dictionary_add (pairs, forth);
  }
  return FALSE;
}

static void
name_time (MvRawTable *raw, guint column)
{
  /* An option that names the column must still find it. */
  if (raw->header != NULL || mv_raw_table_find_chosen (raw, MV_ASK_WEIGHT, FALSE) == column ||
      mv_import_options_peek (raw->import_options, MV_ASK_KIND, raw->file,
                              raw->columns[column]->name) != NULL)
    return;
  g_free (raw->columns[column]->name);
  raw->columns[column]->name = g_strdup ("time");
}

static void
recognise_time_first (MvRawTable *raw, const MvTableProfile *profile, GPtrArray *warnings)
{
  gboolean anonymous =
      raw->header == NULL || (mv_name_is (raw->header[1], "i") && mv_name_is (raw->header[2], "j"));

  if (!anonymous ||
      !(mv_table_profile_is_time (profile, 0) ||
        (mv_table_profile_rises (profile, 0) && !mv_table_profile_is_unique (profile, 0))))
    return;
  name_time (raw, 0);
  if (mv_import_options_peek (raw->import_options, MV_ASK_DIRECTION, raw->file, NULL) != NULL ||
      (mv_table_profile_get_step (profile, 0) != SENSOR_STEP && has_pair_both_ways (profile)))
    return;

  g_autofree char *option = mv_rivals_spell_option (MV_ASK_DIRECTION, raw->file, "directed");

  raw->undirected = TRUE;
  mv_input_warning (warnings, raw->file, 0,
                    _ ("Read as undirected contacts, with their time in the first column. %s gives "
                       "them a direction"),
                    option);
}

void
mv_contacts_recognise (MvRawTable *raw, const guint *ends, GPtrArray *warnings)
{
  g_autoptr (MvTableProfile) profile = mv_table_profile_new (raw);

  if (ends[0] == 1 && ends[1] == 2) {
    recognise_time_first (raw, profile, warnings);
  } else if (raw->header == NULL && raw->n_columns == 3 && MAX (ends[0], ends[1]) == 1 &&
             raw->n_rows > 2 && mv_raw_table_find_chosen (raw, MV_ASK_WEIGHT, FALSE) == MV_NONE &&
             mv_value_set_holds_timestamps (mv_table_profile_get_values (profile, 2))) {
    g_autofree char *option =
        mv_rivals_spell_option (MV_ASK_WEIGHT, raw->file, raw->columns[2]->name);

    name_time (raw, 2);
    mv_input_warning (warnings, raw->file, 0,
                      _ ("The third column was read as a time. %s makes it the weight"), option);
  }
}
