/** The one place where files are opened: it hides encodings, size limits and atomic replacement. */
@NullMarked
package dev.pmtool.formats.io;

import org.jspecify.annotations.NullMarked;
