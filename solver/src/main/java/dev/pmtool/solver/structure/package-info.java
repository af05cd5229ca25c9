/**
 * What a layout's partitions are for and which holds which. Hides the vendors' naming conventions.
 */
@NullMarked
package dev.pmtool.solver.structure;

import org.jspecify.annotations.NullMarked;
