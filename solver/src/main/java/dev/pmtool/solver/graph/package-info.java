/**
 * Resolves names. It hides everything that rule files leave open (lists of candidates, dropped and
 * static partitions, nested containers), so that later stages see typed rules about partitions that
 * exist.
 */
@NullMarked
package dev.pmtool.solver.graph;

import org.jspecify.annotations.NullMarked;
