command-prove = Prove a number prime, with a certificate that others can check
command-prove-usage = `/prove <n> [lucas|pocklington|lucas-lehmer|pepin|proth] [limit=30]`
command-prove-details = Picks the cheapest proof: Lucas–Lehmer, Pépin or Proth for numbers of their forms, the factors of $n − 1$ or $n + 1$ where they come easily, and otherwise elliptic curves. The certificate comes as a file. A composite gets its witness. `limit=` is the time allowed, in seconds. A named proof shows every condition, as on the board, and has no certificate; `a=` is its first base.
option-prove-n = The number: 2^255-19
command-verify = Check a primality certificate, pasted or attached
command-verify-usage = `/verify <certificate or file> [limit=30]`
command-verify-details = Checks every condition of a certificate from /prove, Primo (formats 2 to 4), Math::Prime::Util or PARI/GP's `primecert` and `primecertexport`, and names the first that fails. Paste it after the command, or attach a file of up to 8 MB. In Telegram, put the command in the file's caption or reply to the file with it. In a terminal, give the file's name. A number of thousands of bits may need a longer `limit=`, in seconds.
option-verify-certificate = The certificate's text, if you attach no file
option-verify-file = The certificate as a text file, such as Primo's .out, up to 8 MB
button-prove = Prove it
progress-digits = The chain of primes has come down by { $done } of { $total } digits.

proof-unfinished = { $n }: the proof did not finish
proof-still-probable = It passes Baillie–PSW, so it is probably prime.
proof-method = Proof: { $method }
proof-certificate = The certificate has passed a separate check. Anyone can repeat that with /verify or Math::Prime::Util.
proof-mersenne-other = The certificate format has no Lucas–Lehmer step, so the file holds another proof.
proof-mersenne-none = There is no certificate: its format has no Lucas–Lehmer step.

form-lucas-lehmer = Lucas–Lehmer test, since ${ $n } = { $form }$ is a Mersenne number with an odd prime exponent. Start from 4 and replace $s$ by $s² − 2$, { $count ->
    [one] once
   *[other] { $count } times
}:
form-lucas-lehmer-prime = It ends in 0. Then $2 + √3$ has order $n + 1$ modulo every prime factor of $n$, and a factor up to $√n$ leaves no room for so large an order.
form-lucas-lehmer-composite = For a prime this always ends in 0. It does not, so { $n } is composite.
form-pepin = Pépin's test, since ${ $n } = { $form }$ is a Fermat number.
form-proth = Proth's theorem, since ${ $n } = { $form }$ and the odd factor is below { $twos }.
form-power-prime = So modulo any prime factor $p$ of { $n }, the order of { $a } is a multiple of { $twos }. Then $p > { $twos } > √{ $n }$, and a composite would have a smaller factor.
form-power-composite = The Jacobi symbol $({ $a }/{ $n })$ is $−1$, so for a prime this power would be $−1$ too. It is not: { $a } is a witness.

chain-intro = { $count } steps. Each proves a number $N$ prime, provided that a smaller number ${ $next }$ is prime too:
chain-column-prime = $N$
chain-column-digits = digits
chain-column-by = by
chain-end = The last ${ $next }$ is { $q }. It is below $2⁶⁴$, where fixed Miller–Rabin bases prove it prime.
chain-end-several = The last step needs only primes below $2⁶⁴$, which fixed Miller–Rabin bases prove.

