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
