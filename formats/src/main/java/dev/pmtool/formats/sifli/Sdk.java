package dev.pmtool.formats.sifli;

/** A release of SiFli's SDK. The two write different run addresses to {@code ftab.c}. */
public enum Sdk {
  V2_4,
  V2_5
}
