/* The application: its windows, its actions and their shortcuts. */
#pragma once
#include <adwaita.h>

GApplication *mv_application_new (void);
