#include "io/tables/mv-separator.h"

#include "io/tables/mv-names.h"

#define SNIFFED_RECORDS 40

/* From 0 to 3: the share of records that split, the share that split alike, and a known header. */
static double
rate_separator (MvCsv *self, const char *start, char separator)
{
  guint widths[SNIFFED_RECORDS], n = 0, n_split = 0, n_alike = 0;
  gboolean header = FALSE;

  self->separator = separator;
  mv_csv_seek (self, start, 1);
  while (n < SNIFFED_RECORDS && mv_csv_next (self, NULL)) {
    if (n == 0) {
      g_auto (GStrv) names = mv_csv_dup_record (self);

      header = mv_names_are_header ((const char *const *) names, self->n_used);
      /* A list of names under the heading "name" has one column, whatever the names hold. */
      if (header && self->n_fields == 1 && strpbrk (names[0], "\t;,|") == NULL)
        return separator == '\t' ? 4 : 0;
      header &= self->n_fields > 1;
    }
    widths[n++] = self->n_fields;
  }
  for (guint i = 0; i < n; i++) {
    guint same = 0;

    for (guint k = 0; k < n && widths[i] > 1; k++)
      same += widths[k] == widths[i];
    n_split += widths[i] > 1;
    n_alike = MAX (n_alike, same);
  }
  return (double) (n_split + n_alike) / MAX (n, 1) + header;
}

static gboolean
ends_in_dictionary (const MvCsv *self)
{
  return self->n_fields == 3 && self->fields[2].start[0] == '{' &&
         memchr (self->fields[0].start, ',', self->fields[0].length) == NULL;
}

char
mv_separator_guess (MvCsv *self, const char *start)
{
  char best = ',';
  double best_rate = 0;

  for (const char *separator = "\t;,| "; *separator != '\0'; separator++) {
    double rate = rate_separator (self, start, *separator);

    /* Spaces stand inside the values of any table, so they come last. */
    if (*separator == ' ' ? rate > 1 && (best_rate < 1 || ends_in_dictionary (self))
                          : rate > best_rate) {
      best = *separator;
      best_rate = rate;
    }
  }
  return best;
}
