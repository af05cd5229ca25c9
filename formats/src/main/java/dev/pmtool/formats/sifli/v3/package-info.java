/**
 * SiFli's version 3 table, {@code ptab.yaml}, and the files made from it. Hides the address map of
 * each chip, the partitions that a table may leave out, and overlays.
 */
@NullMarked
package dev.pmtool.formats.sifli.v3;

import org.jspecify.annotations.NullMarked;
