command-notes = Your kept runs as a lab report: Word, LaTeX or Markdown
command-notes-usage = `/notes [word | latex | markdown | remove 2 | clear]`
command-notes-details =
    Press “Keep” under a worked answer to add it to your notes. /notes lists them and sends one document: the statement, pseudocode and cost of each algorithm used, then your runs with every step. The conclusions are yours to write.
    Notes hold up to 40 runs and 5 MB, and stay until you remove them. They follow you from chat to chat; in a group, everyone sees the document.
option-notes-action = word (default), latex, markdown, remove or clear

button-keep = Keep
button-notes-docx = Word
button-notes-tex = LaTeX
button-notes-md = Markdown
button-notes-remove = Remove…
button-notes-clear = Clear
button-notes-more = Other runs
button-notes-done = Done
button-notes-yes = Remove

notes-kept = Kept as run { $place }. /notes makes the report.
notes-kept-already = You have kept this already, as run { $place }. /notes makes the report.
notes-not-the-same = I could not repeat this run exactly, so I have not kept it. Send the command again, and keep the new answer.
notes-too-many = Not kept: notes hold at most { $limit } runs. Make room with `/notes remove`.
notes-too-large = Not kept: notes hold at most { $limit } MB. Make room with `/notes remove`.
notes-anonymous = You are writing anonymously, so I cannot tell whose notes to open. Send me `/notes` in a private chat.
notes-not-yours = These notes are someone else’s. For your own, send `/notes`.
notes-unknown = I cannot do `{ $typed }` with notes. Send `/notes` for Word, `/notes latex`, `/notes markdown`, `/notes remove 2` or `/notes clear`.
notes-no-such = There is no run with that number: the last is { $count }. `/notes remove` lists them.
notes-empty = You have kept nothing yet. Work a problem, such as `/isprime 561 mr a=2`, and press “Keep” under the answer. /notes then makes a lab report of all that you have kept.
notes-cleared = Your notes are now empty.
notes-title = Your notes
notes-entry = { $place }. `{ $line }`
notes-room = Runs: { $count } of { $limit }. Size: { $megabytes } of { $maxMegabytes } MB.
notes-sent = The report is in the file. The conclusions are yours to write.
notes-sent-with-pictures = The report is in the archive, with its pictures. The conclusions are yours to write.
notes-pick = Which run shall I remove?
notes-confirm = Remove from your notes?
notes-confirm-all = Remove everything from your notes?

lab-report-title = Lab report
lab-report-algorithms = Algorithms
lab-report-statement = Statement
lab-report-pseudocode = Pseudocode
lab-report-cost = Cost
lab-report-runs = Runs
lab-report-conclusions = Conclusions
lab-report-shortened = For length, long numbers and lists above are shortened at the dots.

## What a document says in place of the message without `-in-report`.

bases-drawn-in-report = The bases are drawn at random from $2…n−2$, with the seed { $seed }.
check-right-in-report = The working is right
check-partly-followed-in-report = The working is right as far as it could be read
check-not-followed-in-report = The working could not be read
check-wrong-only-in-report = The value is wrong
check-title-in-report = The problem: `{ $line }`
check-unread-in-report = The lines marked `?` could not be read, and were not marked.
check-nothing-read-in-report = It has no value, equation or conclusion to mark.
check-no-cause-in-report = No common mistake gives it.
check-skips-deciding-step-in-report = The conclusion is right, but the step that decides it is missing.
factor-curves-tried-in-report = Elliptic curves tried without success: { $count }.
factor-seed-in-report = The curves were drawn with the seed { $seed }.
genprime-from-seed-in-report = The starting point was drawn with the seed { $seed }.
liars-prime-why-in-report = A prime passes all three tests to every base from 1 to { $last }.
number-list-cut-in-report = Only the ends of the list are shown.
number-list-in-file-in-report = Only the ends of the list are shown.
p-1-unlucky-in-report = In the last row the power became 1 modulo every factor at once, so $d = n$: with this base the method fails.
rho-unlucky-in-report = In the last row $a$ and $b$ have met modulo every factor at once, so $d = n$: with this start and function the method fails.
truth-probable-prime-in-report = Baillie–PSW agrees.
truth-unfinished-prime-in-report = A quicker test proves it prime, by { $proof }.
truth-unfinished-probable-prime-in-report = A quicker test says: probably prime.
truth-unfinished-composite-in-report = A quicker test proves it composite, by { $proof }.
truth-unfinished-unfinished-in-report = A quicker test ran out of time too.

## What a report states of the commands that are no single algorithm

topic-carmichael-steps =
    Take an integer $n ≥ 2$, and factor it.
    If $n$ is prime, return “no”.
    For each prime $p$ that divides $n$:
      If $p²$ divides $n$, return “no”.
      If $p − 1$ does not divide $n − 1$, return “no”.
    Return “yes”.
topic-carmichael-cost = Once $n$ is factored, there are two divisions for each of its at most $log₂ n$ primes.

topic-factor-steps =
    Take an integer $n ≥ 2$, and divide out its small primes by trial division.
    While a part $m > 1$ is left:
      If $m$ passes Baillie–PSW, record it as a prime factor.
      Otherwise, if $m$ is a perfect power, replace it by that many copies of its root.
      Otherwise find a proper divisor $d$ by Pollard’s rho, Pollard’s $p − 1$ or elliptic curves, and replace $m$ by $d$ and $m/d$.
    Check that the factors multiply to $n$, and return them.
topic-factor-cost = The time depends on the second largest prime factor $p$. Heuristically, rho takes about $√p$ multiplications modulo $n$, and elliptic curves about $e^√(2 ln p · ln ln p)$. No classical method is known that takes polynomial time.

topic-prove-steps =
    If the given $n$ is a Mersenne, Fermat or Proth number, return the verdict of the test of Lucas–Lehmer, Pépin or Proth.
    If a quick test finds $n$ composite, return “composite”, with its witness.
    Set $N = n$. While $N ≥ 2⁶⁴$:
      Find a large probable prime $Q < N$ that divides $N − 1$, $N + 1$ or the order of an elliptic curve modulo $N$.
      Find the base, sequence or point which shows that $N$ is prime if $Q$ is, and record it.
      Replace $N$ by $Q$.
    Prove the last $N$ prime by Miller–Rabin to fixed bases.
    Verify every recorded step, and return “prime”.
topic-prove-cost = With schoolbook multiplication, a number of a special form takes $O(log³ n)$ bit operations. Otherwise the chain has $O(log n)$ steps, each verified in $O(log³ n)$. Finding it takes polynomial time heuristically, though no such bound is proven.

topic-genprime-steps =
    Start from the given number, or from a random one of the given length.
    For each odd candidate $p$ in turn:
      If a small prime other than $p$ divides it, go on to the next.
      If 2 is a Miller–Rabin witness for $p$, go on to the next.
      If $p$ passes the strong Lucas test, return it.
topic-genprime-cost = By the prime number theorem there are about $(ln p)/2$ odd candidates on average. Each takes at most $O(log³ p)$ bit operations with schoolbook multiplication, so the search takes $O(log⁴ p)$ on average. A safe prime needs of the order of $ln² p$ candidates, by a conjecture of Hardy and Littlewood.
