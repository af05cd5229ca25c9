/* The vector table and reset code of both images. */
#include <stdint.h>

extern uint32_t stack_top[], data_load[], data_start[], data_end[], bss_start[], bss_end[];

int main(void);

static void halt(void)
{
	for (;;) {
	}
}

void reset(void)
{
	const uint32_t *from = data_load;

	for (uint32_t *to = data_start; to < data_end; to++) {
		*to = *from++;
	}
	for (uint32_t *to = bss_start; to < bss_end; to++) {
		*to = 0;
	}
	main();
	halt();
}

__attribute__((section(".vectors"), used)) static const struct {
	uint32_t *stack;
	void (*reset)(void);
	void (*nmi)(void);
	void (*hard_fault)(void);
} vectors = {stack_top, reset, halt, halt};
