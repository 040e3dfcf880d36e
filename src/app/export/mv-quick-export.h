/* Asks for a file, and writes a view to it as it is on screen. */
#pragma once
#include "views/base/mv-canvas.h"

/* `stem` starts the name that is offered. */
void mv_quick_export (MvCanvas *view, const char *stem);
