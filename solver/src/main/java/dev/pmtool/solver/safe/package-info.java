/**
 * {@code pm solve --safe}: the layout with the most room that has no fault on the device. Hides how
 * the search is steered, and how a failure is explained.
 */
@NullMarked
package dev.pmtool.solver.safe;

import org.jspecify.annotations.NullMarked;
