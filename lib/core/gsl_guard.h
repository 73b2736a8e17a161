#pragma once

/* Call before anything in GSL that can fail. The first call switches off GSL's default handler,
 * which aborts; a handler that the program set stays. */
void ab_guard_gsl(void);
