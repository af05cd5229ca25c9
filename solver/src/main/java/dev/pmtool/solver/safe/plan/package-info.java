/**
 * What a safe layout must place, and what is already in the way. Hides how roles and static
 * partitions turn into that.
 */
@NullMarked
package dev.pmtool.solver.safe.plan;

import org.jspecify.annotations.NullMarked;
