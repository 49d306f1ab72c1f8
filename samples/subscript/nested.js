// Flat and nested comprehensions
// Two `for` clauses fill one array.
// A comprehension as a body fills
// its own: "array 2 so far".
flat = [for (row of 'ab')
          for (seat of [1, 2])
            row + seat],
rows = [for (row of 'ab')
          [for (seat of [1, 2])
             row + seat]],
[flat, rows]
