command-powmod = A power modulo $n$, by square-and-multiply
command-powmod-usage = `/powmod <a> <e> <n> [right-to-left|squares] [limit=30]`
command-powmod-details = Computes $aᵉ mod n$, one bit of $e$ at a time: from the left, from the right with `right-to-left`, or by the table of $a^(2ⁱ)$ with `squares`. A negative $e$ uses the inverse of $a$.
option-powmod-numbers = The base, the exponent and the modulus: 3 13 23
powmod-title = ${ $power } ≡ { $value }  (mod { $n })$
powmod-reduced = First reduce the base: ${ $a } ≡ { $base }$.
powmod-inverse = The inverse of { $a } is { $inverse }. Raise that to the power { $exponent }.
powmod-zero-exponent = Any number to the power 0 is 1.
powmod-modulo-one = Any number to the power 0 is 1, and modulo 1 that is 0.
powmod-no-inverse = A negative exponent needs the inverse of { $a } modulo { $n }. There is none, because their gcd is { $gcd }.
power-rule = Start from 1 and read the exponent’s bits from the left. Square for each bit; for a 1, also multiply by { $a }.
power-rule-from-right = Read the exponent’s bits from the right. The base { $a } is squared from row to row. For a 1, multiply the product $y$ by that row’s square.
powmod-second-layout = Name one layout: `left-to-right`, `right-to-left` or `squares`.
button-powmod-left-to-right = Left to right
button-powmod-right-to-left = Right to left
button-powmod-squares = Table of squares
power-column-bit = bit
power-column-exponent = exp
power-column-square = square
power-column-multiply = $× a$
power-rows-left = The other { $count } bits follow the same rule, and are not listed.
power-cost = After the first bit, that takes { $squarings } { $squarings ->
    [one] squaring
   *[other] squarings
} and { $multiplications } { $multiplications ->
    [one] multiplication
   *[other] multiplications
}.

mistake-power-as-product = multiplying the base by the exponent
mistake-power-bits-reversed = reading the exponent’s bits in the wrong order
mistake-power-last-step-dropped = dropping the last multiplication
mistake-power-one-bit-skipped = not multiplying at a bit of 1
mistake-power-zero-bit-multiplied = multiplying at a bit of 0
mistake-power-base-for-square = multiplying by the base instead of the current square
mistake-squares-added = adding the squares instead of multiplying them

quiz-kind-modular-power = Modular powers
q-modular-power = What is ${ $power } mod { $n }$?
q-modular-power-rule = Write the exponent in binary, then square and multiply, reducing after every step.
q-modular-power-step = ${ $e } = { $bits }₂$. Its first two bits give ${ $second } (mod { $n })$.
q-modular-power-why = ${ $e } = { $bits }₂$, so modulo { $n }: { $path }.

cause-lost-sign = a lost minus sign: a remainder of $−r$ is ${ $n } − r$, not $r$
cause-wrong-modulus = reducing modulo $n − 1 = { $top }$ instead of $n$
cause-wrong-exponent = the wrong exponent: { $used } instead of { $exponent }
cause-power-as-product = multiplying, ${ $a } · { $exponent }$, instead of raising to the power
cause-power-swapped = swapping the base and the exponent: raise { $a } to the power { $exponent }
cause-power-bits-reversed = reading the exponent’s bits from the wrong end, which gives { $used } instead of { $exponent }
cause-power-only-squared = squaring for each bit but never multiplying by $a$, which gives the exponent { $used } instead of { $exponent }
cause-power-as-xor = writing ^ for the power in a program: in C, Java and Python it means XOR
cause-overflow-double = floating-point rounding: a double is exact only up to $2⁵³$, so use big integers and reduce after every product
cause-overflow-64 = overflow of 64-bit integers: use big integers, and reduce after every product
cause-overflow-32 = overflow of 32-bit integers: use big integers, and reduce after every product
cause-chain-doubled = doubling { $previous } instead of squaring it: only the exponent doubles
cause-chain-multiplied = multiplying { $previous } by $a = { $a }$ instead of squaring it
cause-not-squared = repeating { $previous } instead of squaring it
cause-kept-quotient = keeping the quotient of the division by { $n } instead of the remainder

demo-says-rule-powmod = Each bit of the exponent takes a squaring, and each 1 takes a multiplication too. Reduce after every step.

quiz-kind-squares = Powers by a table of squares
q-squares = Make the table of squares of { $a } modulo { $n }, and find ${ $power } mod { $n }$.
q-squares-rule = Square again and again, and multiply the squares whose exponents add up to the one that you need.
q-squares-step = ${ $e } = { $bits }₂$. The table starts with { $a } and ${ $a }² ≡ { $square }$.
q-squares-why = ${ $e } = { $bits }₂$, and the squares at its ones multiply to { $value } modulo { $n }.

