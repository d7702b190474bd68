/* Where GMP and FLINT get their memory, and what happens when FLINT gives up. */
#include "internal.h"

static pz_allocator allocator;

void pz_release_thread_caches(void) { flint_cleanup(); }

/* GMP also passes the size that a block had. */
static void *reallocate_sized(void *block, size_t old_size, size_t size) {
    return allocator.reallocate(block, size);
}

static void release_sized(void *block, size_t size) { allocator.release(block); }

void pz_set_allocator(pz_allocator chosen) {
    allocator = chosen;
    mp_set_memory_functions(chosen.allocate, reallocate_sized, release_sized);
    __flint_set_memory_functions(chosen.allocate, chosen.allocate_zeroed, chosen.reallocate,
                                 chosen.release);
}

static void (*abort_handler)(void);

static FLINT_NORETURN void call_abort_handler(void) {
    abort_handler();
    __builtin_trap();
}

void pz_set_abort_handler(void (*handler)(void)) {
    abort_handler = handler;
    flint_set_abort(call_abort_handler);
}
