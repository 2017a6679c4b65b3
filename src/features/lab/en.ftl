command-lab = Find the bug in your own program
command-lab-usage = `/lab <task> [python|cpp|js|java|julia] [rounds=10]`, or `/lab <task>: <output>`
command-lab-details = Gives a few lines to paste under your program. Send back what they print, or your own lines of an input and its answer, and I name the smallest input that fails, the likely bug and the right working. I never run your code. The tasks with named causes are `fermat`, `ss`, `mr`, `miller`, `aks`, `jacobi`, `powmod` and `gcd`; the other worked algorithms are tried too. `rounds=` says how many rounds your test makes, and `line=` which line holds its answer. On your own machine, `primewitness lab mr -- python3 lab5.py` does it all.
option-lab-task = The task and a language, or the task, a colon and the output: mr python
option-lab-file = Your program’s output, or its source code
cli-way-lab = Run your own program and find its bug; or: lab <task> file.py:function
button-paste-lines = Lines to paste

program-task-fermat = { method-fermat }
program-task-ss = { method-ss }
program-task-mr = { method-mr }
program-task-miller = { method-miller }
program-task-aks = { method-aks }
program-task-jacobi = Jacobi symbol
program-task-powmod = Modular power
program-task-gcd = gcd

program-intro = I can find the bug in your program: I give you a few lines to paste under it, and read what they print.
program-which-task = What should the program do? Say so as in `/lab mr`; the usual tasks are `{ $tasks }`.
program-got-source = I never run code, but a few lines will try yours on your own machine.
program-claim-prime = { $n } is prime, and no right test calls a prime composite. So the program has a bug, and I can help to find it.
program-claim-composite = { $n } is composite. A right test in random rounds may still pass it now and then, so that may or may not be a bug.
program-claim-neither = { $n } is neither prime nor composite, so a program should answer it before any test.
program-claim-right = That answer for { $n } is right. I can still try the program on the inputs where most go wrong.
program-paste = Paste this at the end of your { $language } program, and run it.
program-paste-java = Paste this inside your { $language } class, before its last brace, and run it.
program-paste-name = In place of `{ $name }`, call your own function.
program-paste-back = Send me the line that it prints. If it hangs, stop it and send what is there.

program-fails = Your program is wrong on { $input }
program-fails-too = It is also wrong on { $input }.
program-answered = Its answer was { $got }, and the right one is { $expected }.
program-said-prime = “prime”
program-said-composite = “composite”
program-said-neither = “neither prime nor composite”
program-ended-crash = It crashed. The right answer is { $expected }.
program-ended-hang = It did not finish in time. The right answer is { $expected }.
program-ended-flood = It printed or asked for input without end. The right answer is { $expected }.
program-ended-none = It gave no answer. The right one is { $expected }.
program-in-runs = Wrong runs on this input: { $wrong } of { $runs }.
program-passes-too-often = A right test passes a composite now and then, but not as many as this one did.
program-printed = Its output: `{ $shown }`
program-also-fails = Other inputs that fail ({ $count }): { $inputs }
program-cause = Likely cause: { $cause }
program-cause-open = Possible cause: { $cause }
program-rival = Or `{ $cause }`. { $text }
program-second-bug = And a second bug, `{ $cause }`. { $text }
program-tell-apart = To tell these apart, send its answers for { $inputs } too.
program-tell-apart-rounds = To tell these apart, run it ten times on each of { $inputs }, with one round if you can, and send all the lines.
program-run-again = Programs often have two bugs, so mend this one and run the check again.
program-no-cause = None of the bugs that I know gives these answers. Print your program’s values on this input, and compare them with the working below. Then run the check again.
program-try-smaller = A cause shows better on smaller inputs. `{ $line }` gives a few lines that try them.
program-too-many-inputs = The output has more than { $limit } different inputs. Send the smallest of them.
program-no-causes-known = Print your program’s values on this input, and compare them with the working below.
program-advice-crash = Start from the line that the error names. If the program takes its numbers in another way, say how: `input="{"{"}n{"}"} 10"`, or `{"{"}n{"}"}` among its arguments.
program-advice-hang = Look for a loop whose condition never changes on this input. If the program is only slow, the command line takes `limit=30`, in seconds for each run.
program-advice-flood = Look for a loop whose condition never changes, or for one that asks again after the input has ended. If the program needs more input, the command line takes `input="{"{"}n{"}"} 10"`.
program-advice-none = Look for a way through the code that ends with no “`return`” and prints nothing.
program-right-working = The right working

program-passes = No bug found
program-open = No bug is certain, but the check is not conclusive
program-tried = Inputs tried: { $inputs }, up to { $largest }. Runs: { $runs }.
program-no-proof = That is no proof: it cannot show a bug on other or larger inputs, or a wrong step that leaves the answers right.
program-only-these = That shows nothing about other inputs, or about a wrong step that leaves the answers right.
program-carmichael = Passing a Carmichael number is no bug: Fermat’s test does that.
program-needs-rounds = Without `rounds=` I judge it as one round. The bug `last-round`, where only one round counts, can be seen only with that option, as in `rounds=10`.
program-aks-unshown = Nothing here shows that the polynomial step works: the first composite to reach it is 74513.
program-settle = To settle it, send its answers for { $inputs }.
program-cut-short = The program is slow, so some of the inputs and repeats were left out.
program-called = It was called as `{ $call }`.
program-sent = It asked for more than the numbers, so it was sent `{ $sent }`.
program-reordered = It takes its numbers in the order { $order }, and was given them so.
program-progress = Runs of your program: { $done } of about { $planned }

