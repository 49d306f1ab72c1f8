// Squares of the odd numbers
// Watch "array so far" grow in
// Environment. A false `if` adds
// nothing to it.
numbers = [1, 2, 3, 4, 5],
[for (n of numbers)
   if (n % 2 === 1)
     n * n]
