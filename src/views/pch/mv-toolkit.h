/* Precompiled, since reading it takes longer than compiling most of the files that need it. */
#include <adwaita.h>
