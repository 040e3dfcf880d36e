/* A row of cards: the reading that was taken and its rivals, each with its counts and a picture. */
#pragma once
#include "app/import/mv-import-dialog.h"

#define MV_TYPE_IMPORT_RIVALS (mv_import_rivals_get_type ())
G_DECLARE_FINAL_TYPE (MvImportRivals, mv_import_rivals, MV, IMPORT_RIVALS, GtkBox)

/* Gets all the choices of the card that the user has picked. */
typedef void (*MvRivalFunc) (gpointer owner, const MvImportOptions *choices);

MvImportRivals *mv_import_rivals_new (MvRivalFunc func, gpointer owner);

/* Reads the files again for each rival, on a worker. The row is hidden if there is none. */
void mv_import_rivals_show (MvImportRivals *self, const MvReading *reading);
