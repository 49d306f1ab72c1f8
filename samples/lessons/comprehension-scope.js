// Comprehension scope: x is borrowed
// note: x is 'mine' before the loop uses the same name. What is x afterwards?
// Guess, then press `→`.

// note: SubScript has one table of variables, and x goes into it.
x = 'mine',
// note: for puts the outer x aside, binds x to each element in turn, and at the end
// puts the outer x back. Watch Environment.
doubles = [for (x of [1, 2])
  // note: Only x is borrowed. What the body assigns to any other name stays.
  last = x * 2],
// note: x is 'mine' again, while last has outlived the loop.
[x, last, doubles]

// note: Some languages let a loop's variable leak out. Type `:compare loop-variable=leak`,
// then press `D` and `G`.
