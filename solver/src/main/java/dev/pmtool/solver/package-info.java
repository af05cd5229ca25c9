/**
 * Turns a problem into a verified layout. {@link dev.pmtool.solver.Solver} shows the stages;
 * nothing here reads or writes a file.
 */
@NullMarked
package dev.pmtool.solver;

import org.jspecify.annotations.NullMarked;
