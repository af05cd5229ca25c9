partitions:
  - {name: disk, size: 16M, aliases: null}
  - {op: add, name: prefs, type: data, subtype: flashdb_kv, region: mpi2, offset: 5M, size: 256K}
