#pragma once
#include <adwaita.h>

#define MV_TYPE_APPLICATION (mv_application_get_type ())
G_DECLARE_FINAL_TYPE (MvApplication, mv_application, MV, APPLICATION, AdwApplication)

GApplication *mv_application_new (void);
