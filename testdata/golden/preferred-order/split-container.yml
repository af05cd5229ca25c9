# The preferred order would split `pair`. The nearest order that does not is taken.
a: {size: 0x1000, placement: {after: app}}
b: {size: 0x1000, placement: {after: a}}
c: {size: 0x1000, placement: {before: end}}
d: {size: 0x1000, placement: {after: start}}
pair: {span: [a, c]}
