/* The headings that R gives the columns of a matrix. */
#pragma once
#include "io/tables/mv-raw-table.h"

/* R writes Ann.Lee for Ann Lee, X103 for 103, and V1, V2… where columns have no names. If the
 * headings of a square of numbers are its row labels changed so, they become those labels again,
 * with a warning. */
void mv_r_names_restore (MvRawTable *raw, GPtrArray *warnings);

/* How many columns of numbers are headed by a value of `column`, changed in that way or not. */
guint mv_r_names_count_headings (const MvRawTable *raw, guint column);
