/* Serves both images. FLASH and RAM come from the script that `pm convert --to ld` writes. */
ENTRY(reset)
stack_top = ORIGIN(RAM) + LENGTH(RAM);

SECTIONS
{
	.text : {
		KEEP(*(.vectors))
		*(.text* .rodata*)
	} > FLASH

	/* The reset code initialises no variables. A real program's would. */
	.data : { *(.data* .bss* COMMON) } > RAM AT > FLASH
	ASSERT(SIZEOF(.data) == 0, "this example has no start-up code for static variables")
}
