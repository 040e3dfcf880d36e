/* The registry of results, from the list in src/meson.build. */
#include "analysis/mv-result.h"
#include "registry.h"

#define DECLARE(name) extern const MvResultKind mv_##name##_result;
#define LIST(name) &mv_##name##_result,

MV_RESULT_KINDS (DECLARE)

const MvResultKind *const mv_result_kinds[] = { MV_RESULT_KINDS (LIST) NULL };
