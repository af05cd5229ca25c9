/* Stands in for MCUboot: it starts the application in the primary slot, and checks nothing. */
#include <stdint.h>

#define SCB_VTOR (*(volatile uint32_t *)0xe000ed08)

/* From pm's linker script. The application begins with its vector table. */
extern const uint32_t __pm_app_start[];

void reset(void)
{
	SCB_VTOR = (uint32_t)__pm_app_start;
	__asm__ volatile("dsb; msr msp, %0; bx %1"
			 :
			 : "r"(__pm_app_start[0]), "r"(__pm_app_start[1])
			 : "memory");
}
