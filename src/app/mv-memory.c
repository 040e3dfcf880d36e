#include "app/mv-memory.h"

#include <glib.h>
#ifdef __GLIBC__
#include <malloc.h>
#endif

void
mv_memory_tune (void)
{
#ifdef __GLIBC__
  /* Pictures stay below this, since mapping them anew in each frame would be slow. */
  mallopt (M_MMAP_THRESHOLD, 8 << 20);
  mallopt (M_TRIM_THRESHOLD, 16 << 20);
  mallopt (M_ARENA_MAX, (int) g_get_num_processors () + 1);
#endif
}

void
mv_memory_release (void)
{
#ifdef __GLIBC__
  malloc_trim (0);
#endif
}
