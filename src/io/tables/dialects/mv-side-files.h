/* Files that come with the networks of KONECT and Netzschleuder, and are no tables. */
#pragma once
#include "io/tables/mv-raw-table.h"

/* KONECT's "ent.NETWORK.person.sex" and "rel.NETWORK.person.role" have a value on each line, for
 * the node or the edge of that number. Its "meta" and "README", and Netzschleuder's "gprops.csv",
 * describe the network. Returns MV_SIDE_NONE for any other file. */
MvSideFile mv_side_file_recognise (const MvSource *source);

/* A raw table of one column, named after the end of the file's name. Notes give it no rows. */
MvRawTable *mv_side_file_read (const MvSource *source, MvSideFile kind, GError **error);
