/**
 * Compares a new layout with a shipped one. Hides how partitions and regions are matched across
 * formats.
 */
@NullMarked
package dev.pmtool.solver.diff;

import org.jspecify.annotations.NullMarked;
