/* Lights an LED of the STM32F4DISCOVERY board: green if there are settings, orange if not. */
#include <pm_config.h>
#include <stdint.h>

#define REGISTER(address) (*(volatile uint32_t *)(address))
#define RCC_AHB1ENR REGISTER(0x40023830)
#define GPIOD_MODER REGISTER(0x40020c00)
#define GPIOD_ODR REGISTER(0x40020c14)

enum { GPIOD_CLOCK = 1 << 3, GREEN_PIN = 12, ORANGE_PIN = 13 };

void reset(void)
{
	int erased = REGISTER(PM_SETTINGS_STORAGE_ADDRESS) == UINT32_MAX;
	int pin = erased ? ORANGE_PIN : GREEN_PIN;

	RCC_AHB1ENR |= GPIOD_CLOCK;
	(void)RCC_AHB1ENR; /* The clock needs two cycles to start. */
	GPIOD_MODER |= 1u << (2 * pin);
	GPIOD_ODR |= 1u << pin;
	for (;;) {
	}
}