quiz-kind-right-to-left = Powers from the right
q-right-to-left = Find ${ $power } mod { $n }$, reading the exponent’s bits from the right.
q-right-to-left-rule = Square the base for each bit. Where the bit is 1, multiply the product by that square.
q-right-to-left-step = ${ $e } = { $bits }₂$. Its last bit goes with { $a }, and the bit before it with ${ $a }² ≡ { $square }$.
q-right-to-left-why = ${ $e } = { $bits }₂$, and the squares at its ones multiply to { $value } modulo { $n }.

topic-powmod = Square-and-multiply
topic-powmod-text =
    Squaring a power doubles its exponent, and multiplying it by $a$ adds 1. Reading the bits of $e$ from the left builds $e$ by just these two steps, so $aᵉ$ takes at most two multiplications for each bit.
    Reduce modulo $n$ after every one: the remainder of a product depends only on the remainders of its factors. No number then reaches $n²$.
topic-powmod-steps =
    Take an integer $a$, an exponent $e ≥ 0$ and a modulus $n ≥ 1$.
    Set $r = 1 mod n$, and replace $a$ by $a mod n$.
    For each bit of $e$, from the highest to the lowest:
      Replace $r$ by $r² mod n$.
      If the bit is 1, replace $r$ by $(r · a) mod n$.
    Return $r$.
topic-powmod-cost = Each bit of $e$ after the first takes one squaring, and one more multiplication if it is 1: at most $2 log₂ e$ multiplications modulo $n$. With schoolbook multiplication that is $O(log e · log² n)$ bit operations.

bug-float = The arithmetic goes through floating point, which keeps only about 16 digits. Look for `math.pow` or `Math.pow`, for `/` where `//` is meant, as in `(n - 1) / 2`, `int(d / 2)` or `(n * n - 1) / 8`, and in JavaScript for a product of `Number`s. Stay in integers: `pow(a, e, n)`, `//`, `BigInt`.
bug-overflow = A product overflows its integer type. Look at each `x * y % n`: the product can be near $n²$, so a 32-bit type fails above 46341, and a 64-bit one above $3 · 10⁹$. Reduce after every single multiplication, and multiply in a wider type: `__int128`, `BigInteger`, `widemul`.
bug-int-input = The input does not fit the variable that holds it. Look for `int n` or `nextInt()`: it ends at 2147483647. Use a 64-bit type or a big integer.
bug-slow-power = The power is computed whole and only then reduced, or by one multiplication at a time. Look for `a ** e % n` or a loop of `e` steps. Use `pow(a, e, n)`, or square and multiply with `% n` at each step.
bug-wrong-power = The modular power seems to be wrong. Try that function by itself, with `/lab powmod`.
bug-power-top-bit = The loop stops before the exponent’s highest bit. Look for `while e > 1`, which should be `while e > 0`.
bug-power-squares-first = The base is squared before it is multiplied in. Move the line that squares it below “`if e % 2 == 1`”.
bug-power-skips-square = The base is squared only for a zero bit. Take the squaring out of the “`else`”: it belongs to every step.
bug-power-bit-order = The exponent’s bits are read from the wrong end. Squaring the base goes with the lowest bit first, and squaring the result with the highest first.
bug-power-xor = Look for `a ^ e`. In Python, C++, Java and JavaScript that is exclusive or, and no power.
bug-unreduced-one = The starting 1 is never reduced, though modulo 1 everything is 0. Start from `result = 1 % n`.
bug-unreduced-base = For the exponent 1 the base is returned as it came. Look for “`return a`”, which should be `return a % n`.
bug-zero-exponent = The exponent 0 is not provided for. Look for `result = a` before the loop: the empty product is 1.

quiz-kind-squares-wrong-line = The wrong line in a table of squares
q-squares-wrong-line = A student finds ${ $power } mod { $n }$ by a table of squares: { $lines }. Which is the first wrong line?
q-squares-wrong-line-rule = { q-squares-rule }
q-squares-wrong-line-step = Line 1 should read { $opening }.
q-squares-wrong-line-why = { $finding }

quiz-kind-right-to-left-wrong-line = The wrong line in a power from the right
q-right-to-left-wrong-line = A student finds ${ $power } mod { $n }$ from the right, with square $z$ and product $y$. The last bit of ${ $e } = { $bits }₂$ gives { $start }. Then: { $lines }. Which is the first wrong line?
q-right-to-left-wrong-line-rule = { q-right-to-left-rule }
q-right-to-left-wrong-line-step = Line 1 should read { $opening }.
q-right-to-left-wrong-line-why = { $finding }
