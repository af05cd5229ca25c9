package dev.pmtool.formats.sifli;

import java.util.ArrayList;
import java.util.List;

/** What a program does with a region. */
enum Use {
  STORED("base", "app_img"),
  RUNS("xip", "app_exec"),
  BACKUP("base2", "app_img2");

  private final String address;
  private final String type;

  Use(String address, String type) {
    this.address = address;
    this.type = type;
  }

  /** Returns its word in a version 1 {@code address} or a version 2 {@code type}. */
  String word(int version) {
    return version == 1 ? address : type;
  }

  /** Returns the uses that words stand for; an unknown word stands for none. */
  static List<Use> of(List<String> words, int version) {
    List<Use> uses = new ArrayList<>();
    for (String word : words) {
      for (Use use : values()) {
        if (use.word(version).equals(word)) {
          uses.add(use);
        }
      }
    }
    return uses;
  }
}
