command-questions = Add your own quiz questions to the course, from a CSV or XLSX file
command-questions-usage = `/questions [name]` with a file, or `/questions delete <name>`
command-questions-details =
    For a course’s staff. Alone, it lists the course’s sets of questions and sends a file to fill in. With a CSV or XLSX file it stores the questions as a set, under the name that you give, or else the file’s. A set of the same name is replaced.
    `/quiz set=week3` then asks them, with their options shuffled, and `/quiz set=week3 preview` shows them to you first.
option-questions-name = The set’s name, such as “week3”; or “delete week3”
option-questions-file = A CSV or XLSX file of questions

quiz-topic-own = The lecturer’s questions

questions-title = Your own questions in { $course }
questions-none = There are no sets yet.
questions-set = `{ $name }`: { $count } { $count ->
    [one] question
   *[other] questions
}
questions-how-to = Fill in whichever file your spreadsheet opens in columns, a row for each question. Then send it to me privately, as CSV or XLSX, with `/questions week3` or another name.
questions-stored = The set { $name } has { $count } { $count ->
    [one] question
   *[other] questions
}, in { $course }
questions-replaced = It replaces a set of the same name, which had { $count }. Quizzes that have started keep their questions.
questions-uses = `/quiz set={ $name } preview` shows you the questions, and `/quiz set={ $name }` in the course’s chat asks them.
questions-more-than-a-game = A quiz has { $max } questions at most, so that is the first { $max }. `/quiz { $max } set={ $name }` picks from all of them at random.
questions-file-is-public = The file has the answers, and this chat can open it. Delete that message, and next time send it to me privately.
questions-deleted = The set `{ $name }` is deleted. Marks from its quizzes stay.

questions-no-file = There is no set `{ $name }` yet. To add it, attach a CSV or XLSX file to this command. `/questions` alone sends a file to fill in.
questions-no-name = Give the set a name, as in `/questions week3`.
questions-bad-name = `{ $typed }` cannot be a name. Use letters and digits, { $max } at most, as in `week3`.
questions-no-such-set = The course { $course } has no set `{ $typed }`. `/questions` lists its sets.
questions-delete-which = Name the set, as in `/questions delete week3`.
questions-too-many-sets = A course can have { $limit } sets. Make room with `/questions delete <name>`.
questions-fault-unquoted = Row { $row } has a fault, so nothing was added. I cannot quote it here without giving an answer away: delete the file from this chat, and send it to me privately.
