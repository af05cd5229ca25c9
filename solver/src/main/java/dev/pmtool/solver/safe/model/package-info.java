/**
 * The Choco model of a safe layout: one method for each requirement, and the search over it. Hides
 * the variables.
 */
@NullMarked
package dev.pmtool.solver.safe.model;

import org.jspecify.annotations.NullMarked;
