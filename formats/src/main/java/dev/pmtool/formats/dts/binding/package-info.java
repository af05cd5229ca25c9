/**
 * Zephyr's binding files, which say what a compatible's properties and cells mean. Hides their
 * YAML, how they are found, and how includes merge.
 */
@NullMarked
package dev.pmtool.formats.dts.binding;

import org.jspecify.annotations.NullMarked;
