/**
 * Partitions and memories read from a devicetree, without bindings. Hides which nodes count as
 * partitions and how their offsets nest. The layers below it are {@code syntax}, {@code binding}
 * and {@code hardware}.
 */
@NullMarked
package dev.pmtool.formats.dts.partition;

import org.jspecify.annotations.NullMarked;
