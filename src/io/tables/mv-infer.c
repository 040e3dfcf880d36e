#include "io/tables/mv-infer.h"

#include "io/source/mv-input-error.h"
#include "io/tables/mv-levels.h"
#include "io/tables/mv-names.h"
#include "io/tables/mv-numeric.h"
#include "io/tables/mv-verbatim.h"
#include "model/util/mv-parse.h"

#include <glib/gi18n.h>

/* R, pandas and databases write these for a missing category. Where other levels are codes in
 * capitals, NA is one too: Namibia, or North America. */
static void
drop_markers (const MvCells *cells, guint32 *counts, GPtrArray *warnings)
{
  static const char *const markers[] = { "NA",  "N/A", "n/a",  "#N/A", "<NA>",
                                         "NaN", "nan", "NULL", "\\N" };
  gboolean has_codes = FALSE;

  for (guint code = 1; code < mv_dictionary_size (cells->texts); code++) {
    const char *text = mv_dictionary_get (cells->texts, code);

    has_codes |= g_ascii_isupper (text[0]) && g_ascii_isupper (text[1]) && strlen (text) <= 4 &&
                 !mv_parse_is_missing (text);
  }
  for (guint i = has_codes; i < G_N_ELEMENTS (markers); i++) {
    guint code = mv_dictionary_find (cells->texts, markers[i]);

    if (code == MV_NONE || counts[code] == 0)
      continue;
    counts[code] = 0;
    mv_input_warning (warnings, cells->file, g_array_index (cells->lines, guint32, code),
                      _ ("In the column “%s”, “%s” was read as a missing value"), cells->name,
                      markers[i]);
  }
}

/* A category's values are short, and they recur unless the table is tiny. */
static MvKind
choose_coded_kind (const MvCells *cells, const guint32 *counts)
{
  gsize n_levels = 0, n_values = 0, length = 0;

  for (guint code = 1; code < mv_dictionary_size (cells->texts); code++) {
    if (counts[code] > 0) {
      n_levels++;
      n_values += counts[code];
      length += strlen (mv_dictionary_get (cells->texts, code));
    }
  }
  if (n_levels == n_values)
    return n_levels > 0 && n_levels <= 4 && length <= 16 * n_levels ? MV_KIND_CATEGORY
                                                                    : MV_KIND_TEXT;
  return (n_levels <= 12 || 2 * n_levels <= n_values) && length <= 80 * n_levels ? MV_KIND_CATEGORY
                                                                                 : MV_KIND_TEXT;
}

static void
warn_of_misfit (const MvCells *cells, const MvMisfit *misfit, GPtrArray *warnings)
{
  const char *text = mv_dictionary_get (cells->texts, misfit->code);
  g_autofree char *excerpt = mv_input_excerpt (text);

  /* Postcodes with leading zeros are meant to be text. */
  if (misfit->n_unfit > 0 && misfit->n_fitting >= 2 * misfit->n_unfit &&
      text[strspn (text, "0123456789")] != '\0')
    mv_input_warning (warnings, cells->file, g_array_index (cells->lines, guint32, misfit->code),
                      _ ("The column “%s” was kept as text, because “%s” is not a number or a "
                         "date like its other values"),
                      cells->name, excerpt);
}

/* Two declared levels for yes and no make a binary column, unless they are classes. */
static gboolean
declares_yes_and_no (const MvCells *cells)
{
  static const char *const pairs[][2] = {
    { "0", "1" }, { "false", "true" }, { "no", "yes" }, { "f", "t" }, { "n", "y" },
  };

  if (mv_dictionary_size (cells->texts) != 3 ||
      mv_name_is (cells->name, "class classification label cluster community"))
    return FALSE;
  for (guint i = 0; i < G_N_ELEMENTS (pairs); i++)
    for (guint no = 1; no <= 2; no++)
      if (mv_parse_is_one_of (mv_dictionary_get (cells->texts, no), pairs[i][0]) &&
          mv_parse_is_one_of (mv_dictionary_get (cells->texts, 3 - no), pairs[i][1]))
        return TRUE;
  return FALSE;
}

static gboolean
holds_only_lists (const MvCells *cells)
{
  for (guint code = 1; code < mv_dictionary_size (cells->texts); code++) {
    const char *text = mv_dictionary_get (cells->texts, code);

    if (*text != '[' || !g_str_has_suffix (text, "]"))
      return FALSE;
  }
  return TRUE;
}

MvColumn *
mv_infer_column (const MvCells *cells, guint n_rows, MvRole role, GPtrArray *warnings)
{
  g_autofree guint32 *counts = mv_cells_dup_counts (cells, n_rows);
  MvMisfit misfit = { 0 };

  if (cells->type == MV_CELLS_LEVELS)
    return mv_infer_column_as (cells, n_rows,
                               declares_yes_and_no (cells) ? MV_KIND_BINARY : MV_KIND_CATEGORY,
                               role, warnings, NULL);

  gboolean keeps_text = cells->verbatim && cells->type == MV_CELLS_ANY &&
                        role == MV_ROLE_ATTRIBUTE &&
                        mv_verbatim_keeps_text (cells, counts, warnings);
  MvColumn *column =
      cells->type == MV_CELLS_WORDS || keeps_text
          ? NULL
          : mv_numeric_read (cells, counts, n_rows, MV_N_KINDS, role, warnings, &misfit);

  if (column == NULL && cells->type == MV_CELLS_NUMBERS)
    column = mv_numeric_read (cells, counts, n_rows, MV_KIND_NUMBER, role, warnings, &misfit);
  if (column != NULL)
    return column;
  warn_of_misfit (cells, &misfit, warnings);
  if (!cells->literal && cells->type != MV_CELLS_WORDS)
    drop_markers (cells, counts, warnings);

  char separator =
      role == MV_ROLE_ATTRIBUTE ? mv_levels_find_separator (cells, counts, FALSE) : '\0';

  if (separator != '\0')
    return mv_levels_read_tags (cells, counts, n_rows, separator, role);
  return mv_levels_read (cells, counts, n_rows, choose_coded_kind (cells, counts), role);
}

MvColumn *
mv_infer_column_as (const MvCells *cells, guint n_rows, MvKind kind, MvRole role,
                    GPtrArray *warnings, GError **error)
{
  g_autofree guint32 *counts = mv_cells_dup_counts (cells, n_rows);
  MvMisfit misfit;

  if (kind == MV_KIND_CATEGORY || kind == MV_KIND_TEXT)
    return mv_levels_read (cells, counts, n_rows, kind, role);
  if (kind == MV_KIND_TAGS) {
    /* A file that declares tags is one of ours, which joins them with semicolons. */
    char separator = cells->kind == MV_KIND_TAGS && !cells->any_separator ? ';'
                     : holds_only_lists (cells)                           ? ','
                                                : mv_levels_find_separator (cells, counts, TRUE);

    return mv_levels_read_tags (cells, counts, n_rows, separator ? separator : ';', role);
  }

  MvColumn *column = mv_numeric_read (cells, counts, n_rows, kind, role, warnings, &misfit);

  if (column == NULL) {
    g_autofree char *excerpt = mv_input_excerpt (mv_dictionary_get (cells->texts, misfit.code));

    mv_input_error (error, cells->file, g_array_index (cells->lines, guint32, misfit.code),
                    kind == MV_KIND_DATE ? _ ("“%s” in the column “%s” is not a date")
                    : kind == MV_KIND_BINARY ? _ ("“%s” in the column “%s” is neither yes nor no")
                                             : _ ("“%s” in the column “%s” is not a number"),
                    excerpt, cells->name);
  }
  return column;
}
