# Partitions with the same placement, once absent names are gone, lie in the order of their names.
c: {size: 0x1000, placement: {before: end}}
a: {size: 0x1000, placement: {before: [absent, end]}}
b: {size: 0x1000, placement: {before: end}}
q: {size: 0x1000, placement: {after: start}}
p: {size: 0x1000, placement: {after: start}}
