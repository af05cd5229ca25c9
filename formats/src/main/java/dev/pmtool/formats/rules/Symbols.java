package dev.pmtool.formats.rules;

import dev.pmtool.formats.yaml.Amounts;
import dev.pmtool.formats.yaml.Mapping;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.rule.Amount;
import dev.pmtool.preprocessor.Macros;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The macros that were defined at the end of a rule file; none, if it came preprocessed. */
final class Symbols {
  /** Each "did you mean" looks through all macros, so only the first few mistakes get one. */
  private static final int MAX_SUGGESTIONS = 20;

  private final @Nullable Macros macros;
  private int mistakes;

  Symbols(@Nullable Macros macros) {
    this.macros = macros;
  }

  /** Reads the size, address or alignment under a key. */
  Amount amount(Mapping.Entry entry, String what) {
    Collection<String> known =
        macros == null || mistakes >= MAX_SUGGESTIONS ? List.of() : macros.names();
    try {
      return new Amount(Amounts.read(entry.value(), what, known), entry.at());
    } catch (Refusal refusal) {
      mistakes++;
      throw refusal;
    }
  }

  /** Returns the size that Kconfig gives a partition whose rules state none. */
  @Nullable Amount configuredSize(String partition) {
    String symbol = "CONFIG_PM_PARTITION_SIZE_" + partition.toUpperCase(Locale.ROOT);
    return macros == null ? null : Amounts.ofMacro(macros, symbol).orElse(null);
  }
}
