rho-rule = Pollard’s rho method, with $f(x) = { $f }$ and $c = { $c }$. Both $a$ and $b$ start at $c$. In each row $a$ takes one step of $f$ modulo $n$, $b$ takes two, and $d = gcd(a − b, n)$.
rho-found = In the last row $a$ and $b$ have met modulo a factor of $n$, so $d$ divides $n$.
rho-unlucky = In the last row $a$ and $b$ have met modulo every factor at once, so $d = n$. Change $c$ or the function: try $f(x) = { $other }$.
rho-bad-polynomial = `f={ $text }` must be a polynomial in $x$ with whole coefficients, of a degree from 2 to { $limit }. For example: `f=x^2+5`.
button-rho-again = Try another f

mistake-rho-one-step = moving $b$ by one step instead of two
mistake-rho-no-constant = leaving out the constant of $f$
mistake-rho-sum = taking the gcd of the sum of $a$ and $b$, not of their difference

demo-says-rule-rho = Both $a$ and $b$ start at $c$. In each row $a$ takes one step of $f$ modulo $n$, $b$ takes two, and $d = gcd(a − b, n)$. Stop when $d > 1$.

quiz-kind-rho = Pollard’s rho method
q-rho = Run Pollard’s rho method on { $n }, with $f(x) = x² + { $k }$ and $a = b = { $c }$ at the start. What are $a$, $b$ and $d$ in the row that finds a divisor?
q-rho-rule = In each row, $a$ becomes $f(a)$ and $b$ becomes $f(f(b))$, modulo $n$. Then $d = gcd(a − b, n)$.
q-rho-step = The first row has $a = { $firstA }$, $b = { $firstB }$ and $d = 1$.
q-rho-why = Row { $row } has $a = { $a }$ and $b = { $b }$, and their difference shares $d = { $d }$ with { $n }.
q-rho-first = Pollard’s rho method runs on { $n }, with $f(x) = x² + { $k }$ and $a = b = { $c }$ at the start. What are $a$, $b$ and the gcd $d$ after one step?
q-rho-first-step = $a = f({ $c }) = { $a }$. For $b$, apply $f$ once more, modulo { $n }.
q-rho-first-why = $a = f({ $c }) = { $a }$ and $b = f({ $a }) = { $b }$, modulo { $n }. Then $d = gcd({ $gap }, { $n }) = { $d }$.

topic-rho = Pollard’s rho method
topic-rho-text =
    The sequence $c, f(c), f(f(c)), …$ modulo $n$ looks random. Modulo an unknown prime factor $p$ it has only $p$ values, so it runs into a cycle after about $√p$ steps, as in the birthday paradox. Two terms that agree modulo $p$ have a difference that shares $p$ with $n$.
    Floyd’s trick finds such a pair with no table: compare term $i$ with term $2i$. If they meet modulo all of $n$ at once, start again with another $f$ or $c$.
topic-rho-steps =
    Let $a = c$ and $b = c$.
    Repeat:
      Replace $a$ by $f(a) mod n$, and $b$ by $f(f(b)) mod n$.
      Let $d = gcd(a − b, n)$.
      If $1 < d < n$, return $d$.
      If $d = n$, return “no divisor found”.
topic-rho-cost = About $√p$ steps for the least prime factor $p$, so $O(∜n)$ multiplications for a composite $n$. This is heuristic: it takes $f$ for a random map.

quiz-kind-rho-wrong-line = The wrong line in Pollard’s rho method
q-rho-wrong-line = Pollard’s rho method on { $n }, with $f(x) = x² + { $k }$, stands at $a = { $a }$ and $b = { $b }$. A student takes the next step, and then the gcd $d$: { $lines }. Which is the first wrong line?
q-rho-wrong-line-rule = { q-rho-rule }
q-rho-wrong-line-step = Line 1 is $f({ $a })$ modulo { $n }, so it should read { $opening }.
q-rho-wrong-line-why = { $finding }
