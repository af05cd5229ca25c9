# Next to a container means next to its outermost leaf. Containers take their turns as defined, after
# the partitions, so the last to be served lies closest.
head: {size: 0x1000, placement: {before: app}}
a: {size: 0x1000, placement: {before: slot}}
b: {size: 0x1000, placement: {after: slot}}
c: {size: 0x1000, placement: {after: alias}}
d: {size: 0x1000, placement: {after: app}}
slot: {span: [head, app]}
alias: {span: [app]}
