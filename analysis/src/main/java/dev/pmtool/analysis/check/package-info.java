/**
 * Finds the faults of a layout that builds and then fails on the device. Hides what MCUboot and
 * flash pages demand.
 */
@NullMarked
package dev.pmtool.analysis.check;

import org.jspecify.annotations.NullMarked;
