records-none = No quiz answers in this chat yet. Start a quiz with `/quiz`.
ranking-line = { $place } `{ $name }` · { $right } of { $answered }
ranking-more = …and { $count } more
ranking-no-name = (no name)

command-top = This chat’s quiz ranking
command-top-usage = `/top [week|all]`
command-top-details = Ranks this chat by right answers in quizzes, for this week and for all time. A week starts on Monday at 00:00 UTC. Practice does not count.
option-top-period = “week” or “all”; both by default
top-week = This week
top-all = All time
top-quiet-week = No answers since Monday.
top-bad-period = There is no period `{ $typed }`. Send `/top week`, `/top all`, or `/top` for both.

command-report = For admins: what to reteach, and a table of students
command-report-usage = `/report`
command-report-details = Names the misconceptions that stand out from guessing in this chat’s answers, each with a question that showed it and a way to reteach it. A table with a row for each student comes to you privately. It is for the chat’s admins; on Discord, for those who can manage the server.
report-admins-only = Only this chat’s admins can ask for the report. The ranking is open to all: `/top`.
report-title = Quiz report
report-totals = { $answers } { $answers ->
    [one] answer
   *[other] answers
} from { $people } { $people ->
    [one] student
   *[other] students
}.
report-mistakes = To reteach: wrong answers are consistent with
report-no-mistakes = No misconception stands out from guessing
report-no-mistakes-why = One is named when three students or more show it, too often for chance. More answers make that easier to see.
report-unweighed = Older wrong answers whose questions were not kept: { $count }. They count only in the totals and the table.
report-example = Seen in: { $prompt }
report-example-chosen = Chosen: { $chosen }
report-example-right = Right: { $right }
report-reteach = To reteach it: `{ $line }`
report-mistake = { $number }. { $mistake } · { $people } { $people ->
    [one] student
   *[other] students
}, { $answers } { $answers ->
    [one] answer
   *[other] answers
}
report-topics = Right answers by topic, weakest first
report-topic = { $topic }: { $percent }% ({ $right } of { $answered })
report-sending = I am sending you the table of students privately.
report-anonymous = You are writing anonymously. Tap the button, and I will send you the table of students privately.
report-start-me = I cannot write to you first. Open a private chat with `@{ $bot }` and tap Start (or unblock me), then tap the button below.
report-not-sent = I could not send you the table. Tap the button to try again.
report-files = A row for each student. The two files hold the same table: open the one with commas if your computer writes 1.5, and the one with semicolons if it writes 1,5.
button-report-files = Send me the table
csv-student = Student
csv-id = Account
csv-answered = Answered
csv-right = Right
csv-percent = Right (%)
csv-mistake = Most common mistake
csv-last = Last answer (UTC)
csv-topic-answered = { $topic }: answered
csv-topic-right = { $topic }: right

command-forgetme = Erase everything stored about me
command-forgetme-usage = `/forgetme`
command-forgetme-details = Erases your quiz answers and your name in every chat, your streaks and practice progress, your notes, your place and marks in any course, and the settings and daily question of our private chat. It asks you to confirm first. Messages that are already in a chat stay there.
forgetme-confirm = Erase your quiz answers and your name in every chat, your streaks, practice progress and notes? You will leave every ranking, and your private daily question will stop. This cannot be undone.
forgetme-anonymous = You are writing anonymously, so I cannot tell whose records to erase. Send me `/forgetme` in a private chat.
forgetme-not-yours = This confirmation is someone else’s, or it has expired. To erase your own records, send `/forgetme`.
forgetme-done-erase = Your records are erased.
forgetme-done-keep = Nothing was erased.
button-forgetme-erase = Erase my records
button-forgetme-keep = Keep them
