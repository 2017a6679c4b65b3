command-practice = Practise at your own pace, weakest skills first
command-practice-usage = `/practice [topic]`
command-practice-details =
    Each question has three hints and a worked solution. Skills that you miss come back sooner, and those that you solve get harder. Practice never affects a ranking.
    Topics: `basics`, `fermat`, `jacobi`, `mr`, `guarantees`, `aks`, or `all`. One algorithm at a time: `egcd`, `squares`, `right-to-left`, `crt`, `rho`, `pocklington`, `lucas-lehmer`.
    `/practice 42` answers the open question; in a private Telegram chat, `42` is enough. `/practice progress` shows how you are doing, and `/practice stop` drops the question.
option-practice-topic-or-answer = A topic, your answer to the open question, progress or stop

practice-title = { $topic } · level { $level }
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
practice-progress-due = Due for review: { $count } { $count ->
    [one] skill
   *[other] skills
}.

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
