/* The vector table of both images. */
#include <stdint.h>

extern uint32_t stack_top[];

void reset(void);

static void halt(void)
{
	for (;;) {
	}
}

__attribute__((section(".vectors"), used)) static const struct {
	uint32_t *stack;
	void (*reset)(void);
	void (*nmi)(void);
	void (*hard_fault)(void);
} vectors = {stack_top, reset, halt, halt};
