number-with-digits = { $number } ({ $digits } digits)

unknown-command = There is no command `/{ $typed }`. /help lists them all.
unknown-command-suggestion = There is no command `/{ $typed }`. Did you mean `/{ $suggestion }`?
only-in-chat = `/{ $name }` works in a chat. To open one here, run `primewitness chat`.
file-cut = … The rest is too long for a file here. The command line prints all of it with --steps.

button-steps = All steps
button-cancel = Cancel
button-try = Try it

working = Working on it…
progress-clock = Time so far: { $elapsed } s of { $limit } s.
progress-estimate = The whole would take about { $duration }.
progress-rounds = Rounds done: { $done } of { $total }.
progress-bases = Bases tried: up to { $done } of { $total }.
progress-divisors = Divisors tried: up to { $done } of { $total }.
progress-checks = Polynomial checks done: { $done } of { $total }.
progress-multiplications = Squarings done: { $done } of { $total }.
progress-numbers = Numbers examined: { $done } of { $total }.
progress-steps = Steps done: { $done } of { $total }.

duration-seconds = { $count } s
duration-minutes = { $count } min
duration-hours = { $count } hours
duration-days = { $count } days
duration-years = { $count } years
duration-ages = { $power } years
computation-unfinished = The computation did not finish
button-try-line = Try /{ $name } { $text }
modulus-not-positive = The modulus must be 1 or more, but it is { $n }.
how-to-example = Send it on one line, like this: `{ $line }`
button-export = LaTeX / Markdown
export-ready = The whole working, with every digit. The LaTeX file compiles as it is.
export-working = The working

lab-reduced = First reduce: ${ $a } ≡ { $reduced } (mod { $n })$.
lab-modulo-one = Modulo 1 all integers are congruent, so every product and every power is $≡ 1$.
lab-steps-omitted = The working is too big to keep whole. Steps left out of its middle: { $count }.
lab-probable-factors = Factors above $2⁶⁴$ are taken as prime because they pass Baillie–PSW, which is not a proof.

fit-whole-in-file = 📎 This is only the start: the whole is in the file.
