/**
 * Constraints on addresses that Choco does not have. Each narrows the bounds of its variables, and
 * knows nothing of roles or rules. Hides how 64-bit addresses become Choco's 32-bit values.
 */
@NullMarked
package dev.pmtool.solver.constraint;

import org.jspecify.annotations.NullMarked;