block-heading = Step { $step }: { $method }
block-name-Small = a small number
block-name-Lucas = Lucas's theorem
block-name-Pocklington = Pocklington's theorem
block-name-BLS3 = Brillhart–Lehmer–Selfridge, one factor of $N − 1$
block-name-BLS5 = Brillhart–Lehmer–Selfridge, factors of $N − 1$
block-name-BLS15 = Brillhart–Lehmer–Selfridge, a factor of $N + 1$
block-name-ECPP = elliptic curves (ECPP)
block-short-Small = $< 2⁶⁴$
block-short-Lucas = $N − 1$
block-short-Pocklington = $N − 1$
block-short-BLS3 = $N − 1$
block-short-BLS5 = $N − 1$
block-short-BLS15 = $N + 1$
block-short-ECPP = curve
block-why-Small = Below $2⁶⁴$ no composite passes Miller–Rabin to the first twelve prime bases, and this number does.
block-why-Lucas = The base $A$ has order $N − 1$. Only a prime $N$ has that many invertible residues.
block-why-Pocklington = ${ $next }$ is a large prime factor of $N − 1$. The base ${ $base }$ shows that ${ $next }$ divides $p − 1$ for every prime factor $p$ of $N$. So every $p$ exceeds $√N$, and $N$ is prime.
block-why-BLS3 = $Q$ is a large prime factor of $N − 1$. The base $A$ shows that $N$ has a prime factor $≡ 1$ modulo $2Q$. The rest of $N$, unless it is 1, would be $≡ 1$ too, and two such numbers multiply to more than $N$.
block-why-BLS5 = 2 and the primes $Q$ make up a part $F$ of $N − 1$, about $∛N$ or more. The bases $A$ show that every prime factor of $N$ is $≡ 1$ modulo $F$. There is no room for three such factors, and a quadratic equation rules out two.
block-why-BLS15 = ${ $next }$ is a large prime factor of $N + 1$. A Lucas sequence shows that $N$ has a prime factor $≡ ±1$ modulo $2{ $next }$. The rest of $N$, unless it is 1, would be $≡ ∓1$, and two such numbers multiply to more than $N$.
block-why-ECPP = A curve modulo $N$ has a point whose order is a large prime ${ $next }$. If $N$ had a prime factor $p ≤ √N$, that point would have order ${ $next }$ modulo $p$ too. But by Hasse's theorem the curve has fewer than ${ $next }$ points there.
block-checks-Small = Checked: $N < 2⁶⁴$.
block-checks-Lucas = Checked: the $Q$ are all the prime factors of $N − 1$; $A^(N−1) ≡ 1$; $A^((N−1)/Q) ≢ 1$ for each $Q$.
block-checks-Pocklington = Checked: $N − 1 = M·Q$ with $M < Q$; $A^(N−1) ≡ 1$; $gcd(A^M − 1, N) = 1$.
block-checks-BLS3 = Checked: $N − 1 = M·Q$ with $Q$ odd and $2Q + 1 > √N$; $A^((N−1)/2) ≡ −1$; $A^(M/2) ≢ −1$.
block-checks-BLS5 = Checked, with $Q[0] = 2$: $A^(N−1) ≡ 1$ and $gcd(A^((N−1)/Q) − 1, N) = 1$ for each $Q$ and its $A$. $F$ is even and coprime to $(N − 1)/F$. With $(N − 1)/F = 2Fs + r$: $N < (F + 1)(2F² + (r − 1)F + 1)$, and $s = 0$ or $r² − 8s$ is no square.
block-checks-BLS15 = Checked: $N + 1 = M·Q$ with $Q$ odd and $2Q − 1 > √N$; the Jacobi symbol of $LP² − 4·LQ$ is $−1$; in the Lucas sequence $V$ of $LP$ and $LQ$, $V((N+1)/2) ≡ 0$ and $V(M/2) ≢ 0$.
block-checks-ECPP = Checked: $N$ is coprime to 6 and to $4A³ + 27B²$; $P = (X, Y)$ lies on $y² = x³ + Ax + B$; $Q$ divides $M$; $Q > (∜N + 1)²$; $(M/Q)·P ≠ O$ and $M·P = O$, where $O$ is the point at infinity.
block-checks-PARI = Checked, for $P = (x, y)$ on the curve with coefficient $a$: $N$ is coprime to 6 and to the curve's discriminant; $t² < 4N$; $Q > (∜N + 1)²$; $s·P ≠ O$ and $Q·s·P = O$, where $O$ is the point at infinity.
block-checks-PrimoMinus = Checked: $N − 1 = S·R$ with $S$ even and $S < R$; $B^(N−1) ≡ 1$; $gcd(B^S − 1, N) = 1$.
block-checks-PrimoPlus = Checked, with $P = 1$ for an even $Q$ and $P = 2$ for an odd one: $N + 1 = S·R$ with $S$ even, $R$ odd and $2R − 1 > √N$; the Jacobi symbol of $P² − 4Q$ is $−1$; in the Lucas sequence $V$ of $P$ and $Q$, $V((N+1)/2) ≡ 0$ and $V(S/2) ≢ 0$.
block-checks-PrimoCurve = A step with $J$ has $A = 3J(1728 − J)$ and $B = 2J(1728 − J)²$. With $L = T³ + AT + B$, the point $P = (TL, L²)$ lies on $y² = x³ + AL²x + BL³$. Checked: $N$ is coprime to 6, to $L$ and to $4A³ + 27B²$; $S·R$ is within $2√N$ of $N + 1$; $R > (∜N + 1)²$; $S·P ≠ O$ and $R·S·P = O$, where $O$ is the point at infinity.

