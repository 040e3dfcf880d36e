/* The named values of one node or edge in GML or JSON, where its id may come last. */
#pragma once
#include "io/graphs/mv-builder.h"

typedef struct {
  char *name;
  GString *text;
  gboolean is_list;    /* its items are joined by semicolons */
  gboolean is_number;  /* it stands without quotes */
  gboolean is_string;  /* it stands in quotes */
  gboolean is_wrapped; /* it stands in a JSON object such as "data", among the user's own fields */
  gboolean taken;
} MvRecordField;

typedef GArray MvRecord;

MvRecord *mv_record_new (void);

/* The result lasts until the next field is added. */
MvRecordField *mv_record_add (MvRecord *self, const char *name, const char *text);

/* The field with the first of the space-separated `names` that any has, or NULL. The second returns
 * its text, and keeps it from becoming an attribute. */
MvRecordField *mv_record_find (const MvRecord *self, const char *names);
const char *mv_record_take (MvRecord *self, const char *names);

/* Sets the fields that were not taken as attributes, and empties the record. */
void mv_record_hand_over (MvRecord *self, MvBuilder *builder, MvOwner owner);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (MvRecord, g_array_unref)
