/**
 * Compares the layout that devices shipped with (<i>old</i>) and that of an update (<i>fresh</i>).
 * Hides how partitions and regions are matched across formats.
 *
 * <p>{@link dev.pmtool.analysis.diff.LayoutDiff} is the entry. {@code Counterparts} matches the
 * partitions, and {@code Memories} the regions. {@code Departures} then judges each partition that
 * moves, changes size or goes, and {@code Arrivals} each new one. {@code TableRows}, {@code
 * Programs} and {@code OpenStorage} add the rules of ESP-IDF, SiFli and TF-M. Each change gets an
 * {@code Effect}, which {@code ChangeMessages} puts into words.
 */
@NullMarked
package dev.pmtool.analysis.diff;

import org.jspecify.annotations.NullMarked;