remark-one-prime = Remark: it calls { $inputs } prime. Numbers below 2 are neither prime nor composite.
remark-one-composite = Remark: it calls { $inputs } composite. Numbers below 2 are neither prime nor composite.
remark-refused = Remark: it turns down { $inputs }: `{ $shown }`. That is no failure.
remark-broke = Remark: it crashes or hangs on { $inputs }. Textbooks leave such inputs out, so that is no failure, but a first line could settle them.
remark-slow = Remark: it was too slow for { $inputs }, so those show nothing.
remark-slow-aks = If it expands $(x + a)ⁿ$ in full, as with Pascal’s triangle, it takes exponential time and is not AKS. Square and multiply modulo $xʳ − 1$.
remark-lucky = Remark: it called { $inputs } prime. That is wrong, but a right test can do so by chance. If it does so every time, there is a bug, or the bases do not change from run to run.
remark-unread = I could not read the answer for { $inputs }: `{ $shown }`

program-usage = Name the task and the program: `primewitness lab mr -- python3 lab5.py`, or `primewitness lab mr lab5.py:miller_rabin`.
program-only-at-home = I never run a program from a chat or a piped line. Run `primewitness lab mr -- python3 lab5.py` in your own terminal, or send `/lab mr` for a few lines to paste under the program.
program-unknown-task = I do not know the task `{ $word }`. The tasks are: `{ $tasks }`.
program-misspelt-task = I do not know the task `{ $word }`. Did you mean `{ $suggestion }`?
program-unknown-language = I have no lines for `{ $word }`, only for { $languages }. In any language you can print lines of an input and its answer, and send them after a colon.
program-no-rounds = `{ $name }` has no rounds. Leave out `rounds=`.
program-one-round = The program is given its base, so it makes one round. Leave out `rounds=`, or try the function that repeats it.
program-no-rows = I found no input with its answer in `{ $shown }`. Send lines such as `{ $example }`
program-too-many-rows = The output has more than { $limit } lines. Send only the inputs and their answers.
program-row-too-long = A line of the output has more than { $limit } characters. Send one input and its answer on each line.
program-number-too-long = A number there has more than { $limit } digits. Try the program on shorter ones.
program-input-too-large = For `{ $name }` I check inputs of up to 14 digits.
program-empty-file = The file is empty. Send one with your program or its output in it.
program-bad-notebook = That notebook is damaged: it is not the JSON that Jupyter saves.
program-julia-notebook = That is a Julia notebook, and only Python’s functions can be called. `primewitness lab mr julia` gives lines to paste into it.
program-ambiguous = The program printed several verdicts that differ, and none names the task: `{ $shown }`. Say which to read: `line=3` for the third, `line=last`, or `line=` and a word of that line.
program-which-number = The last number that the program prints is not the answer, though an earlier one is: `{ $shown }`. Say which line to read: `line=1` for the first that has a number, or `line=` and a word of that line.
program-unreadable = I found no answer in what the program printed: `{ $shown }`. Let it print “prime” or “composite”, True or False, or the value. If it wants other input, such as a choice from a menu, say so: `input="3 {"{"}n{"}"}"`.
program-silent = The program gave no answer on any input. A function has to return or print one. If a file only defines a function, name that, as in `lab5.py:miller_rabin`.
program-asks-more = The program wants more input than `{ $sent }`. It printed: `{ $shown }`. Give all that it asks for, in order, as in `{ $example }`. There `{"{"}base{"}"}` is a random base, and a number is sent as it is.
program-unknown-placeholder = `input=` has `{ $word }`, and this task has only `{ $known }`.
program-not-found = There is no program `{ $program }` here. Install it, or check its name; one in this folder needs `./` before it.
program-not-started = `{ $program }` could not be started ({ $code }). If it is source code, name its interpreter before it, as in `-- python3 lab5.py`, or compile it first.
program-not-loaded = The file could not be loaded: `{ $shown }`
program-load-hangs = `{ $path }` did not load in 30 s. Look for a long computation at its top level.
program-no-such-function = The file has no function `{ $name }`. It has: `{ $functions }`.
program-unknown-parameter = I do not know what `{ $name }` takes as `{ $parameter }`. If it is only a part of the program, name the function that starts from `{ $known }`. Otherwise give its arguments in order, as in `input="{ $known } 10"`.
program-functions = The functions of `{ $path }`
program-name-function = Name the one to try: `{ $line }`
program-no-functions = `{ $path }` defines no function. Try it as a command: `{ $line }`
program-reads-nothing = The program answers without reading any input: `{ $shown }`. Let it read its numbers, put `{"{"}n{"}"}` among its arguments if it takes them there, or name its function: `primewitness lab mr lab5.py:miller_rabin`.
program-also-hang = On { $input } it does not finish in time.
program-also-crash = On { $input } it crashes: `{ $shown }`
program-reading-bits = I read 1 and True as “prime”. If you mean them the other way round, turn them into words, and run the check again.
program-pasted-error = That is a crash, with no input beside it: `{ $shown }`. Start from the line that the error names, or send `{ $line }` for a few lines that find the smallest input that fails.
