/**
 * Says why a region has no layout, in the words of partitions and bytes. It hides how the few rules
 * to blame are found.
 */
@NullMarked
package dev.pmtool.solver.conflict;

import org.jspecify.annotations.NullMarked;
