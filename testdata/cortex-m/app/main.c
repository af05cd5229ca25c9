/* Blinks an LED, at a pace that the first word of the settings partition can override. */
#include <pm_config.h>
#include <stdint.h>

#if !USE_PARTITION_MANAGER
#error "This image takes its addresses from pm."
#endif

#define GPIO_OUT (*(volatile uint32_t *)0x50000504)
#define GPIO_DIRSET (*(volatile uint32_t *)0x50000518)
#define LED (1u << 13)
#define ERASED 0xFFFFFFFFu

static uint32_t delay = 1000000;

int main(void)
{
	uint32_t stored = *(const uint32_t *)PM_SETTINGS_ADDRESS;

	if (stored != ERASED) {
		delay = stored;
	}
	GPIO_DIRSET = LED;
	for (;;) {
		GPIO_OUT ^= LED;
		for (volatile uint32_t i = 0; i < delay; i++) {
		}
	}
}
