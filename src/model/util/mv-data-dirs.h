/* Where a program's data is: installed, or in the build folder that the program runs from. */
#pragma once

/* The folder `built` of the build folder, or else a copy of `installed`. */
char *mv_data_dirs_find (const char *built, const char *installed);
