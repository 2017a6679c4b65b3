command-quiz = Start a live quiz in this chat
command-quiz-usage = `/quiz [topics] [count] [time=30] [level=1…3] [private] [seed=] [preview]`
command-quiz-details =
    Fresh questions for the whole chat, five unless you say otherwise. Right answers score; speed does not.
    Name any of `basics`, `congruences`, `fermat`, `jacobi`, `mr`, `guarantees`, `factoring`, `proofs`, `aks`, or one kind of question, such as `korselt`. Otherwise it asks what is ticked in `/topics`. `time` is the seconds for each question. With `private`, nobody sees the answer until a question closes.
    Whoever started the quiz, or an admin, can send `/quiz skip` or `/quiz stop`.
    The same `seed=` gives the same questions in another chat. `preview` shows you the questions and their answers in private, and starts nothing.
    In a course, a quiz that staff start counts for marks, unless they add `unmarked`. `name=` names its column in the gradebook, and `set=` asks a set from `/questions`. `/quiz void 2` strikes question 2, and `/quiz unvoid 2` brings it back.
option-quiz-topic = Topics or a whole line, such as “mr 3 time=60”; or “skip”, “stop” or “void 2”
option-quiz-count = How many questions, from 1 to 20
option-quiz-time = Seconds for each question, from 10 to 300
option-quiz-level = 1 is done in the head, 2 on paper, 3 is homework
option-quiz-seed = A number. The same one gives the same questions in another chat
option-quiz-set = For a course’s staff: the name of a set from /questions

quiz-bad-topic = There is no topic `{ $typed }`. Choose from `{ $topics }`, or name none for a mix.
quiz-mistyped-topic = There is no topic `{ $typed }`. Did you mean `{ $nearest }`? The topics are `{ $topics }`.
quiz-bad-count = A quiz has from { $min } to { $max } questions, not `{ $typed }`. For example: `/quiz 3`.
quiz-bad-time = A question lasts from { $min } to { $max } seconds, not `{ $typed }`. For example: `/quiz time=60`.
quiz-bad-level = The level is 1 (in the head), 2 (on paper) or 3 (homework), not `{ $typed }`.
quiz-given-twice = `{ $name }` is given twice, with different values. Keep one.
quiz-already-running = A quiz is already running here. Whoever started it, or an admin, can end it with `/quiz stop`.
quiz-none-running = No quiz is running here. Start one with `/quiz`.
quiz-guest-hidden = This server shows my replies to you alone, so nobody else could play. Ask an admin to add me to the server or to allow “Use External Apps”.
quiz-guest-too-long = I cannot post here, so a quiz has to fit in the 15 minutes for which Discord lets me edit one reply. At { $seconds } s each, that is { $max ->
    [one] { $max } question
   *[other] { $max } questions
} at most. For more, add me to the server and let me send messages in this channel.

quiz-title = Quiz: { $topic }
quiz-all-topics = all topics
quiz-taught-topics = what has been taught
quiz-usual-topics = from the basics up
quiz-length = { $count ->
    [1] One question, { $seconds } s.
   *[other] { $count } questions, { $seconds } s each.
}
quiz-rules = Your first answer counts. Speed earns nothing.
quiz-rules-terminal = Answer with a letter, or with a choice such as #1.

quiz-line = { $text }
quiz-poll-question = { $number }/{ $count }. { $prompt }
quiz-question-open = Question { $number } of { $count } · { $seconds } s
quiz-question-closed = Question { $number } of { $count } · closed
quiz-option = { $letter }) { $text }
quiz-option-votes = { $mark } { $letter }) { $text } · { $votes ->
    [one] { $votes } vote
   *[other] { $votes } votes
}
quiz-share-right = { $right } of { $answered } got it right ({ $percent }%).
quiz-share-before = Question { $number }: { $right } of { $answered } got it right ({ $percent }%).
quiz-leaders = In the lead
quiz-score-so-far = So far: { $right } of { $answered } right.
quiz-own-right = Right: { $letter }) { $text }
quiz-own-wrong = Not quite. The answer is { $letter }) { $text }
quiz-own-none = Not answered. The answer is { $letter }) { $text }
quiz-own-mistake = Your answer is consistent with { $mistake }.
button-quiz-again = Again
button-quiz-skip = Skip
button-quiz-stop = Stop
button-quiz-solution = Solution
button-quiz-solution-of = 💡 { $number }

quiz-answer-taken = Your answer is in: { $letter }.
quiz-answer-stands = You have already answered { $letter }. That answer stands.
quiz-answer-late = Too late: this question has closed.
quiz-answer-anonymous = Anonymous answers are not counted.
quiz-not-yours = Only whoever started the quiz, or an admin, can do that.
quiz-already-closed = This question has already closed.
quiz-skipped = Moving on.
quiz-stopping = Stopping the quiz.
quiz-over = This quiz is over.
quiz-broken-off = This quiz cannot go on. Start a new one with `/quiz`.

quiz-solution-title = Solution to question { $number }
quiz-solution-key = Answer: { $text }
quiz-solution-withheld = The solution opens when the question closes.
quiz-solution-posted = The solution is in the chat, below the question.
quiz-solution-gone = This kind of question has changed since, so its solution is no longer available.

quiz-results = Quiz results
quiz-results-stopped = Quiz results: stopped after { $asked } of { $count } { $count ->
    [one] question
   *[other] questions
}
quiz-question-lost = I could not post question { $number } here, so the quiz ends early.
quiz-no-answers = Nobody answered.
quiz-no-mistakes = Every answer was right.
quiz-hardest = Hardest question: no. { $number }, with { $right } of { $answered } right
quiz-hardest-solo = Hardest question: no. { $number }
quiz-commonest = Most common mistake
quiz-commonest-line = { $count ->
    [one] { $count } answer is
   *[other] { $count } answers are
} consistent with { $mistake }.
quiz-results-solutions = Worked solutions, by question:
