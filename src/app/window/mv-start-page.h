/* What an empty window shows: how to open files, the recent ones, and the samples. */
#pragma once
#include <adwaita.h>

#define MV_TYPE_START_PAGE (mv_start_page_get_type ())
G_DECLARE_FINAL_TYPE (MvStartPage, mv_start_page, MV, START_PAGE, AdwBin)
