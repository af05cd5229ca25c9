/**
 * Finds the faults of a layout that builds and then fails on the device. Hides what MCUboot and
 * flash pages demand.
 */
@NullMarked
package dev.pmtool.solver.check;

import org.jspecify.annotations.NullMarked;
