#include "io/papers/mv-papers.h"

#include <glib/gi18n.h>

MvOwner
mv_papers_add (MvPapers *self, const char *id, guint line)
{
  const MvDictionary *ids = self->builder->pending->ids;
  char number[16];

  if (id != NULL && mv_dictionary_find (ids, id) != MV_NONE) {
    mv_tally_add (&self->repeated, line);
    return (MvOwner){ MV_DOMAIN_NODES, MV_NONE, line };
  }
  for (guint n = mv_dictionary_size (ids) + 1; id == NULL || *id == '\0'; n++) {
    g_snprintf (number, sizeof number, "%u", n);
    id = mv_dictionary_find (ids, number) == MV_NONE ? number : NULL;
  }
  return mv_builder_add_node (self->builder, id, line);
}

static void
set_as (const MvPapers *self, MvOwner paper, const char *name, const char *text, MvKind kind)
{
  MvCells *cells = text && *text ? mv_builder_set (self->builder, paper, name, text) : NULL;

  if (cells != NULL)
    cells->kind = kind;
}

void
mv_papers_set (const MvPapers *self, MvOwner paper, const char *name, const char *text)
{
  set_as (self, paper, name, text, MV_N_KINDS);
}

void
mv_papers_set_text (const MvPapers *self, MvOwner paper, const char *name, const char *text)
{
  set_as (self, paper, name, text, MV_KIND_TEXT);
}

/* Of a reference that it could not parse, Scopus gives only the year: "(2014)". */
static gboolean
is_placeholder (const char *item)
{
  static const char *const placeholders[] = {
    "[No author name available]",
    "[No author id available]",
    "[No title captured]",
    "[Anonymous]",
    "[ANONYMOUS]",
    "None",
    NULL,
  };

  return g_strv_contains (placeholders, item) ||
         (*item == '(' && strspn (item + 1, "0123456789") == 4 && g_str_equal (item + 5, ")"));
}

void
mv_papers_set_tags (MvPapers *self, MvOwner paper, const char *name, const char *text,
                    const char *separator)
{
  g_auto (GStrv) items = g_strsplit (text, separator, -1);
  g_autoptr (GString) tags = g_string_new (NULL);
  gboolean has_placeholder = FALSE;

  for (char **item = items; *item != NULL; item++) {
    g_strdelimit (g_strstrip (*item), ";", ',');
    if (is_placeholder (*item))
      has_placeholder = TRUE;
    else if (**item != '\0')
      g_string_append_printf (tags, tags->len > 0 ? ";%s" : "%s", *item);
  }
  if (has_placeholder)
    mv_tally_add (&self->placeholders, paper.line);
  set_as (self, paper, name, tags->str, MV_KIND_TAGS);
}

gboolean
mv_papers_finish (const MvPapers *self, GError **error)
{
  MvBuilder *builder = self->builder;

  mv_tally_report (&self->repeated, builder->pending->warnings, builder->file,
                   _ ("Skipped, because the same paper was read before"));
  mv_tally_report (&self->placeholders, builder->pending->warnings, builder->file,
                   _ ("A placeholder such as “[Anonymous]” was read as a missing value"));
  return mv_builder_finish (builder, error);
}
