/**
 * The last check before a layout is written. It reads addresses and resolved rules, and shares no
 * code with the model that chose them.
 */
@NullMarked
package dev.pmtool.solver.verify;

import org.jspecify.annotations.NullMarked;
