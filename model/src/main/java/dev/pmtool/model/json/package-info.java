/** Builds JSON documents as values. Turning them into text is left to {@code formats.json}. */
@NullMarked
package dev.pmtool.model.json;

import org.jspecify.annotations.NullMarked;
