/* Shows how files are read, and lets the user overrule each guess. */
#pragma once
#include "io/mv-import-options.h"
#include "model/data/mv-network.h"

#include <adwaita.h>

/* One reading of some files. */
typedef struct {
  GStrv paths;
  MvImportOptions *import_options; /* with previews */
  MvNetwork *network;              /* or NULL, and then there is an error */
  GError *error;
} MvReading;

void mv_reading_free (MvReading *self);

/* Takes over `reading`, which has a network. */
typedef void (*MvReadingFunc) (gpointer parent, MvReading *reading);

/* Takes over `first`. `func` gets the last reading, unless the user cancels. */
void mv_import_dialog_present (GtkWindow *parent, MvReading *first, MvReadingFunc func);