verify-needs-certificate = Paste a certificate after /verify, or attach it as a file. /prove makes one.
verify-valid = The certificate is valid: { $n } is prime
verify-invalid = The certificate does not prove { $n } prime
verify-format-mpu = It is in the format of Math::Prime::Util, and every condition holds.
verify-format-pari = It is in the format of PARI/GP, and every condition holds.
verify-format-magma = It is in the format that PARI/GP writes for Magma, and every condition holds.
verify-format-primo = It is in Primo's format { $version }, and every condition holds.
verify-outline = The certificate is too long to write out, so only its first and last steps are shown. All of them were checked.
verify-unfinished = It has found no fault so far, but a certificate proves nothing until every step is checked.
verify-header-fewer-steps = Its header says `TestCount={ $claimed }`, but the count of its steps is { $found }. Is the end of the certificate missing? A chat cuts long messages, so send it as a file.
verify-header-more-steps = Its header says `TestCount={ $claimed }`, but the count of its steps is { $found }.
verify-header-size = It says `{ $claim }={ $claimed }`, but the length of its $N$ is { $found }. Have digits been lost or added?
verify-in-decimal = The step's numbers, in decimal:
verify-step = It fails at step { $step } of { $count }: { $method }.
verify-which-q = This is for $Q = { $q }$.
verify-unproven = It needs { $q } to be prime, and no step proves that. Is the end of the certificate missing?
verify-not-prime = It needs { $q } to be prime, and it is not.
verify-no-verdict = A faulty proof can be about a prime as well as a composite. /prove tells which this is.

condition-small-size = $N$ must be below $2⁶⁴$.
condition-small-prime = $N$ must be prime, and it is not.
condition-n-odd = $N$ must be odd and above 2.
condition-n-coprime-to-6 = $N$ must be above 1, and no multiple of 2 or 3.
condition-q-odd = $Q$ must be odd and above 2.
condition-q-range = $Q$ must lie strictly between 1 and $N − 1$.
condition-a-range = The base $A$ must lie strictly between 1 and $N$.
condition-a-above-one = The base $A$ must be above 1.
condition-q-divides-n-minus-1 = $Q$ must be above 1 and divide $N − 1$.
condition-q-divides-n-plus-1 = $Q$ must divide $N + 1$.
condition-fermat = $A^(N−1)$ must be 1 modulo $N$.
condition-power-coprime = $gcd(A^((N−1)/Q) − 1, N)$ must be 1.
condition-pocklington-size = $Q$ is too small: it must exceed $(N − 1)/Q$.
condition-bls3-size = $Q$ is too small: $2Q + 1$ must exceed $√N$.
condition-bls3-half-power = $A^((N−1)/2)$ must be $−1$ modulo $N$.
condition-bls3-cofactor-power = $A^((N−1)/(2Q))$ must not be $−1$ modulo $N$.
condition-lucas-power = $A^((N−1)/Q)$ must not be 1 modulo $N$.
condition-lucas-complete = The $Q$ must include every prime factor of $N − 1$.
condition-bls5-coprime = The factored part $F$ of $N − 1$ must be even, and coprime to $(N − 1)/F$.
condition-bls5-size = The factored part $F$ of $N − 1$ is too small: with $(N − 1)/F = 2Fs + r$, $N$ must be below $(F + 1)(2F² + (r − 1)F + 1)$.
condition-bls5-square = With $F$ the factored part of $N − 1$ and $(N − 1)/F = 2Fs + r$, either $s$ must be 0 or $r² − 8s$ must be no square.
condition-bls15-size = $Q$ is too small: $2Q − 1$ must exceed $√N$.
condition-bls15-symbol = The Jacobi symbol of $LP² − 4·LQ$ over $N$ must be $−1$.
condition-bls15-cofactor-term = The Lucas term $V((N+1)/(2Q))$ must not be 0 modulo $N$.
condition-bls15-half-term = The Lucas term $V((N+1)/2)$ must be 0 modulo $N$.
condition-curve-smooth = The curve $y² = x³ + Ax + B$ must be smooth: $gcd(4A³ + 27B², N)$ must be 1.
condition-point-on-curve = The point must lie on the curve: $Y² ≡ X³ + AX + B$ modulo $N$.
condition-hasse = The curve's order must be within $2√N$ of $N + 1$.
condition-curve-q-size = The next prime $Q$ is too small: it must exceed $(∜N + 1)²$.
condition-q-below-n = $Q$ must be below $N$.
condition-q-proper = $Q$ must differ from the curve's order $M$.
condition-q-divides-m = $Q$ must divide the curve's order $M$.
condition-s-divides-m = $s$ must be positive and divide $N + 1 − t$.
condition-invertible = Adding points must never divide by a number that shares a factor with $N$. Here it does, so this step's $N$ is composite.
condition-cofactor-point = With $M$ the curve's order and $P$ its point, $(M/Q)·P$ must not be the point at infinity.
condition-order-point = With $M$ the curve's order and $P$ its point, $M·P$ must be the point at infinity.
condition-chain-link = $N$ must equal $(N + 1 − t)/s$ of the step before.
condition-magma-chain-link = $N$ must equal the $Q$ of the step before.
condition-derived-d = $D$ must be negative, and $t² − 4N$ must be $D$ times a square.
condition-derived-m = $m$ must equal $N + 1 − t$.
condition-derived-q = $q$ must equal $m/s$.
condition-derived-curve = $E$ must hold $a$, and the $b$ for which $P$ lies on $y² = x³ + ax + b$ modulo $N$.
condition-pari-curve-smooth = The curve $y² = x³ + ax + b$ through the step's point must be smooth: $gcd(4a³ + 27b², N)$ must be 1.
condition-pari-hasse = $t²$ must be below $4N$.
condition-pari-curve-q-size = The next prime $q = (N + 1 − t)/s$ is too small: it must exceed $(∜N + 1)²$.
condition-pari-cofactor-point = For the point $P = (x, y)$, $s·P$ must not be the point at infinity.
condition-pari-order-point = For the point $P = (x, y)$, $(N + 1 − t)·P$ must be the point at infinity.

