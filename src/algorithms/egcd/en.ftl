bezout-rule = Extended Euclid: in every row, $r = { $a } · x + { $b } · y$. Divide the last two $r$ to get the quotient $q$. The new row is the upper row minus $q$ times the lower.
bezout-identity = Bézout’s identity: { $identity }.
cause-inverse-added = adding $q$ times the lower row to the upper instead of subtracting it
egcd-signs = The table leaves the signs out. A negative number’s coefficient changes its sign.
egcd-pair = The last row gives $x = { $x }$, $y = { $y }$.

mistake-bezout-swapped = swapping $x$ and $y$
mistake-bezout-signs = taking the lower row minus the upper
mistake-bezout-quotient = a last quotient that is too large by one
mistake-bezout-added = adding the rows instead of subtracting
mistake-bezout-no-quotient = subtracting the lower row without the quotient

demo-says-rule-egcd = In every row, $r = a · x + b · y$. A new row is the upper row minus $q$ times the lower, where $q$ is the quotient of their $r$.

quiz-kind-egcd = Extended Euclid
q-egcd = Find $x$ and $y$ with ${ $a } · x + { $b } · y = gcd({ $a }, { $b })$, by the extended Euclidean algorithm.
q-egcd-rule = Start from the rows $(a, 1, 0)$ and $(b, 0, 1)$. Each new row is the upper row minus the quotient times the lower.
q-egcd-step = ${ $a } = { $q } · { $b } + { $r }$, so the first new row is $({ $r }, 1, −{ $q })$.
q-egcd-why = The last row that is not 0 has the gcd, { $d }, with $x = { $x }$ and $y = { $y }$.

topic-egcd = The extended Euclidean algorithm
topic-egcd-text =
    For any integers $a$ and $b$ there are integers $x$ and $y$ with $a · x + b · y = gcd(a, b)$. This is Bézout’s identity.
    Both $a$ and $b$ are such sums, and each remainder of Euclid’s algorithm is one earlier number minus a multiple of the next. So carry $x$ and $y$ along with the remainders. With $d = gcd(a, b)$, all the pairs are $x + k · b/d$ and $y − k · a/d$.
topic-egcd-steps =
    Write the rows $(r, x, y) = (a, 1, 0)$ and $(b, 0, 1)$.
    While the last row’s $r$ is not 0:
      Let $q$ be the whole part of the $r$ above it, divided by this $r$.
      Add a row: the row above, minus $q$ times the last one.
    The last row with $r ≠ 0$ holds $gcd(a, b)$, $x$ and $y$.
topic-egcd-cost = $O(log n)$ divisions for numbers up to $n$, and $O(log² n)$ bit operations in all.

quiz-kind-egcd-wrong-line = The wrong line in extended Euclid
q-egcd-wrong-line = A student runs extended Euclid on { $a } and { $b }, with $r = { $a } · x + { $b } · y$ in each row: { $lines }. Which is the first wrong line?
q-egcd-wrong-line-rule = { q-egcd-rule }
q-egcd-wrong-line-step = Put each line’s $x$ and $y$ into ${ $a } · x + { $b } · y$. Line 1 should read { $opening }.
q-egcd-wrong-line-why = { $finding }
