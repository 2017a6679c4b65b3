command-crt = A system of congruences, by the Chinese remainder theorem
command-crt-usage = `/crt <r> mod <m>, <r> mod <m>, … [limit=30]`
command-crt-details = Finds the least $x ≥ 0$ with all the given remainders. The moduli need not be coprime; if the congruences contradict each other, it shows where. `x ≡ 2 (mod 3)` is read too, and so is a coefficient: `14x ≡ 30 (mod 100)`.
option-crt-numbers = The congruences: 2 mod 3, 3 mod 5, 2 mod 7
crt-title = $x ≡ { $value }  (mod { $modulus })$
crt-none = The system has no solution
crt-system = Given: { $system }.
crt-formula-rule = The moduli are coprime. Let $M$ be their product, $Mᵢ = M/mᵢ$, and $yᵢ$ the inverse of $Mᵢ$ modulo $mᵢ$. Then $x$ is the sum of the $rᵢ · Mᵢ · yᵢ$.
crt-substitution-rule = The moduli share a factor, so join the congruences one by one: write $x = r + m · t$, and solve the next one for $t$.
crt-equation = { $equation }, so { $moved }.
crt-divided = Divide by $gcd({ $m }, { $nextM }) = { $shared }$: { $divided }.
crt-conflict = But $gcd({ $m }, { $nextM }) = { $shared }$. Modulo { $shared }, one congruence needs the remainder { $first }, and the other { $second }.
crt-needs-congruences = Give the congruences, with commas between them. For example: `/crt 2 mod 3, 3 mod 5`.
crt-not-a-congruence = `{ $text }` needs a remainder, `mod` and a modulus. For example: `/crt 2 mod 3, 3 mod 5`.
crt-needs-mod = I cannot tell the remainders from the moduli. Put `mod` between them, as in `/crt 2 mod 3, 3 mod 5`.
crt-linear = Multiply by { $inverse }, which gives { $plain }.
crt-linear-none = The left side and the modulus are multiples of $gcd({ $a }, { $m }) = { $shared }$, and { $r } is not.
crt-too-many = I solve at most { $limit } congruences at a time.
crt-too-large = Together the moduli have more than { $limit } bits.

mistake-crt-not-inverted = taking $Mᵢ$ itself instead of its inverse
mistake-crt-no-inverses = leaving the inverses out of the sum
mistake-crt-no-remainders = leaving the remainders out of the sum

demo-says-rule-crt = For coprime moduli with the product $M$: find each $Mᵢ = M/mᵢ$ and its inverse $yᵢ$ modulo $mᵢ$, and add up the $rᵢ · Mᵢ · yᵢ$. For others, put $x = r + m · t$ into the next congruence.

quiz-kind-crt = Chinese remainder theorem
q-crt = Find the least $x ≥ 0$ with { $system }.
q-crt-rule = Divide the product of the moduli by each of them, and invert that quotient modulo it. Add up remainder times quotient times inverse.
q-crt-step = The product is { $whole }, and the quotients are { $rests }.
q-crt-why = The sum comes to $x ≡ { $x } (mod { $whole })$, which has each of the given remainders.

topic-crt = The Chinese remainder theorem
topic-crt-text =
    If the moduli $m₁, …, mₖ$ are pairwise coprime, any remainders $r₁, …, rₖ$ belong to exactly one $x$ modulo their product $M$. With $Mᵢ = M/mᵢ$ and its inverse $yᵢ$ modulo $mᵢ$, the number $Mᵢ · yᵢ$ is 1 modulo $mᵢ$ and 0 modulo the others. So the sum of the $rᵢ · Mᵢ · yᵢ$ has every remainder that was asked for.
    For other moduli there is a solution exactly when each two remainders agree modulo the gcd of their moduli. It is unique modulo the lcm.
topic-crt-steps =
    If the moduli are pairwise coprime:
      Let $M$ be their product.
      For each $i$, let $Mᵢ = M/mᵢ$ and $yᵢ = Mᵢ⁻¹ mod mᵢ$.
      Return the sum of the $rᵢ · Mᵢ · yᵢ$ modulo $M$.
    Otherwise let $r = r₁$ and $m = m₁$. For each further $i$:
      If $gcd(m, mᵢ)$ does not divide $rᵢ − r$, return “no solution”.
      Solve $m · t ≡ rᵢ − r (mod mᵢ)$, and replace $r$ by $r + m · t$ and $m$ by $lcm(m, mᵢ)$.
    Return $r$ modulo $m$.
topic-crt-cost = One run of the extended Euclidean algorithm for each congruence, and $O(log² M)$ bit operations in all.

quiz-kind-crt-wrong-line = The wrong line in a system of congruences
q-crt-wrong-line = A student solves { $system }: { $lines }. Which is the first wrong line?
q-crt-wrong-line-rule = { q-crt-rule }
q-crt-wrong-line-step = A number times its inverse leaves the remainder 1. Line 1 should read { $opening }.
q-crt-wrong-line-why = { $finding }
