/**
 * SiFli's {@code ptab.json} and the files made from it. Hides how its two syntax versions differ.
 */
@NullMarked
package dev.pmtool.formats.sifli;

import org.jspecify.annotations.NullMarked;
