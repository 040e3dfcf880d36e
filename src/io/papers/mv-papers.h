/* Adds papers as nodes, whichever database they were exported from. */
#pragma once
#include "io/graphs/mv-builder.h"

typedef struct {
  MvBuilder *builder;
  MvTally repeated, placeholders; /* private */
} MvPapers;

/* A paper without an `id` is numbered. One that was read before, as from an overlapping export, is
 * skipped with a warning. */
MvOwner mv_papers_add (MvPapers *self, const char *id, guint line);

/* A value whose kind is inferred; and prose, which is never split into tags. */
void mv_papers_set (const MvPapers *self, MvOwner paper, const char *name, const char *text);
void mv_papers_set_text (const MvPapers *self, MvOwner paper, const char *name, const char *text);

/* The items between the separators as tags. A semicolon inside one becomes a comma. What stands for
 * an unknown author or reference is left out with a warning, since it would link unrelated papers.
 */
void mv_papers_set_tags (MvPapers *self, MvOwner paper, const char *name, const char *text,
                         const char *separator);

/* As mv_builder_finish(). */
gboolean mv_papers_finish (const MvPapers *self, GError **error);
