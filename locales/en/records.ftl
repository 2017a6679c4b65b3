records-none = No quiz answers in this chat yet. Start a quiz with `/quiz`.
records-none-such = There are no quiz answers to count.
records-since = Since { $moment }.
records-group = Group: { $group }.
records-bad-since = I cannot read `since={ $typed }`. Give a date, a weekday or a span, as in `since=2027-01-15`, `since=monday` or `since=7d`.
records-since-ahead = { $moment } is still to come. `since=` takes a time in the past.
records-group-needs-course = `group=` works only in an open course. An admin starts one in its chat with `/course new <name>`.
records-unknown-group = There is no group `{ $typed }`. This course has: { $names }.
records-no-groups = This course has no groups. They come from the class list, or from `/course link <group>` in a group’s chat.
ranking-line = { $place } `{ $name }` · { $right } of { $answered }
ranking-leader = { $place } `{ $name }`
top-scores-hidden = Some quizzes here counted for marks, so scores are not shown. `/mygrades` has yours.
ranking-more = …and { $count } more
ranking-no-name = (no name)

command-top = This chat’s quiz ranking
command-top-usage = `/top [week|all|homework] [since=…] [group=…]`
command-top-details =
    Ranks this chat by right answers in quizzes, for this week and for all time. A week starts on Monday at 00:00 UTC. Practice does not count. `since=` takes a date, a weekday or a span such as `7d`.
    In a course, `group=` picks a group. With a homework’s name, staff get its ranking in private, and students get rough averages and, in private, their own place.
option-top-period = “week”, “all”, or a homework’s name; this week and all time by default
option-top-since = Count from this time on, such as 2027-01-15, monday or 7d
option-top-group = One of the course’s groups
top-week = This week
top-all = All time
top-quiet-week = No answers since Monday.
top-bad-period = There is no period `{ $typed }`. Send `/top week`, `/top all`, or `/top` for both.
top-since = Right answers
top-since-alone = `since=` does not go with `{ $typed }`. Keep one of them.
top-course = Quiz ranking of { $name }
top-mark = { $place } `{ $name }`: { $mark }
top-no-marks = Nobody has a mark yet.
top-own-mark = Your mark: { $mark } out of 100.
top-own-place = Your mark: { $mark } out of 100. Your place: { $place } of { $count }.
top-own-privately = Marks are private. For your own mark and place, send me `{ $line }` in a private chat.
top-not-due = Averages and places open after the deadline.
top-too-few = Averages and places are shown for { $min } students or more, so that they give nobody’s mark away.
top-average = The average of { $count } students: { $average }.
top-group = • { $name }: { $average }
top-about = about { $mark }
top-at-least = about { $mark } or more
top-at-most = about { $mark } or less
top-small-groups = A group with fewer than { $min } marks is not shown.

command-report = For admins and staff: what to reteach, who is falling behind, and a table of students
command-report-usage = `/report [homework] [since=…] [group=…]`
option-report-homework = The name of one of the course’s homeworks
option-report-since = Count from this time on, such as 2027-01-15, monday or 7d
option-report-group = One of the course’s groups
command-report-details =
    Names the misconceptions that stand out from guessing in this chat’s answers, each with a question that showed it and a way to reteach it. A table with a row for each student comes to you privately. It is for the chat’s admins; on Discord, for those who can manage the server. `since=` takes a date, a weekday or a span such as `7d`.
    In a course it is for staff, covers all the course’s chats, and lists in private who is falling behind. `group=` picks a group. With a homework’s name it shows how each problem went, the commonest mistakes, and who has not done it.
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
report-course = Report on { $name }
report-behind = Falling behind: { $count } of { $total }
report-none-behind = Nobody is falling behind
report-no-students = No student has joined yet
report-behind-rules = Listed is anyone who has not joined, sent nothing for the last { $missed } homeworks, or averages under { $pass } in homework and staff quizzes. Only work past their own deadline counts.
report-student = • `{ $student }`: { $reason }
report-rest-in-file = …and { $count } more. The whole list is in the files `{ $stem }`.
report-why-not-joined = has not joined
report-why-missed = sent nothing for the last { $count } homeworks
report-why-average = averages { $average } out of 100
report-why-nothing-sent = has sent nothing
report-why-unfinished = has { $left } of { $count } left
report-why-extended = has an extension to { $due }
report-problems = Solved, of those who tried
report-problem = { $number }. { $title }: { $percent }% ({ $right } of { $answered })
report-problem-untried = { $number }. { $title }: nobody tried
report-no-known-mistakes = No answer fits a known mistake
report-undone = Not done: { $count } of { $total }
report-none-undone = Nobody has any of it left to do
button-report-homework = Report on { $name }
button-report-files = Send me the table
csv-student = Student
csv-id = Account
csv-answered = Answered
csv-right = Right
csv-percent = Right (%)
csv-mistake = Most common mistake
csv-last = Last answer (UTC)
csv-reason = Reason
csv-place = Place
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
