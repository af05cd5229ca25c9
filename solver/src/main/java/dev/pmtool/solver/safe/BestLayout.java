package dev.pmtool.solver.safe;

import dev.pmtool.solver.safe.model.Attempt;

/**
 * The layout with the most room that the search has found.
 *
 * @param bound the most room that any layout can have; more than its own only if the search reached
 *     its limit
 */
record BestLayout(Attempt.Found found, long bound) {}
