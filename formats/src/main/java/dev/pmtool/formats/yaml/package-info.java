/**
 * YAML as PyYAML reads it, as a small tree with positions. Hides SnakeYAML, anchors, aliases and
 * merge keys.
 */
@NullMarked
package dev.pmtool.formats.yaml;

import org.jspecify.annotations.NullMarked;
