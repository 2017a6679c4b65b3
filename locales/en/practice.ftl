command-practice = Practise in sessions of five, weakest skills first
command-practice-usage = `/practice [topics|mistakes|oral]`
command-practice-details =
    A session is five questions, each with three hints and a worked solution. Skills that you miss come back sooner, and those that you solve get harder. Practice never affects a ranking.
    Topics: `basics`, `congruences`, `fermat`, `jacobi`, `mr`, `guarantees`, `factoring`, `proofs`, `aks`, or `all`. One algorithm at a time: `egcd`, `squares`, `right-to-left`, `crt`, `rho`, `pocklington`, `lucas-lehmer`.
    `/practice mistakes` takes the kinds of question that you got wrong, here or in a quiz. `/practice oral` asks the “why” questions of an oral defence.
    `/practice 42` answers the open question; in a private Telegram chat, `42` is enough. `/practice progress` shows how you are doing, and `/practice stop` ends the session.
option-practice-topic-or-answer = A topic, your answer to the open question, mistakes, oral, progress or stop

practice-title = { $number }/{ $count } · { $topic } · level { $level }
practice-for = For `{ $name }`
practice-option = { $letter }) { $text }
practice-hint = { $number ->
    [1] Hint 1: the rule
    [2] Hint 2: the first step
   *[3] Hint 3: the working
}
practice-type = { $count ->
    [1] Type your answer.
   *[other] Type your answer as `{ $fields }`, with a space between the numbers.
}
practice-type-command = { $count ->
    [1] To answer, send `{ $command }` and your number.
   *[other] To answer, send `{ $command } { $fields }` with your numbers.
}

practice-right = Right: { $answer }
practice-wrong = Not right: { $answer }
practice-mistake = That answer is consistent with { $mistake }.
practice-key = Answer: { $answer }
practice-another = Another answer: { $answer }
practice-solution = Solution

practice-progress = Your practice
practice-progress-topic = { $marks } { $topic } (`{ $name }`){ $asked ->
    [0] {""}
   *[other] : { $right } of { $asked } right
}
practice-progress-legend = One mark for each skill: ● last solved unaided, ◐ needs more work, ○ not tried yet.
practice-progress-weakest = Weakest: { $skills }.

practice-summary = Session over: { $right } of { $asked } { $marks }
practice-improved = Improved: { $skills }.
practice-learned = New, and solved: { $skills }.
practice-due = { $days ->
    [0] Due for review today
    [1] Due tomorrow
   *[other] Due in { $days } days
}: { $skills }{ $more ->
    [0] {""}
   *[other] ; and { $more } more
}.
practice-streak = 🔥 { $days ->
    [1] Day 1 of your streak. One question tomorrow keeps it going.
   *[other] { $days } days in a row, your best so far.
}
practice-streak-under-best = 🔥 Day { $days } of your streak. Your best is { $best }.
practice-streak-at-risk = 🔥 Answer one question today to keep your { $days }-day streak.

practice-oral-title = Oral defence { $number }/{ $count }: { $topic }
practice-oral-think = Answer it aloud or on paper first, as you would to your lecturer.
practice-oral-answer = A model answer
practice-oral-grade = A full answer says that { $point }. Did yours?
practice-oral-again = To go over again
practice-oral-missed = • { $question } `{ $line }`

practice-no-mistakes = You have no mistakes to practise: your latest answer to each kind of question was right.
practice-sent-privately = I have sent you a question in our private chat.
practice-start-me = Tap Start in our private chat, and we will go through your mistakes.
practice-stopped = No question is open now. /practice carries on from where you are.
practice-nothing-open = You have no open question to answer. /practice asks one.
practice-choose-option = This question has options. Press one, or send its letter.
practice-unknown-topic = `{ $typed }` is neither a topic nor an answer. The topics are `{ $topics }`. For example: `/practice mr`.
practice-not-yours = This is someone else’s question, or an old one. /practice gives you your own.
practice-answered = You have already answered this question.
practice-hint-taken = You already have that hint. /practice shows the question again.
practice-crossed = That crossed with your previous step, and changed nothing.
practice-anonymous = Practice is personal, and you are writing as the chat. Write from your own account, or to the bot in private.

button-practice-hint = Hint { $number }/{ $count }
button-practice-options = Show options
button-practice-give-up = I don’t know
button-practice-solution = Full solution
button-practice-next = Next question
button-practice-progress = My progress
button-practice-continue = Continue
button-practice-start = Start practising
button-practice-more = Five more
button-practice-mistakes = Practise my mistakes
button-practice-reveal = Show a model answer
button-practice-solved = ✅ Yes
button-practice-helped = ☑️ Partly
button-practice-failed = ❌ No
