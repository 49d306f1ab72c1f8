// Finding palindromes
// A `for` takes a string apart, and
// `+` joins it up again backwards.
// The call stack lists the clauses.
[for (word of ['eye', 'ear', 'pop'])
   if ((
     back = '',
     [for (c of word)
        back = c + back],
     back === word
   ))
     word + ' reads both ways']
