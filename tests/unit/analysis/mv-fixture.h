/* Small networks and sessions for the tests of analysis and layout. */
#pragma once
#include "model/data/mv-positions.h"
#include "model/session/mv-session.h"
#include "model/util/mv-job.h"

#include <math.h>

#define assert_near(value, expected, tolerance)                                                    \
  g_assert_cmpfloat_with_epsilon (value, expected, tolerance)
#define assert_relative(value, expected, share)                                                    \
  g_assert_cmpfloat_with_epsilon ((value) / (expected), 1, share)

/* Each adds a column with the table's number of rows. A code is a letter, from "a" for level 0, or
 * "?" for a missing one; the rows of tags are separated by spaces. Levels are named by their
 * letter. */
const MvColumn *fixture_add_numbers (MvTable *table, const char *name, MvKind kind,
                                     const double *values);
const MvColumn *fixture_add_category (MvTable *table, const char *name, const char *codes);
const MvColumn *fixture_add_tags (MvTable *table, const char *name, const char *rows);

/* Seeded columns "x0", "x1" and so on: first dense ones, then ones that are mostly 0, each with a
 * few missing and some negative values. */
MvTable *fixture_random_table (guint n_rows, guint n_dense, guint n_sparse);

/* `ends` holds a source and a target for each edge, and may be NULL for none. */
MvNetwork *fixture_network (const MvTable *nodes, const GArray *ends);
GArray *fixture_ends_new (void);
void fixture_link (GArray *ends, guint32 source, guint32 target);

/* Links the nodes from `first` on as a grid. */
void fixture_link_grid (GArray *ends, guint first, guint width, guint height);

/* Starts `session` on such a network, and returns it. */
MvSession *fixture_start (MvSession *session, const MvTable *nodes, const GArray *ends);

/* Opens a real network into `session` and returns it; or drops the session, marks the test as
 * skipped and returns NULL. */
MvSession *fixture_open (MvSession *session, const char *name);

/* As `--set`. */
void fixture_set (MvSession *session, const char *key, const char *text);

/* Runs the main loop until no job is running. */
void fixture_wait (MvJobs *jobs);
gboolean fixture_is_busy (MvJobs *jobs);

/* Makes positions last until the tests end, whatever the session does. */
const MvPositions *fixture_keep (const MvPositions *positions);

/* g_test_run(), and then lets cancelled jobs free what they hold. */
int fixture_run (void);
