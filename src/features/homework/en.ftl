command-homework = Do your homework; as staff, set it and follow it
command-homework-usage = `/homework [answer <text> | solutions | new … | status … | extend … | mark … | key …]`
command-homework-details =
    Students: `/homework` gives your next problem, in private and with your own numbers. Answer with a value, or with working as for `/check`. What I cannot read costs no try. `/homework solutions` opens after your deadline.
    Staff: `new` takes a name, one algorithm for each problem (`mr*3` for three), `due=`, and if you wish `tries=2` and `level=2`. `status` shows who has done what, `extend` moves the deadline of one student or of `all`, `mark` sets a mark by hand, and `key` sends everyone’s numbers and answers. There are also `list`, `preview` and `delete`.
option-homework-action = Nothing for your next problem; or a line such as “answer 9” or “new hw1 powmod mr due=7d”
option-homework-due = For a new homework: its deadline, such as 2027-01-15 18:00, friday 18:00 or 7d
option-homework-tries = For a new homework: the tries at each problem, from 1 to 5
option-homework-level = For a new homework: 1, 2 or 3

homework-new-how = To set a homework, give its name, its problems and its deadline: `/homework new hw1 powmod jacobi mr due=friday 18:00`.
homework-needs-name = `{ $typed }` is a problem, and the homework’s own name comes first: `/homework new hw1 powmod jacobi due=7d`.
homework-bad-name = `{ $typed }` will not do as a name. Use one word of up to 32 letters and digits, such as `hw1`.
homework-name-taken = There is a homework { $name } already. Choose another name, or delete that one: `/homework delete { $name }`.
homework-needs-due = When is it due? Add a deadline, such as `due=2027-01-15 18:00`, `due=friday 18:00` or `due=7d`.
homework-bad-due = I cannot read `{ $typed }` as a deadline. Write one such as `2027-01-15 18:00`, `15.01.2027`, `friday 18:00` or `7d`.
homework-due-past = I read the deadline as { $due }, which is over. Nothing was changed.
homework-due-far = I read the deadline as { $due }, which is more than a year off. Nothing was changed.
homework-given-twice = `{ $name }` is given twice. Keep one.
homework-unknown-option = A homework has no setting `{ $typed }`. It has `due`, `tries` and `level`.
homework-too-many = A course may have { $max } homeworks at most.
homework-unknown = There is no homework `{ $typed }`. This course has: { $names }.
homework-gone = That homework has been deleted.
homework-not-yours = You have no such homework. `/mygrades` lists yours.

homework-title = { $course }: homework { $name }
homework-due = Due: { $due }.
homework-contents = { $count ->
        [one] One problem
       *[other] { $count } problems
    }: { $titles }.
homework-rules = Each student has their own numbers, at level { $level }, and { $tries ->
        [one] one try
       *[other] { $tries } tries
    } at each problem.
homework-will-announce = It is open now. I will announce it in the course’s chats within a minute.
homework-preview = Preview of { $name }
homework-preview-note = No student has these numbers, and only you see the answers.
homework-problem = Problem { $number }
homework-answer-is = Answer: `{ $answer }`
homework-verdict-probably-prime = probably prime
homework-verdict-composite = composite
homework-delete-sure = { $count ->
        [one] One student has
       *[other] { $count } students have
    } work or a mark in { $name }. Deleting it erases that for good.
homework-deleted = The homework { $name } is deleted.
homework-list = Homework of { $course }
homework-listed = • { $name }: due { $due }
button-homework-preview = Preview
button-homework-delete = Delete
button-homework-delete-work = Delete it with the marks
button-homework-status = Status of { $name }
button-homework-key = Key

