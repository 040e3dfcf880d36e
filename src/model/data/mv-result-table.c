#include "model/data/mv-result-table.h"

#include <float.h>
#include <glib/gi18n.h>
#include <math.h>

MvResultTable *
mv_result_table_new (const char *headings)
{
  MvResultTable *self = g_new0 (MvResultTable, 1);
  GStrv names = g_strsplit (headings, ",", -1);

  *self = (MvResultTable){ g_strv_length (names), names,
                           g_array_new (FALSE, FALSE, sizeof (MvResultCell)), g_string_new (NULL),
                           g_string_chunk_new (4096) };
  return self;
}

MvResultTable *
mv_result_table_new_figures (const MvFigure *figures, guint n_figures)
{
  MvResultTable *self = mv_result_table_new ("figure,value");

  for (guint i = 0; i < n_figures; i++) {
    mv_result_table_add_text (self, figures[i].name);
    mv_result_table_add_number (self, figures[i].value);
  }
  return self;
}

void
mv_result_table_free (MvResultTable *self)
{
  g_strfreev (self->headings);
  g_array_unref (self->cells);
  g_string_free (self->report, TRUE);
  g_string_chunk_free (self->texts);
  g_free (self);
}

void
mv_result_table_add_text (MvResultTable *self, const char *text)
{
  g_array_append_vals (self->cells, &(MvResultCell){ g_string_chunk_insert (self->texts, text) },
                       1);
}

void
mv_result_table_add_number (MvResultTable *self, double number)
{
  g_array_append_vals (self->cells, &(MvResultCell){ .number = number }, 1);
}

void
mv_result_table_add_probability (MvResultTable *self, double p, double log_p)
{
  if (p >= DBL_MIN || !isfinite (log_p)) {
    mv_result_table_add_number (self, p);
    return;
  }

  double exponent = floor (log_p / G_LN10);
  char mantissa[G_ASCII_DTOSTR_BUF_SIZE];
  g_autofree char *text = g_strdup_printf (
      "%se%" G_GINT64_FORMAT,
      g_ascii_formatd (mantissa, sizeof mantissa, "%.8g", exp (log_p - exponent * G_LN10)),
      (gint64) exponent);

  mv_result_table_add_text (self, text);
}

void
mv_result_table_warn (MvResultTable *self, const char *format, ...)
{
  va_list args;

  va_start (args, format);

  g_autofree char *warning = g_strdup_vprintf (format, args);

  va_end (args);
  g_string_append_printf (self->report, _ ("mvnet-cli: warning: %s\n"), warning);
}
