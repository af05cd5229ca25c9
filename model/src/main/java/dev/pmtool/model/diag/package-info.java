/** Errors and warnings as values. How they are printed is the command line's business. */
@NullMarked
package dev.pmtool.model.diag;

import org.jspecify.annotations.NullMarked;
