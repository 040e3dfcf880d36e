/* NetDraw's VNA: sections of node and tie data, and of the properties that draw them. */
#include "io/graphs/mv-graph-readers.h"

#include "io/graphs/mv-builder.h"
#include "io/graphs/mv-scanner.h"
#include "io/source/mv-limits.h"
#include "io/source/mv-sniff.h"
#include "model/util/mv-parse.h"

#include <glib/gi18n.h>

typedef struct {
  MvScanner *scanner;
  MvBuilder *builder;
  GPtrArray *headings, *values;
  gboolean of_ties, of_properties;
  GHashTable *ties; /* the row of the first tie of each pair; MV_NONE if it was skipped */
  MvTally zeros, short_rows;
} Reader;

static gboolean
at_section (const MvScanner *scanner)
{
  return *scanner->next == '*' &&
         mv_sniff_starts_like (scanner->next, "\\*\\s*(node|tie)\\s+(data|properties)");
}

static void
read_words (MvScanner *scanner, GPtrArray *words)
{
  g_ptr_array_set_size (words, 0);
  while (mv_scanner_next_in_line (scanner) &&
         mv_limit_check (MV_LIMIT_COLUMNS, words->len, scanner->source->name, scanner->line,
                         scanner->error))
    g_ptr_array_add (words, g_strdup (scanner->word->str));
}

static void
set_property (MvBuilder *builder, MvOwner owner, const char *heading, const char *text)
{
  g_autofree char *name = g_ascii_strdown (heading, -1);
  guint64 bgr;

  if (mv_parse_is_one_of (name, "shortlabel labeltext")) {
    mv_builder_set_own (builder, owner, "label", text);
  } else if (g_str_equal (name, "y")) {
    mv_builder_draw_number (builder, owner, "y", -mv_number_or_nan (text));
  } else if (g_str_equal (name, "color") &&
             g_ascii_string_to_unsigned (text, 10, 0, 0xffffff, &bgr, NULL)) {
    g_autofree char *hex = g_strdup_printf ("#%02x%02x%02x", (guint) bgr & 255,
                                            (guint) bgr >> 8 & 255, (guint) bgr >> 16);

    mv_builder_draw (builder, owner, "color", hex);
  } else {
    mv_builder_draw (builder, owner,
                     owner.domain == MV_DOMAIN_EDGES && g_str_equal (name, "size") ? "width" : name,
                     text);
  }
}

/* Each column of tie data is a relation, in which 0 is no tie. */
static gboolean
has_only_zeros (const GPtrArray *values)
{
  for (guint i = 2; i < values->len; i++)
    if (mv_number_or_nan (values->pdata[i]) != 0)
      return FALSE;
  return values->len > 2;
}

static MvOwner
find_tie (Reader *self, guint line)
{
  const char *source = self->values->pdata[0],
             *target = self->values->len > 1 ? self->values->pdata[1] : "";
  g_autofree char *pair = g_strconcat (source, "\n", target, NULL);
  MvOwner owner = { MV_DOMAIN_EDGES, MV_NONE, line };
  gpointer row;
  gboolean known = g_hash_table_lookup_extended (self->ties, pair, NULL, &row);

  if (self->of_properties && known)
    return (MvOwner){ MV_DOMAIN_EDGES, GPOINTER_TO_UINT (row), line };
  if (!self->of_properties && has_only_zeros (self->values)) {
    mv_tally_add (&self->zeros, line);
    mv_dictionary_add (self->builder->pending->ends, source);
    mv_dictionary_add (self->builder->pending->ends, target);
  } else {
    owner = mv_builder_add_edge (self->builder, source, target, TRUE, line);
  }
  if (!known)
    g_hash_table_insert (self->ties, g_steal_pointer (&pair), GUINT_TO_POINTER (owner.row));
  return owner;
}

static void
read_row (Reader *self)
{
  MvBuilder *builder = self->builder;
  const GPtrArray *values = self->values;
  guint line = self->scanner->line;

  read_words (self->scanner, self->values);
  if (values->len > self->headings->len)
    mv_scanner_fail (self->scanner, _ ("The line has more values than its header declares"));
  if (*builder->error != NULL)
    return;
  if (values->len < self->headings->len)
    mv_tally_add (&self->short_rows, line);

  MvOwner owner = { MV_DOMAIN_NODES, mv_dictionary_find (builder->pending->ids, values->pdata[0]),
                    line };

  if (self->of_ties)
    owner = find_tie (self, line);
  else if (owner.row == MV_NONE || !self->of_properties)
    owner = mv_builder_add_node (builder, values->pdata[0], line);
  for (guint i = self->of_ties ? 2 : 1; i < values->len; i++)
    if (self->of_properties)
      set_property (builder, owner, self->headings->pdata[i], values->pdata[i]);
    else
      mv_builder_set (builder, owner, self->headings->pdata[i], values->pdata[i]);
}

gboolean
mv_vna_read (MvPendingNetwork *pending, const MvSource *source, MvProgress *progress,
             GError **error)
{
  GError *cause = NULL;
  g_autoptr (MvBuilder) builder = mv_builder_new (pending, source->name, &cause);
  g_auto (MvScanner) scanner = mv_scanner_start (source, ",", progress, &cause);
  g_autoptr (GPtrArray) headings = g_ptr_array_new_with_free_func (g_free),
                        values = g_ptr_array_new_with_free_func (g_free);
  g_autoptr (GHashTable) ties = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  Reader self = { &scanner, builder, headings, values, .ties = ties };

  mv_scanner_skip_to (&scanner, mv_sniff_skip_comments (source->text));
  while (mv_scanner_find_word (&scanner)) {
    if (at_section (&scanner)) {
      self.of_ties = mv_sniff_starts_like (scanner.next, "\\*\\s*tie");
      self.of_properties = mv_sniff_starts_like (scanner.next, "\\*\\s*\\w+\\s+properties");
      g_ptr_array_set_size (headings, 0);
      mv_scanner_skip_line (&scanner);
    } else if (headings->len == 0) {
      read_words (&scanner, headings);
    } else {
      read_row (&self);
    }
  }
  mv_tally_report (&self.zeros, pending->warnings, source->name,
                   _ ("Skipped, because a value of 0 is no tie"));
  mv_tally_report (&self.short_rows, pending->warnings, source->name,
                   _ ("The line is short, so its last values are missing"));
  return mv_builder_finish (builder, error);
}