condition-s-positive = $S$ must be positive.
condition-s-even = $S$ must be positive and even.
condition-s-divides-n-minus-1 = $S$ must divide $N − 1$.
condition-s-divides-n-plus-1 = $S$ must divide $N + 1$.
condition-product-n-minus-1 = $S·R$ must equal $N − 1$.
condition-product-n-plus-1 = $S·R$ must equal $N + 1$.
condition-j-range = Primo's format needs $J$ to lie between $−N/2$ and $N/2$.
condition-coefficient-range = $A$ and $B$ must be reduced modulo $N$: at least $−N/2$, and below $N$.
condition-t-range = Primo's format needs $0 ≤ T < N$.
condition-twist-coprime = $L = T³ + AT + B$ must be coprime to $N$. A step with $J$ has $A = 3J(1728 − J)$ and $B = 2J(1728 − J)²$.
condition-primo-pocklington-size = $S$ is too large: it must be below the next prime $R = (N − 1)/S$.
condition-primo-a-above-one = The base $B$ must be above 1.
condition-primo-fermat = $B^(N−1)$ must be 1 modulo $N$.
condition-primo-power-coprime = $gcd(B^S − 1, N)$ must be 1.
condition-primo-q-odd = The next prime $R = (N + 1)/S$ must be odd and above 2.
condition-primo-bls15-size = The next prime $R = (N + 1)/S$ is too small: $2R − 1$ must exceed $√N$.
condition-primo-bls15-symbol = The Jacobi symbol of $P² − 4Q$ over $N$ must be $−1$. Here $P$ is 1 for an even $Q$, and 2 for an odd one.
condition-primo-bls15-cofactor-term = In the Lucas sequence of $P$ and $Q$, the term $V(S/2)$ must not be 0 modulo $N$. Here $P$ is 1 for an even $Q$, and 2 for an odd one.
condition-primo-bls15-half-term = In the Lucas sequence of $P$ and $Q$, the term $V((N+1)/2)$ must be 0 modulo $N$. Here $P$ is 1 for an even $Q$, and 2 for an odd one.
condition-primo-s-divides-m = $S$ must divide the curve's order $N + 1 − W$.
condition-primo-curve-smooth = The curve must be smooth: $gcd(4A³ + 27B², N)$ must be 1. In a step with $J$, both $J$ and $1728 − J$ must be coprime to $N$.
condition-primo3-hasse = The curve's order $S·R$ must be within $2√N$ of $N + 1$.
condition-primo4-hasse = $W²$ must be below $4N$.
condition-primo3-curve-q-size = The next prime $R$ is too small: it must exceed $(∜N + 1)²$.
condition-primo4-curve-q-size = The next prime $R = (N + 1 − W)/S$ is too small: it must exceed $(∜N + 1)²$.
condition-primo-cofactor-point = For the point $P$ that $T$ gives on the curve, $S·P$ must not be the point at infinity.
condition-primo3-order-point = For the point $P$ that $T$ gives on the curve, $R·S·P$ must be the point at infinity.
condition-primo4-order-point = For the point $P$ that $T$ gives on the curve, $(N + 1 − W)·P$ must be the point at infinity.

