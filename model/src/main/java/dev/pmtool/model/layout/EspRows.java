package dev.pmtool.model.layout;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;

/** The {@code extra_params} that make a partition a row of an ESP-IDF partition table. */
public final class EspRows {
  public static final String TYPE = "esp_type";
  public static final String SUBTYPE = "esp_subtype";
  public static final String FLAGS = "esp_flags";

  /** The name in the table, where a rule or static file cannot give it to the partition itself. */
  public static final String NAME = "esp_name";

  /** The type of a partition that is to have no row, such as the space of the bootloader. */
  public static final String NO_ROW = "none";

  /** How much of a name a table keeps. */
  public static final int NAME_BYTES = 16;

  /** The name by which a partition without a row says where the table lies. */
  public static final String TABLE_SECTOR = "partition_table";

  private EspRows() {}

  /** Tells whether a partition has a type, and so a row. */
  public static boolean isRow(Partition partition) {
    return partition.extras().params().containsKey(TYPE) && !isRowless(partition);
  }

  /** Tells whether any of the partitions has a row. */
  public static boolean anyIn(List<Partition> partitions) {
    for (Partition partition : partitions) {
      if (isRow(partition)) {
        return true;
      }
    }
    return false;
  }

  /** Tells whether a partition is stated to have no row. */
  public static boolean isRowless(Partition partition) {
    return text(partition, TYPE).equals(NO_ROW);
  }

  /** Tells whether a partition stands for the table's own sector, without a row. */
  public static boolean isTableSector(Partition partition) {
    return isRowless(partition) && partition.name().equals(TABLE_SECTOR);
  }

  /** Tells whether a row has that flag, once its parameters are in their one spelling. */
  public static boolean isReadOnly(Partition row) {
    return text(row, FLAGS).contains("readonly");
  }

  /** Returns the name by which firmware finds a row. */
  public static String nameOnDevice(Partition row) {
    boolean stated = row.extras().params().containsKey(NAME);
    byte[] name = (stated ? text(row, NAME) : row.name()).getBytes(UTF_8);
    return new String(name, 0, Math.min(name.length, NAME_BYTES), UTF_8);
  }

  /** Returns a parameter that is a word or a number; empty if it is neither. */
  public static String text(Partition partition, String key) {
    Value value = partition.extras().params().get(key);
    if (value instanceof Value.Int number) {
      return Long.toString(number.value());
    }
    return value instanceof Value.Text word ? word.text() : "";
  }
}
