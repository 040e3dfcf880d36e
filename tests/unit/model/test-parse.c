#include "model/util/mv-parse.h"
#include "model/util/mv-text.h"

#include <math.h>

static void
test_numbers (void)
{
  /* The value in each style; NaN where it is no number. */
  static const struct {
    const char *text;
    double values[3];
  } cases[] = {
    { " -12 ", { -12, -12, -12 } },
    { "1.234", { 1.234, 1.234, 1234 } },
    { "1,234", { NAN, 1234, 1.234 } },
    { "0,234", { NAN, NAN, 0.234 } },
    { "1,234,567.5", { NAN, 1234567.5, NAN } },
    { "1.234.567,5", { NAN, NAN, 1234567.5 } },
    { "1\u00a0234,5", { NAN, NAN, 1234.5 } },
    { "1,23,4", { NAN, NAN, NAN } },
    { "−１.５", { -1.5, -1.5, NAN } },
    { "0x1p4", { 16, 16, 16 } },
    { "0x10", { NAN, NAN, NAN } },
    { "1e999", { NAN, NAN, NAN } },
    { "3 4", { NAN, NAN, NAN } },
    { "", { NAN, NAN, NAN } },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++) {
    for (MvNumberStyle style = 0; style < 3; style++) {
      double value, expected = cases[i].values[style];

      if (mv_parse_number (cases[i].text, style, &value) ? value != expected : !isnan (expected))
        g_test_fail_printf ("“%s” in style %d", cases[i].text, style);
    }
  }
}

static void
test_dates (void)
{
  /* Unix time 10^9 fell on 9 September 2001 at 01:46:40 UTC. */
  static const char *const same[] = { "2001-09-09T01:46:40Z", "2001/9/9 1:46:40",
                                      "9.9.2001 01:46:40 UTC", "Sep 9, 2001 1:46:40 AM",
                                      "2001-09-08T20:16:40-05:30" };
  static const char *const wrong[] = { "2001-02-29", "2001-13-01",       "1.2.3",
                                       "2001",       "2001-09-09 25:00", "2001-09-09 or so",
                                       "1 2 2001",   "0000-01-01" };
  double value;

  for (guint i = 0; i < G_N_ELEMENTS (same); i++) {
    g_assert_true (mv_parse_date (same[i], FALSE, &value));
    g_assert_cmpfloat (value, ==, 1e9);
  }
  for (guint i = 0; i < G_N_ELEMENTS (wrong); i++)
    g_assert_false (mv_parse_date (wrong[i], TRUE, &value));
  g_assert_true (mv_parse_date ("2/1/1970", TRUE, &value) && value == 86400);
  g_assert_true (mv_parse_date ("2/1/1970", FALSE, &value) && value == 31 * 86400);
}

static void
test_written_values_read_back (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (1);
  g_autoptr (GString) text = g_string_new (NULL);

  for (guint i = 0; i < 5000; i++) {
    double number =
        ldexp (g_rand_double_range (random, -1, 1), g_rand_int_range (random, -1000, 1000));
    double seconds = floor (g_rand_double_range (random, -6e10, 2e11)), value;

    mv_text_append_number (g_string_truncate (text, 0), number);
    g_assert_true (mv_parse_number (text->str, MV_NUMBER_PLAIN, &value) && value == number);
    mv_text_append_date (g_string_truncate (text, 0), seconds);
    g_assert_true (mv_parse_date (text->str, TRUE, &value) && value == seconds);
  }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/parse/numbers", test_numbers);
  g_test_add_func ("/parse/dates", test_dates);
  g_test_add_func ("/parse/written-values-read-back", test_written_values_read_back);
  return g_test_run ();
}
