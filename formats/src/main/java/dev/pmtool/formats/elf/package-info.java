/** The bytes that an ELF file puts in flash. Hides word size, byte order, segments and sections. */
@NullMarked
package dev.pmtool.formats.elf;

import org.jspecify.annotations.NullMarked;
