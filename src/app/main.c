#include "app/mv-application.h"
#include "app/mv-frame-log.h"
#include "app/mv-memory.h"
#include "model/mv-language.h"

#include <locale.h>

int
main (int argc, char **argv)
{
  mv_memory_tune ();
  setlocale (LC_ALL, "");
  mv_language_init ();
  /* The views are images that we draw ourselves. Without a GPU, GTK's default renderer shows them
   * at a third of the speed of this one. */
  g_setenv ("GSK_RENDERER", "cairo", FALSE);
  mv_frame_log_watch_loop ();

  g_autoptr (GApplication) application = mv_application_new ();

  return g_application_run (application, argc, argv);
}
