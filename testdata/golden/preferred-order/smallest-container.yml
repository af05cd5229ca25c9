# A leaf is queued with its smallest container, so `a` comes behind the rest of `outer`.
a: {size: 0x1000, placement: {before: app, align: {start: 1}}}
b: {size: 0x1000, placement: {before: app, align: {start: 2}}}
c: {size: 0x1000, placement: {before: app, align: {start: 4}}}
inner: {span: [a]}
outer: {span: [a, b, c]}