certificate-unknown = This is no certificate that I know. One from /prove or Math::Prime::Util opens with `[MPU - Primality Certificate]`, one from Primo with `[PRIMO - Primality Certificate]`, and one from PARI/GP looks like `[[N, t, s, a, [x, y]], …]`.
certificate-lone-number = This is a number, and only below $2⁶⁴$ is a number its own certificate. /prove makes one for it.
certificate-pari-n-minus-1 = This looks like PARI/GP's `primecert(n, 1)`, which I do not read. Send `primecert(n)`, without the 1.
certificate-cut = The certificate breaks off in the middle. A chat cuts long messages, so send it as a file.
certificate-several = There is more than one certificate here. Send them one at a time.
certificate-no-number = The certificate does not say which number it is for. It needs `Proof for:`, and then `N` and the number.
certificate-base = The certificate says `Base { $typed }`, but its format has only bases 10, 16 and 62.
certificate-type = Step { $step } has the unknown type `{ $typed }`.
certificate-stray-field = In step { $step }, the field `{ $field }` is repeated or does not belong.
certificate-missing-field = Step { $step } lacks the field `{ $field }`.
certificate-bad-number = The certificate has `{ $typed }` where an integer should be.
certificate-number-too-large = A number in the certificate is longer than the limit of { $limit } bits.
certificate-pari-step = Step { $step } should give $N$, $t$, $s$, $a$ and [$x$, $y$] as integers, but it is `{ $typed }`.
certificate-exported-step = Step { $step } should give `N`, `t`, `s`, `a`, `D`, `m`, `q`, `E` and `P` in integers, but it is `{ $typed }`.
certificate-small-differs = PARI/GP's text for a small prime names one number three times. Here the three differ.
certificate-magma-step = Step { $step } is `{ $typed }`, which is not what PARI/GP writes for Magma. I do not read Magma's own certificates.
certificate-magma-small = PARI/GP writes no certificate for Magma below $2⁶⁴$. Such a number is its own certificate: send the number itself.
certificate-primo-format = I read Primo's formats 2 to 4, and this file is in another.
certificate-primo-no-number = The certificate does not say which number it is for. It needs `[Candidate]`, and under that `N=` and the number.
certificate-primo-after-end = Step { $step } follows one with `Type=0`, which must be the last.
certificate-step-order = The certificate has `[{ $typed }]` where step `[{ $step }]` should be. Is a part missing or repeated?
certificate-last-step-cut = The certificate breaks off in step { $step }, which lacks the field `{ $field }`. A chat cuts long messages, so send it as a file.
certificate-repeated-key = The certificate gives `{ $field }` more than once.
certificate-step-bad-number = In step { $step }, `{ $typed }` is not an integer.
certificate-key-bad-number = In the certificate, `{ $typed }` is not an integer.
certificate-too-many-steps = The certificate has more than the limit of { $limit } steps.
certificate-too-many-words = The certificate has more than the limit of { $limit } words.

file-too-large = The file is larger than the limit of { $limit } MB.
file-not-text = The file is not plain text. Send it as a .txt file.
file-empty = The file is empty. Send one with a certificate in it; /prove makes one.
file-download-failed = I could not download the file. Send it again, or paste its text.
file-unreadable = Cannot read the file `{ $path }`. Check its name and permissions.