homework-privately = Homework is done in private, so that your numbers and answers stay yours.
homework-no-course = You have not joined a course. Press Join under its post in the course’s chat. Staff start one with `/course new`.
homework-join-first = You are not in the class of { $name } yet. Join it first.
homework-none-open = You have no open problems.
homework-own-problem = { $name }, problem { $number } of { $count }
homework-send-next = Your next message is your answer.
homework-press-answer = Press Answer, or send `/homework answer` with it.
homework-tries-and-due = Tries left: { $tries }. Due: { $due }.
homework-form-title = Problem { $number } of { $count }
homework-form-label = Your answer or working
homework-put-aside = Your messages are ordinary questions again. `/homework` takes you back.
homework-answer-empty = Put your answer after the word, as in `/homework answer 9`.
homework-edited = An edit is not taken as an answer, and it cost no try. Send the answer as a new message.
homework-nothing-to-answer = That was not recorded: the problem that it would answer is not open to you. `/homework` shows what is.
homework-late = That was not recorded: { $name } was due { $due }. Staff can give you more time.
homework-right = Problem { $number } is right, and recorded
homework-wrong = Problem { $number } is not right. { $tries ->
        [0] No tries are left
        [one] One try is left
       *[other] { $tries } tries are left
    }
homework-unread = I could not mark that, so it cost no try
homework-closed = Problem { $number } was finished already, so nothing has changed
homework-repeat = I have marked that answer already. Sending it again cost nothing
homework-unseen = That was sent before you saw problem { $number }, so it cost no try
homework-finished = { $name } is finished: { $solved } of { $count } right, and your mark is { $mark }
homework-solutions-later = Solutions open after your deadline: { $due }.
homework-solutions = Solutions of { $name }
homework-solution = { $mark } { $number }. `{ $line }` gives `{ $answer }`
homework-withheld = That is one of your open homework problems, so I will not work or check it yet. Try the method on other numbers, and then answer in `/homework`.
homework-reminder = ⏰ { $course }: { $name } is due { $due }, and you have { $count ->
        [one] one problem
       *[other] { $count } problems
    } left.
homework-outage = ⚠️ To staff and students: I was away from { $from } to { $to }, when { $name } fell due. Its deadline is extended by that long, to { $due }.
homework-outage-extension = ⚠️ To staff: I was away from { $from } to { $to }, when an extension for { $name } ran out. It is extended by that long; `/homework status { $name }` has each student’s deadline.
button-homework = My homework
button-homework-next = Other homework
button-homework-answer = Answer
button-homework-skip = Skip for now
button-homework-later = Finish later
button-homework-solutions = Solutions of { $name }
button-homework-working = Steps { $number }

homework-extend-how = Give the homework, the student or `all`, and more time or a new deadline: `/homework extend hw1 0042 3d`.
homework-extension-earlier = That is before the class’s deadline, { $due }. Nothing was changed.
homework-extended = { $student } now has until { $due } for { $name }.
homework-extended-all = { $name } is now due { $due }.
homework-saw-solutions = ⚠️ They have opened its solutions already.
homework-mark-how = Give the homework, the student and a mark out of 100: `/homework mark hw1 0042 80`. The mark `auto` goes back to mine.
homework-bad-mark = `{ $typed }` is not a mark. Give a whole number from 0 to 100, or `auto` to go back to mine.
homework-marked = { $student } has { $mark } for { $name }, recorded as set by hand.
homework-unmarked = { $student }: the mark for { $name } goes by their answers again.
homework-delete-how = Which one? For example: `/homework delete hw1`.
homework-key = The key of { $name }, for all who have joined ({ $count }). The two files are the same; open the one that your Excel splits into columns.
homework-status-outage = It was due { $due }, and an outage moved it.
homework-stage = { $stage }: { $count }
homework-stage-names = { $stage }: { $count } ({ $names })
homework-stage-finished = Finished
homework-stage-started = Started
homework-stage-not-started = Not started
homework-stage-not-joined = Not joined
homework-status-problem = { $number }. { $title }: solved by { $solved } of the { $tried } who tried
homework-status-rulings = Marks set by hand: { $byHand }. Extensions: { $extended }.
homework-of-student = { $name }: { $student }
homework-mark-is = Mark: { $mark }.
homework-mark-by-hand = Mark: { $mark }, set by hand.
homework-try = { $mark } { $time }: `{ $text }`
homework-column-stage = Stage
homework-column-mark = Mark
homework-column-by-hand = Set by hand
homework-column-due = Due
homework-column-sent = Last sent
homework-column-right = Problem { $number }: right
homework-column-tries = Problem { $number }: tries
