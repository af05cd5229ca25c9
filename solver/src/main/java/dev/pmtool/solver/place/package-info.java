/**
 * Gives one region's partitions their addresses, by the region's strategy, and assembles the
 * regions into a layout with its containers and padding.
 */
@NullMarked
package dev.pmtool.solver.place;

import org.jspecify.annotations.NullMarked;
