/**
 * Chooses the order of one region's partitions, and their addresses for an order. It hides Choco:
 * the model has a rank for each partition, so that its 32-bit variables never hold an address.
 */
@NullMarked
package dev.pmtool.solver.order;

import org.jspecify.annotations.NullMarked;
