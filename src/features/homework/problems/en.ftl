## Naming problems

problem-none-named = Name at least one problem, as in `powmod jacobi mr*3`. I can set: `{ $names }`.
problem-unknown = I have no problem called `{ $typed }`. I can set: `{ $names }`.
problem-mistyped = I have no problem called `{ $typed }`. Did you mean `{ $nearest }`? I can set: `{ $names }`.
problem-zero-times = `{ $name }*0` sets nothing. Leave it out, or give a count such as `{ $name }*2`.
problem-too-many = A homework has at most { $limit } problems. Split it in two.
problem-refused-choice = `{ $name }` is a choice among a few options, so two tries would pass many who guess. Ask it in class with `/quiz { $name }`. I can set: `{ $names }`.
problem-refused-quiz = No command works `{ $name }`, so it would have no key and no solution. Ask it in class with `/quiz { $name }`. I can set: `{ $names }`.
problem-refused-few = `{ $name }` has only a few numbers small enough to work by hand, so students could not each have their own. I can set: `{ $names }`.
problem-refused-guessed = The result of `{ $name }` can be told without doing the work, so it makes no fair homework. I can set: `{ $names }`.
problem-refused-primroot = A primitive root is too easy to guess, since 2, 3 or 5 is usually one. Set `lucas`, which checks that a given base is one, or `order`.
problem-refused-long = `{ $name }` takes too long by hand to be set as homework. I can set: `{ $names }`.
problem-pool-small = At level { $level }, `{ $name }` has { $pool } equally hard variants, and this class needs { $needed }. Use `level={ $enough }`, which has enough.
problem-pools-small = At level { $level }, `{ $name }` has { $pool } equally hard variants, and this class needs { $needed }. No level has more than { $most }, so set it fewer times or choose another problem.

## Marking

problem-right = Right
problem-slip-on-the-way = The answer counts, but there is a slip on the way to it:
problem-wrong = Not right
problem-wrong-answer = I took your answer to be { $taken }. When an answer comes with its working, I point to the slip.
problem-wrong-values = These are not the values that the problem asks for. When each step is written as an equation, I point to the slip.
problem-unread = Not marked, and no try is used
problem-unread-no-answer = I found no answer in that.
problem-unread-several = That has more than one answer. Choose one. If it is working, end it with a line such as `Answer: 9`.
problem-unread-unfinished = I do not see a final answer, so I have not judged the steps. Send it all again, with a last line such as `Answer: 9`.
problem-unread-needs-working = This problem needs its working, since the result alone could be guessed. Send it all in one message.
problem-unread-unfinished-working = Some of the values that the problem asks for are missing. Send them all in one message.
problem-unread-stray-symbol = I do not see which rule gives $({ $top }/{ $bottom })$ from your problem’s symbol. Check that step, or write it out in smaller ones.
problem-unread-other-problem = That starts with a different problem from yours. Use your own numbers.
problem-unread-too-long = That is too long for me to mark. Leave out the side calculations.

## The problems. An example never has numbers that a student can be given.

problem-send-number = Send just the number. If you add working, end it with a line such as `Answer: 9`.

problem-title-calc = Modular arithmetic
problem-calc = Find $({ $a } · { $b } + { $power }) mod { $n }$.
problem-calc-send = { problem-send-number }

problem-title-powmod = Modular power
problem-powmod = Find ${ $power } mod { $n }$.
problem-powmod-send = { problem-send-number }

problem-title-order = Multiplicative order
problem-order = Find the order of { $a } modulo the prime { $p }.
problem-order-send = { problem-send-number }

problem-title-sqrtmod = Modular square root
problem-sqrtmod = Solve $x² ≡ { $a } (mod { $p })$. The modulus is prime.
problem-sqrtmod-send = Send either root or both, as in `9` or `±9`. If you add working, end it with a line such as `Answer: 9`.

problem-title-rsa = RSA decryption
problem-rsa = An RSA key has $p = { $p }$, $q = { $q }$ and $e = { $e }$. Decrypt $c = { $c }$.
problem-rsa-send = Send the message $m$, as in `9`. If you add working, end it with a line such as `m = 9`.

problem-title-legendre = Legendre symbol
problem-legendre = Find the Legendre symbol $({ $a }/{ $p })$ by Euler’s criterion.
problem-legendre-send = Send the powers on the way, then the symbol. For $(3/23)$ that is `3^2 = 9, 3^4 = 12, 3^8 = 6, 3^11 = 1, (3/23) = 1`.

problem-title-jacobi = Jacobi symbol
problem-jacobi = Find the Jacobi symbol $({ $a }/{ $n })$.
problem-jacobi-send = Send a chain with at least three links from one symbol to the next, then the value. For $(11/19)$ that is `(11/19) = -(19/11) = -(8/11) = -(2/11) = 1`.

