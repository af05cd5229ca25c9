/**
 * Reads, writes and erases the partitions of an ESP-IDF flash. Hides whether that is a dump in a
 * file or a device behind esptool.
 */
@NullMarked
package dev.pmtool.formats.esp.flash;

import org.jspecify.annotations.NullMarked;
