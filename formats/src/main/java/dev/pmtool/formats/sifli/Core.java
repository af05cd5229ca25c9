package dev.pmtool.formats.sifli;

/** A processor of a SiFli chip. */
public enum Core {
  /** The main, high-performance core. */
  HCPU,
  /** The low-power core, which runs Bluetooth. */
  LCPU,
  /** The audio core. */
  ACPU
}