problem-title-fermat = Fermat test
problem-fermat = Run the Fermat test on $n = { $n }$ with the base $a = { $a }$.
problem-fermat-send = Send $aⁿ⁻¹ mod n$. If you add a verdict, it must be right too. For $n = 15$ and $a = 2$ that is `2^14 = 4, composite`.

problem-title-ss = Solovay–Strassen test
problem-ss = Run one round of Solovay–Strassen on $n = { $n }$ with the base $a = { $a }$.
problem-ss-send = Send the power and the Jacobi symbol. If you add a verdict, it must be right too. For $n = 15$ and $a = 2$ that is `2^7 = 8, (2/15) = 1, composite`.

problem-title-mr = Miller–Rabin test
problem-mr = Run one round of Miller–Rabin on $n = { $n }$ with the base $a = { $a }$.
problem-mr-send = Send the chain: $aᵈ mod n$ and its squares, until the test stops. If you add a verdict, it must be right too. For $n = 41$ and $a = 3$ that is `38, 9, 40, probably prime`.

problem-title-proth = Proth’s test
problem-proth = Run Proth’s test on $n = { $n }$ with the base $a = { $a }$, whose Jacobi symbol is $−1$.
problem-proth-send = Send the power that decides it. If you add a verdict, it must be right too. For $n = 33$ and $a = 5$ that is `5^16 = 16, composite`.

problem-title-gcd = Greatest common divisor
problem-gcd = Find $gcd({ $a }, { $b })$.
problem-gcd-send = { problem-send-number }

problem-title-egcd = Bézout’s identity
problem-egcd = Find integers $x$ and $y$ with ${ $a }x + { $b }y = gcd({ $a }, { $b })$.
problem-egcd-send = Send any such pair, as in `x = 2, y = -1`. If you add working, put the pair on its last line.
problem-unread-pair = I need one value of $x$ and one of $y$.

problem-title-inverse = Modular inverse
problem-inverse = Find the inverse of { $a } modulo { $n }.
problem-inverse-send = { problem-send-number }

problem-title-crt = Chinese remainder theorem
problem-crt = Find an $x$ with { $system }.
problem-crt-send = { problem-send-number }

problem-title-phi = Euler’s function
problem-phi = Find $φ({ $n })$.
problem-phi-send = { problem-send-number }

problem-send-factor = Send either factor, as in `7`, or both, as in `7 * 5`. If you add working, end it with a line such as `Answer: 7`.

problem-title-trial-factoring = Trial division
problem-trial-factoring = Find a prime factor of { $n } by trial division.
problem-trial-factoring-send = { problem-send-factor }

problem-title-fermat-factoring = Fermat’s factoring method
problem-fermat-factoring = Factor { $n } by Fermat’s method, as a difference of two squares.
problem-fermat-factoring-send = { problem-send-factor }

problem-title-rho = Pollard’s rho method
problem-rho = Factor { $n } by Pollard’s rho method, with $f(x) = x² + { $k }$ and $x₀ = { $c }$.
problem-rho-send = { problem-send-factor }

problem-title-p-1 = Pollard’s $p − 1$ method
problem-p-1 = Factor { $n } by Pollard’s $p − 1$ method with the base $a = { $a }$. Raise it to the powers 2, 3, 4, … in turn, each time from the last result.
problem-p-1-send = { problem-send-factor }

problem-title-lucas = Lucas’s test
problem-lucas = Prove that $n = { $n }$ is prime by Lucas’s test with the base $a = { $a }$.
problem-lucas-send = Send $a$ to the power $(n − 1)/q$ modulo $n$, for each prime $q$ that divides $n − 1$. For $n = 11$ and $a = 2$ that is `2^5 = 10, 2^2 = 4`.

problem-title-pocklington = Pocklington’s test
problem-pocklington = Prove that $n = { $n }$ is prime by Pocklington’s test, with the prime factor $q = { $q }$ of $n − 1$ and the base $a = { $a }$.
problem-pocklington-send = Send $a$ to the power $(n − 1)/q$ modulo $n$. Any other step that you add must be right too. For $n = 23$, $q = 11$ and $a = 2$ that is `2^2 = 4, gcd(3, 23) = 1`.

problem-title-count-liars = Counting Fermat liars
problem-count-liars = ${ $n } = { $p } · { $q }$, and both factors are prime. How many bases $a$ from 1 to $n − 1$ have $aⁿ⁻¹ ≡ 1 (mod n)$ for this $n$?
problem-count-liars-send = { problem-send-number }

problem-title-factor-from-root = A factor from a square root of 1
problem-factor-from-root = ${ $x }² ≡ 1 (mod { $n })$. Use this to find a prime factor of { $n }.
problem-factor-from-root-send = { problem-send-factor }

problem-title-miller-bound = The bound in Miller’s test
problem-miller-bound = Assuming GRH, how far does Miller’s test try bases for $n = { $n }$? Give Bach’s bound, rounded down. You may use $ln n ≈ { $ln }$.
problem-miller-bound-send = { problem-send-number }
