// A loop only borrows its variable
// "outer x" waits in Environment
// until For-Restore puts it back.
// What is assigned to `last` stays.
x = 'mine',
tens = [for (x of [1, 2]) (
  x = x * 10,
  last = x
)],
[x, tens, last]
