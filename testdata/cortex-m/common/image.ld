/* Serves both images: each has its own pm_config.h, and so its own PM_ADDRESS and PM_SIZE. */
#include <pm_config.h>

MEMORY
{
	FLASH (rx) : ORIGIN = PM_ADDRESS, LENGTH = PM_SIZE
	RAM (rw) : ORIGIN = PM_SRAM_ADDRESS, LENGTH = PM_SRAM_SIZE
}

ENTRY(reset)
stack_top = ORIGIN(RAM) + LENGTH(RAM);

SECTIONS
{
	.text : {
		KEEP(*(.vectors))
		*(.text* .rodata*)
		. = ALIGN(4);
	} > FLASH

	.data : {
		data_start = .;
		*(.data*)
		. = ALIGN(4);
		data_end = .;
	} > RAM AT > FLASH
	data_load = LOADADDR(.data);

	.bss (NOLOAD) : {
		bss_start = .;
		*(.bss* COMMON)
		. = ALIGN(4);
		bss_end = .;
	} > RAM
}
