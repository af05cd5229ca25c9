/**
 * Draws layouts for people. Hides how partitions are nested, scaled and coloured in each medium.
 */
@NullMarked
package dev.pmtool.report.map;

import org.jspecify.annotations.NullMarked;
