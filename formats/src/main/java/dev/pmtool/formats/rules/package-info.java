/**
 * Reads rule files ({@code pm.yml}) into definitions. Hides their syntax, old and new; what a name
 * refers to is left to the solver.
 */
@NullMarked
package dev.pmtool.formats.rules;

import org.jspecify.annotations.NullMarked;
