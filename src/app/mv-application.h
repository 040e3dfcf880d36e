#pragma once
#include <adwaita.h>

GApplication *mv_application_new (void);
