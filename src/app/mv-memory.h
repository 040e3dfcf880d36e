/* Keeps the process near the size of what it really holds. Left alone, glibc keeps what each worker
 * thread has freed, which after reading a large file is more than the network itself. */
#pragma once

/* Call it first. */
void mv_memory_tune (void);

/* Gives free memory back to the system. It takes a while, so call it on a worker. */
void mv_memory_release (void);
