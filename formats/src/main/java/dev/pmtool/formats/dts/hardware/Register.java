package dev.pmtool.formats.dts.hardware;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * One entry of a {@code reg} property. Its numbers may be wider than 64 bits, as on PCI.
 *
 * @param size null if the parent's {@code #size-cells} is 0
 */
public record Register(BigInteger address, @Nullable BigInteger size) {}
