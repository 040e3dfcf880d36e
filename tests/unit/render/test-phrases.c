/* Names written from right to left within our sentences, as Pango lays them out. */
#include "model/util/mv-text.h"
#include "render/paint/mv-pen.h"

#include <string.h>

#define HEBREW "שנה"
#define ARABIC "علوم"

/* Whether the words, which are given with spaces between, are seen in that order from the left. */
static gboolean
reads_as (const char *text, const char *order)
{
  MvTheme theme = mv_theme_make (FALSE, FALSE, "Sans", 12);
  g_auto (MvPen) pen = mv_pen_make (NULL, &theme);
  g_auto (GStrv) words = g_strsplit (order, " ", -1);
  int last = -1;

  mv_pen_measure (&pen, text, MV_TEXT_PLAIN, 5000);
  for (guint i = 0; words[i] != NULL; i++) {
    PangoRectangle place;

    pango_layout_index_to_pos (pen.layout, (int) (strstr (text, words[i]) - text), &place);
    if (place.x <= last)
      return FALSE;
    last = place.x;
  }
  return TRUE;
}

static void
test_order (void)
{
  g_autofree char *range = mv_text_phrase ("%u  %s, %s to %s", 3, HEBREW, "1990", "2004");
  g_autofree char *part =
      mv_text_phrase ("“%s” more often (%s against %.0f%%)", ARABIC, "61*", 22.0);
  g_autofree char *whole = mv_text_phrase ("The %s nodes have %s.", "75", part);

  g_assert_false (reads_as ("3  " HEBREW ", 1990 to 2004", "3 " HEBREW " 1990 to 2004"));
  g_assert_true (reads_as (range, "3 " HEBREW " 1990 to 2004"));
  g_assert_true (reads_as (whole, "The 75 have " ARABIC " more 61 * against 22 %"));
}

static void
test_other_scripts_get_no_marks (void)
{
  g_autofree char *text = mv_text_phrase ("%s: %s, 5%%s", "東京", "Zoë");

  g_assert_cmpstr (text, ==, "東京: Zoë, 5%s");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/phrases/order", test_order);
  g_test_add_func ("/phrases/other-scripts", test_other_scripts_get_no_marks);
  return g_test_run ();
}
