/** Traces a partition's address and size back to the rules that gave them. */
@NullMarked
package dev.pmtool.solver.explain;

import org.jspecify.annotations.NullMarked;
