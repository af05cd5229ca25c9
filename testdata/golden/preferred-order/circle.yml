# Anchors that run in a circle stall the procedure, though an order exists.
a: {size: 0x1000, placement: {before: b}}
b: {size: 0x1000, placement: {after: a}}
c: {size: 0x1000, placement: {before: end}}
