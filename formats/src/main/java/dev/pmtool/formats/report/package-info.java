/**
 * Draws layouts for people. Hides how partitions are nested, scaled and coloured in each medium.
 */
@NullMarked
package dev.pmtool.formats.report;

import org.jspecify.annotations.NullMarked;
