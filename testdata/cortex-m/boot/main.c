/* Starts the application, wherever pm has put it. */
#include <pm_config.h>
#include <stdint.h>

#define VECTOR_TABLE_OFFSET (*(volatile uint32_t *)0xE000ED08)

int main(void)
{
	const uint32_t *vectors = (const uint32_t *)PM_APP_ADDRESS;

	VECTOR_TABLE_OFFSET = PM_APP_ADDRESS;
	__asm__ volatile("dsb; msr msp, %0; bx %1" : : "r"(vectors[0]), "r"(vectors[1]) : "memory");
	return 0;
}
