fermat-factoring-rule = Fermat’s method writes $n$ as $x² − y²$. Start from $x = ⌈√{ $n }⌉ = { $first }$, and go up until $x² − n$ is a square.
fermat-factoring-twice-odd = { $n } is twice an odd number, and no such number is a difference of two squares. Take the 2 out first: `/factor { $half } fermat`.

demo-says-rule-fermat-factoring = From $x = ⌈√n⌉$ up, find $x² − n$, until it is a square $y²$. Then $n = (x − y) · (x + y)$.

topic-fermat-factoring = Fermat’s method of factoring
topic-fermat-factoring-text =
    An odd $n = p · q$ is a difference of squares, $x² − y² = (x − y) · (x + y)$, where $x = (p + q)/2$ and $y = (q − p)/2$. So try each $x$ from $⌈√n⌉$ up, until $x² − n$ is a square.
    The first $x$ that works gives the two factors nearest to $√n$. If they are close, it comes at once, however long $n$ is. That is why the primes of an RSA key must be far apart.
topic-fermat-factoring-steps =
    Let $x = ⌈√n⌉$.
    While $x² − n$ is not a square:
      Add 1 to $x$.
    Let $y = √(x² − n)$, and return $x − y$ and $x + y$.
topic-fermat-factoring-cost = About $(q − p)²/(8√n)$ steps for $n = p · q$ with close factors. In the worst case it takes $O(n)$ steps, far more than trial division.
