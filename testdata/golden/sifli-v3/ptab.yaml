chip: SF32LB527UD6
memory:
  - {mpi: mpi2, type: nand, size: 64MB, block_size: 128K}
partitions:
  - name: watch
    type: app
    subtype: factory
    region: mpi2
    offset: 1M
    size: 0x300000
    exec: {region: psram1, offset: 0}
    attrs: {WATCHDOG_SECONDS: 8}
  - {name: update, type: app, subtype: dfu, region: mpi2, offset: 4M, size: 512K, exec: {region: mpi1}}
  - {name: disk, type: data, subtype: filesystem, region: mpi2, offset: 8M, size: 8M, aliases: [faces]}
