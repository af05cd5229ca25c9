/** What rule files state, with positions, before any name is resolved. Hides their YAML syntax. */
@NullMarked
package dev.pmtool.model.rule;

import org.jspecify.annotations.NullMarked;
