method-ss = Solovay–Strassen
initials-ss = SS

rule-ss = If $n$ is an odd prime, then $a^((n−1)/2) ≡ (a/n) ≠ 0 (mod n)$ for every $a$ in $1…n−1$, where $(a/n)$ is the Jacobi symbol.

passes-ss = The power equals the Jacobi symbol, as it would for a prime, so base { $a } passes.
all-pass-ss = Every power equals its Jacobi symbol, as it would for a prime.

witness-ss = Modulo a prime the power equals the Jacobi symbol (Euler’s criterion). Here they differ, so { $a } is a witness.

topic-ss = Solovay–Strassen
topic-ss-text =
    Let $n$ be an odd prime that does not divide $a$. Modulo $n$, $a^((n−1)/2)$ is 1 if $a$ is a square and $−1$ if not. So it equals the symbol $(a/n)$, which is not 0: Euler’s criterion.
    The test takes an odd $n$ and a base $a$ in $1…n−1$. It finds the power by squaring and the Jacobi symbol by reciprocity, two unrelated routes. If they differ, or the symbol is 0, $n$ is composite.
    For an odd composite, the bases that pass form a proper subgroup of the units, so at most half of them pass.

demo-says-rule-ss = If $n$ is an odd prime that does not divide $a$, then $a^((n−1)/2) ≡ (a/n) ≠ 0 (mod n)$.

mistake-ss-any-sign = accepting any $±1$ without comparing it with the symbol
mistake-ss-as-fermat = checking only Fermat’s condition in Solovay–Strassen
mistake-ss-as-gcd = checking only the gcd in Solovay–Strassen
mistake-ss-wants-one = expecting Euler’s power always to be 1
mistake-ss-wants-minus-one = expecting Euler’s power always to be $−1$

quiz-kind-ss-round = A Solovay–Strassen round
q-ss-round = A Solovay–Strassen round for $n = { $n }$ and $a = { $a }$ finds ${ $power } ≡ { $residue } (mod { $n })${ $given ->
    [both] {" "}and $({ $a }/{ $n }) = { $symbol }$.
   *[power] . Work out the Jacobi symbol.
} What follows, and why?
q-ss-round-agrees = $n$ passes: the power is congruent to the symbol
q-ss-round-differs = $n$ is composite: the power is not congruent to the symbol
q-ss-round-prime = $n$ is proven prime
q-ss-round-half = $n$ is prime with probability exactly $½$
q-ss-round-not-one = $n$ is composite: the power must always be 1
q-ss-round-not-minus-one = $n$ is composite: the power must always be $−1$
q-ss-round-any-sign = $n$ passes: any power of $±1$ is enough
q-ss-round-fermat = $n$ passes: $aⁿ⁻¹ ≡ 1$ is enough
q-ss-round-coprime = $n$ passes: a non-zero symbol is enough
q-ss-round-retry = Nothing: the power is not $±1$, so the round does not count
q-ss-round-rule = { rule-ss }
q-ss-round-step = The symbol is { $symbol }. Is ${ $residue } ≡ { $symbol } (mod { $n })$?
q-ss-round-why = { $case ->
    [both-one] The power and the symbol are both 1, so $n$ passes. That is no proof: a composite can pass for up to half of the bases.
    [both-minus-one] ${ $residue } ≡ −1 (mod { $n })$, which is the symbol, so $n$ passes. That is no proof: a composite can pass for up to half of the bases.
    [opposite] The power must be the symbol itself, not just $±1$. Here ${ $residue } ≢ { $symbol } (mod { $n })$, so $n$ is composite.
   *[other] Modulo a prime the power would equal the symbol. Here ${ $residue } ≢ { $symbol } (mod { $n })$, so $n$ is composite.
}
q-ss-round-both-one = $n$ passes: the power and the symbol are both 1
q-ss-round-both-minus-one = $n$ passes: the power and the symbol are both $−1$ modulo $n$
q-ss-round-opposite = $n$ is composite: the power is $±1$, but the symbol has the other sign
q-ss-round-other = $n$ is composite: the power is neither 1 nor $−1$

verdict-rule-ss = { demo-says-rule-ss } Modulo $n$, the remainder $n − 1$ is $−1$.

topic-ss-statement =
    Euler’s criterion: if $n$ is an odd prime that does not divide $a$, then $a^((n−1)/2) ≡ (a/n) (mod n)$, where the Jacobi symbol $(a/n)$ is 1 or $−1$. So a base $a$ in $1…n−1$ whose symbol is 0, or is not congruent to that power, is a witness: it proves $n$ composite.
    For an odd composite $n$, the bases that pass form a proper subgroup of the units modulo $n$, so at most half of the bases pass. A composite therefore passes $k$ rounds with independent random bases with probability at most $2⁻ᵏ$.
topic-ss-steps =
    Take an odd $n ≥ 5$ and a number of rounds $k ≥ 1$.
    Repeat $k$ times:
      Choose a base $a$ at random from $2…n−2$, or take the next given base.
      Compute $r = a^((n−1)/2) mod n$.
      Compute the Jacobi symbol $j = (a/n)$ by quadratic reciprocity.
      If $j = 0$ or $r ≢ j (mod n)$, return “composite”.
    Return “probably prime”.
topic-ss-cost = A round is one modular power, of at most $2 log₂ n$ multiplications modulo $n$, and one Jacobi symbol, of $O(log² n)$ bit operations. With schoolbook multiplication, $k$ rounds take $O(k log³ n)$ bit operations.

bug-jacobi = The Jacobi symbol sometimes has the wrong sign. Try that function by itself: `/lab jacobi` finds the rule that is broken.
bug-minus-one = A remainder is compared with `-1`, but modulo $n$ that value comes out as $n − 1$. Look for `== -1`, or for `r != s` where `s` is a symbol. Compare with `n - 1`, or with `(s + n) % n`.
bug-no-symbol = The power is only checked to be $±1$. Look for the line that should compare it with the Jacobi symbol: it is missing, or the symbol is taken from the same power.
