/**
 * Traces a partition's address and size back to the rules that gave them. Hides how regions are
 * packed from those who print the reasons.
 */
@NullMarked
package dev.pmtool.solver.explain;

import org.jspecify.annotations.NullMarked;
