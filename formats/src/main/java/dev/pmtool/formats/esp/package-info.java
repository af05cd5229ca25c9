/**
 * ESP-IDF partition tables. Hides the CSV dialect, the binary records and the rules that a table
 * must keep.
 */
@NullMarked
package dev.pmtool.formats.esp;

import org.jspecify.annotations.NullMarked;
