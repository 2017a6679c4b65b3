command-fool = A contest: find the least composite that fools a test
command-fool-usage = `/fool [test] [a=2,3] [time=180]` starts it, and `/fool <number>` enters
command-fool-details =
    Send an odd composite that passes the test on the named bases. When time is up, the least one wins and each is explained.
    The tests are `fermat`, `ss` and `mr`. Name no base, and I draw one that can be beaten by hand. `time` is in seconds.
    Whoever started the contest, or an admin, can end it with `/fool stop`.
option-fool-number-or-test = Your entry; or a test to start with, such as “mr a=2,3”; or “stop”
option-fool-bases = Up to five bases, such as 2,3
option-fool-time = How many seconds it lasts, from 10 to 3600

button-fool-start = Start a contest
button-fool-again = Again
button-fool-working = Steps for { $n }

fool-bad-test = `{ $typed }` is not a test that a base can fool. Choose `fermat`, `ss` or `mr`, as in `/fool mr a=2,3`.
fool-bad-base = A base here is from 2 to { $max }, not `{ $typed }`. For example: `/fool fermat a=3`.
fool-bad-time = A contest lasts from { $min } to { $max } seconds, not `{ $typed }`. For example: `/fool time=120`.
fool-guest-too-long = I cannot post here, so a contest has to fit in the 15 minutes for which Discord lets me edit one reply. Use `time={ $seconds }` at most, or add me to the server and let me send messages in this channel.
fool-running = A contest is already running here, with { $time } left. Whoever started it, or an admin, can end it with `/fool stop`.
fool-just-started = Another contest has just started here.
fool-counting = Time is up, and the results are on their way. You can start a new contest after them.
fool-none-running = No contest is running here. Start one with `/fool`.
fool-over = This contest is over.
fool-not-yours = Only whoever started the contest, or an admin, can end it.
fool-stopping = No more entries. Here come the results.

fool-title = Fool the test!
fool-challenge = { $challenge }
fool-task = Find an odd composite $n > { $floor }$ that passes this test{ $count ->
    [1] {""}
   *[other] {" "}on every base
}. The smaller, the better.
fool-how = To enter, send your number like this: `{ $command } 1001`
fool-how-bare = The number alone will do too.
fool-rules = You have { $time } and { $tries } tries each. The least valid number wins; in a tie, the earlier one.
fool-rules-solo = You have { $time } and { $tries } tries.
fool-guest = The results will take the place of this message.
fool-hint = 💡 If $aᵏ ≡ 1 (mod n)$ and $k$ divides $n − 1$, then $aⁿ⁻¹ ≡ 1$. So look among the divisors of ${ $square } − 1$, ${ $cube } − 1$, ${ $fourth } − 1$ and so on.
fool-hint-several = 💡 A Carmichael number has $aⁿ⁻¹ ≡ 1$ for every $a$ coprime to it. A product $p(2p − 1)$ of two primes has it for half of them.
fool-hint-stricter = That is enough for Fermat’s test. This one is stricter, so check what you find.
fool-seconds = { $seconds } s
fool-minutes = { $minutes } min
fool-minutes-seconds = { $minutes } min { $seconds } s

fool-late = Too late: that contest has closed.
fool-anonymous = An anonymous admin cannot enter. Send the number under your own name.
fool-no-tries = You have used all { $tries } of your tries.
fool-entry-small = Too small: it takes $n > { $floor }$, so that every base lies in $2…n−2$. That cost you no try.
fool-entry-large = Too large: an entry has at most { $digits } digits, and the least one wins. That cost you no try.
fool-entry-even = An even number fools nobody: it has to be odd. That cost you no try.
fool-entry-fools = ${ $factored }$ fools the test
fool-entry-caught = ${ $factored }$ is caught
fool-entry-prime = { $n } is prime
fool-entry-prime-why = It passes honestly. Only a composite can fool the test.
fool-by-order = ${ $line }$, since ${ $short } ≡ 1$ and { $order } divides { $exponent }.
fool-place-first = You are in the lead.
fool-place = You are in place { $place }. The number to beat is { $best }.
fool-place-tied = You are in place { $place }: { $best } was sent before you.
fool-place-kept = Your { $n } is smaller, so that one stands.
fool-place-solo = There is a smaller one. Can you find it?
fool-tries-left = Tries left: { $count }.

fool-winner = `{ $name }` wins with { $n }
fool-winner-solo = You fooled the test with { $n }
fool-unfooled = The test wins: nobody fooled it
fool-no-entries = The contest is over, with no entries
fool-least-found = No smaller entry is possible.
fool-least-smaller = There is a smaller one. The least possible entry is ${ $factored }$.
fool-least = The least possible entry is ${ $factored }$.
fool-least-unknown = Nothing below { $bound } would do. I have not searched further, so there may be a smaller one.
fool-least-beyond = This was a hard one: nothing below { $bound } would do.
fool-section-ranking = Ranking
fool-section-valid = How the test was fooled
fool-section-misses = What did not work
fool-ranking-line = { $place } `{ $name }`: { $n }
fool-miss-prime = { $n } is prime.
fool-miss-shared = ${ $factored }$ shares the factor { $factor } with base { $a }.
fool-miss-witness = ${ $factored }$ is exposed by base { $a }: ${ $line }$.
fool-whole-in-file = Every entry is explained in the file.
fool-corrected = These results count an entry that was sent in time, but that I got to late.
