# The same keys in another order make no twins. So `a` is placed first, and `b` pushes it outward.
a: {size: 0x1000, placement: {after: start, align: {start: 4}}}
b: {size: 0x1000, placement: {align: {start: 4}, after: start}}
