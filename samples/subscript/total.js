// A running total
// An assignment has a value, so the
// body both changes `total` and adds
// it to the array.
total = 0,
sums = [for (price of [12, 5, 30])
          total = total + price],
[sums, total]
