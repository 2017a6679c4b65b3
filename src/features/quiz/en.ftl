## Quizzes that count, previews and struck questions

quiz-column = Quiz { $number }
quiz-counts = This quiz counts for marks, as { $name }.
quiz-counts-again = It has been played in this course before. If you answered then, that game stands.
quiz-marks-private = Marks are private: `/mygrades` shows you yours, and staff have them in `/gradebook`.
quiz-answer-staff = Your answer is { $letter }. You are staff, so it earns no mark.
quiz-name-taken = Another quiz of this course is already called `{ $name }`. Choose another name, or leave `name=` out.
quiz-name-unused = `name=` is for a quiz that counts for marks: one that staff start in a course’s chat. Leave it out here.
quiz-set-with-topic = A set has its own questions, so it takes no topic and no level. For example: `/quiz 5 set=week3`.
button-quiz-repeat = Staff: repeat for another group
quiz-repeat =
    To give { $name } to another group, send this in its chat:
    `/quiz { $line }`
    The marks go into the same column. Add `preview` to see the answers.

quiz-preview-title = Preview: { $topic }
quiz-preview-line =
    To start exactly this quiz, send `/quiz { $line }`
    A course’s staff get other questions from that line in its chats. To preview those, ask there.
quiz-preview-line-course = To start exactly this quiz in a chat of { $course }, send `/quiz { $line }`
quiz-preview-question = Question { $number }
quiz-preview-option = { $mark } { $letter }) { $text }
quiz-preview-not-sent = A preview has the answers, and I could not send it to you privately. Ask for it in a private chat with me.

quiz-struck = Struck from the marks: no. { $numbers }.
quiz-void-done = Question { $number } of { $name } is struck, for every group. Marks are out of the rest; `/top` and `/report` still count its answers.
quiz-unvoid-done = Question { $number } of { $name } counts.
quiz-void-all = No question is left, so the gradebook has no column for this quiz.
quiz-void-bad-number = Give the number of a question of { $name }, from 1 to { $count }, as in `/quiz { $verb } 1`. For another quiz, put its name after the number.
quiz-void-none = This course has had no quiz that counts, so there is no question to strike.
quiz-void-none-here = No quiz that counts has run in this chat. Name the quiz after the question’s number, as in `/quiz void 2 { $name }`.
quiz-void-no-such = This course has no quiz called `{ $typed }`. Give the question’s number, and then the quiz’s name as `/gradebook` has it.
button-quiz-void = Strike it
button-quiz-unvoid = Undo
