"""Writes the benchmark's inputs. Each function fills a new folder, the same way on every run."""

from __future__ import annotations

import json
import random
import struct
from pathlib import Path

# A bootloader with two slots, secure firmware and settings: six rule files, as an SDK build has.
RULE_FILES = {
    "boot": """
mcuboot: {size: CONFIG_BOOT_SIZE, placement: {before: [mcuboot_primary]}}
mcuboot_pad:
  size: CONFIG_HEADER_SIZE
  placement: {before: [mcuboot_primary_app], align: {start: CONFIG_PAGE_SIZE}}
mcuboot_primary_app: {span: [tfm, app]}
mcuboot_primary: {span: [mcuboot_pad, mcuboot_primary_app]}
mcuboot_secondary:
  share_size: [mcuboot_primary]
#if defined(CONFIG_SLOT_IN_EXTERNAL_FLASH) && CONFIG_EXTERNAL_SIZE > 0
  region: external_flash
#else
  placement: {after: mcuboot_primary, align: {start: CONFIG_PAGE_SIZE}}
#endif
""",
    "secure": """
tfm: {size: CONFIG_SECURE_SIZE, placement: {before: [app]}}
tfm_sram: {size: CONFIG_SECURE_RAM_SIZE, placement: {after: start}}
tfm_secure: {span: [mcuboot_pad, tfm]}
tfm_storage: {span: []}
#define STORE(name, bytes) name: {size: bytes, inside: tfm_storage, \\
  placement: {before: end, align: {start: CONFIG_PAGE_SIZE}}}
STORE(secure_counters, 0x2000)
STORE(secure_keys, 0x2000)
STORE(secure_objects, 0x4000)
""",
    "split": """
sram_secure: {region: sram_primary, span: [tfm_sram]}
sram_nonsecure: {region: sram_primary, span: [sram_primary, modem_sram]}
nonsecure_storage: {span: []}
""",
    "boot_ram": """
mcuboot_sram: {span: [sram_secure]}
""",
    "modem": """
modem_control: {size: 0x500, region: sram_primary, placement: {after: [tfm_sram, start]}}
modem_transmit: {size: CONFIG_MODEM_BUFFER, region: sram_primary, placement: {after: modem_control}}
modem_receive: {size: CONFIG_MODEM_BUFFER, region: sram_primary, placement: {after: modem_transmit}}
modem_sram: {span: [modem_control, modem_transmit, modem_receive]}
""",
    "settings": """
settings_storage:
  size: CONFIG_SETTINGS_SIZE
  inside: [nonsecure_storage]
  placement: {before: [tfm_storage, end], align: {start: CONFIG_PAGE_SIZE}}
""",
}
SETTINGS = {
    "BOOT_SIZE": 0xC000, "HEADER_SIZE": 0x200, "PAGE_SIZE": 0x8000, "SECURE_SIZE": 0x3FE00,
    "SECURE_RAM_SIZE": 0x16000, "MODEM_BUFFER": 0x2000, "SETTINGS_SIZE": 0x2000,
}
REGIONS = {
    "sram_primary": {"size": "0x40000", "base_address": "0x20000000",
                     "placement_strategy": "complex", "dynamic_partition": "sram_primary"},
    "otp": {"size": "0x2f4", "base_address": "0xff8108"},
    "flash_primary": {"size": "0x100000", "placement_strategy": "complex",
                      "device": "flash_controller"},
}
LARGE_FLASH = "flash_primary: {size: 0x8000000, placement_strategy: complex, device: flash}\n"
BINDING_FILES = 200


def write(folder: Path, files: dict[str, str]) -> Path:
    for name, text in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(text)
    return folder


def typical_build(folder: Path, autoconf_lines: int) -> Path:
    """NAME.yml for each of RULE_FILES, include/autoconf.h and regions.yml."""
    header = [f"#define CONFIG_{name} {value:#x}\n" for name, value in SETTINGS.items()]
    header += [f"#define CONFIG_UNRELATED_OPTION_{i} {i}\n" for i in range(autoconf_lines)]
    regions = (f"{name}:\n" + "".join(f"  {key}: {value}\n" for key, value in fields.items())
               for name, fields in REGIONS.items())
    rules = {f"{name}.yml": "#include <autoconf.h>" + text for name, text in RULE_FILES.items()}
    return write(folder, {**rules, "include/autoconf.h": "".join(header),
                          "regions.yml": "".join(regions)})


def many_partitions(folder: Path, count: int, conflict: bool = False) -> Path:
    """pm.yml and regions.yml. The rules are drawn from one hidden order, so they can be met."""
    chance = random.Random(count)
    names = [f"p{i:03}" for i in range(count)]
    chance.shuffle(names)
    order = ["start", *names[:count // 3], "app", *names[count // 3:], "end"]
    placed = ["start", "app", "end"]
    rules = {}
    for name in sorted(names):
        anchor = min(placed, key=lambda other: abs(order.index(other) - order.index(name))
                     + chance.random() * 4)
        side = "before" if order.index(name) < order.index(anchor) else "after"
        align = f", align: {{start: {chance.choice([0x1000, 0x4000]):#x}}}" * (chance.random() < 0.4)
        size = chance.choice([0x200, 0x2000, 0x3000, 0x6400, 0x8000])
        rules[name] = f"{{size: {size:#x}, placement: {{{side}: {anchor}{align}}}}}"
        placed.append(name)
    for group in range(count // 7):
        first = chance.randrange(count // 3, count - 3)
        rules[f"group{group}"] = f"{{span: [{', '.join(names[first:first + chance.randint(2, 4)])}]}}"
    if conflict:
        # Only the search can tell: nothing may lie between neighbours, yet `app` has to.
        rules["low"] = "{size: 0x1000, placement: {before: app}}"
        rules["high"] = "{size: 0x1000, placement: {after: app}}"
        rules["around"] = "{span: [low, high]}"
    text = "".join(f"{name}: {rule}\n" for name, rule in rules.items())
    return write(folder, {"pm.yml": text, "regions.yml": LARGE_FLASH})


def on_a_device(folder: Path, count: int, size: str, sectors: str) -> Path:
    """pm.yml and regions.yml: MCUboot, its slots and storage, `count` partitions in all."""
    chance = random.Random(count)
    names = ["settings_storage", "nvs_storage", *(f"store{i}" for i in range(count - 6))]
    rules = ["mcuboot: {size: 48K, placement: {before: mcuboot_primary}}",
             "mcuboot_pad: {size: 0x200, placement: {before: app}}",
             "mcuboot_primary: {span: [mcuboot_pad, app]}",
             "mcuboot_secondary: {share_size: mcuboot_primary, placement: {after: mcuboot_primary}}"]
    for name in names:
        anchor = chance.choice(["before: end", "after: start", "after: mcuboot_primary"])
        rules.append(f"{name}: {{size: {chance.randint(1, 40)}K, placement: {{{anchor}}}}}")
    region = f"flash_primary: {{size: {size}, erase_size: '{sectors}', placement_strategy: complex}}"
    return write(folder, {"pm.yml": "\n".join(rules) + "\n", "regions.yml": region + "\n"})


def board(folder: Path, nodes: int) -> Path:
    """board.dts, and a bindings folder of the size of Zephyr's."""
    properties = "".join(f"  {name}:\n    type: {kind}\n    description: The device's {name}.\n"
                         for name, kind in [("compatible", "string-array"), ("reg", "array"),
                                            ("interrupts", "array"), ("label", "string"),
                                            ("status", "string")])
    files = {
        "bindings/base.yaml": "properties:\n" + properties,
        "bindings/intc.yaml": 'description: Interrupts\ncompatible: "vnd,intc"\ninclude: base.yaml\n'
                              'properties:\n  interrupt-controller: {type: boolean}\n'
                              '  "#interrupt-cells": {type: int}\ninterrupt-cells: [irq, priority]\n',
    }
    for kind in range(BINDING_FILES):
        files[f"bindings/group{kind % 40}/device{kind}.yaml"] = (
            f'description: Device {kind}\ncompatible: "vnd,device{kind}"\ninclude: base.yaml\n'
            "properties:\n  clock-frequency:\n    type: int\n    required: true\n"
            "    description: The frequency of the device's clock, in hertz.\n")
    devices = "".join(f"""
    device{i}: device@{0x40000000 + i * 0x1000:x} {{
      compatible = "vnd,device{i % 25}";
      reg = <{0x40000000 + i * 0x1000:#x} 0x1000>;
      interrupts = <{i} 1>;
      clock-frequency = <({i + 1} * 1000)>;
      label = "DEVICE_{i}";
      status = "{'disabled' if i % 3 == 2 else 'okay'}";
    }};""" for i in range(nodes))
    files["board.dts"] = f"""/dts-v1/;
/ {{
  #address-cells = <1>;
  #size-cells = <1>;
  soc {{
    #address-cells = <1>;
    #size-cells = <1>;
    ranges;
    interrupt-parent = <&intc>;
    intc: intc@e000e100 {{
      compatible = "vnd,intc";
      reg = <0xe000e100 0xc00>;
      interrupt-controller;
      #interrupt-cells = <2>;
    }};{devices}
  }};
}};
"""
    return write(folder, files)


def hex_image(folder: Path, size: int) -> Path:
    """app.hex with that many bytes, and a layout that it fits."""
    def record(address: int, kind: int, data: bytes) -> str:
        body = bytes([len(data), address >> 8, address & 0xFF, kind]) + data
        return f":{body.hex().upper()}{-sum(body) & 0xFF:02X}\n"

    chance = random.Random(size)
    write(folder, {"partitions.yml": "app: {address: 0, size: 0x8000000}\n",
                   "regions.yml": LARGE_FLASH})
    with open(folder / "app.hex", "w") as out:
        for address in range(0, size, 16):
            if address % 0x10000 == 0:
                out.write(record(0, 4, (address >> 16).to_bytes(2, "big")))
            out.write(record(address & 0xFFFF, 0, chance.randbytes(16)))
        out.write(record(0, 1, b""))
    return folder


def elf_image(folder: Path, size: int) -> Path:
    """app.elf with one segment of that many bytes, and a layout that it fits."""
    header = struct.pack("<4s3B9x2H5I6H", b"\x7fELF", 1, 1, 1, 2, 40, 1, 0, 52, 0, 0, 52, 32, 1, 0, 0, 0)
    segment = struct.pack("<8I", 1, 84, 0, 0, size, size, 5, 4)
    write(folder, {"partitions.yml": "app: {address: 0, size: 0x8000000}\n",
                   "regions.yml": LARGE_FLASH})
    (folder / "app.elf").write_bytes(header + segment + random.Random(size).randbytes(size))
    return folder


def tables(folder: Path, count: int) -> Path:
    """layout.json, sheet.csv and ptab.yaml, each with that many data partitions."""
    offsets = {f"p{i}": 0x100000 + i * 0x2000 for i in range(count)}
    layout = {"partitions": [{"name": name, "region": "flash_primary", "offset": offset,
                              "size": 0x2000} for name, offset in offsets.items()]}
    sheet = "Name;Type;SubType;Offset;Size\nfactory;app;factory;0x10000;512K\n" + "".join(
        f'"{name}";data;spiffs;{offset:#x};8K\n' for name, offset in offsets.items())
    ptab = ("version: 3\nchip: SF32LB566VCB36\nmemory: [{name: mpi3, type: nor, size: 16M}]\n"
            "partitions:\n") + "".join(
        f"  - {{name: {name}, type: data, subtype: raw, region: mpi3, offset: {offset}, size: 8K}}\n"
        for name, offset in offsets.items())
    return write(folder, {"layout.json": json.dumps(layout), "sheet.csv": sheet, "ptab.yaml": ptab})


def esp_table(folder: Path) -> Path:
    """table.csv with six rows, and the source of an empty Java program."""
    return write(folder, {
        "table.csv": "nvs, data, nvs, , 16K,\notadata, data, ota, , 8K,\nphy, data, phy, , 4K,\n"
                     "factory, app, factory, , 1M,\nota_0, app, ota_0, , 1M,\n"
                     "ota_1, app, ota_1, , 1M,\n",
        "Empty.java": "class Empty { public static void main(String[] arguments) {} }\n",
    })
