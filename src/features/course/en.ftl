command-course = Start a course in this chat, or see its state and settings
command-course-usage = `/course [new <name> | link <group> | close] [tz=Europe/Moscow]`
command-course-details =
    An admin starts a course in its group with `/course new <name>`, which posts a Join button. On Discord it covers the server. `tz` is the time zone of its deadlines.
    `/course` shows staff its state and settings. `/course link <group>` in another chat or topic adds that as a named group. `/course close` ends the term and sends the gradebook.
    Staff commands work in a private chat too, on the course that you used last.
option-course-action = “new” and a name, “link” and a group’s name, or “close”
option-course-tz = The time zone of deadlines, such as Europe/Moscow or UTC+5

command-staff = Add or remove a course’s assistants
command-staff-usage = `/staff [add | remove] <person or role>`
command-staff-details =
    The admins of the course’s first chat are staff, and so is everyone added here. Staff see all marks and keys.
    On Telegram, give an `@name` or reply to the person’s message. On Discord, mention a person or a role.
option-staff-action = “add” or “remove”
option-staff-who = A person or a role

command-roster = Upload a course’s class list, or see who has joined
command-roster-usage = `/roster` with a file, or `/roster [undo <student>]`
command-roster-details =
    Send a CSV or XLSX file with the caption `/roster`: Moodle’s export of participants, or your own list with a heading such as `ID number`, `Email address` or `Name`. It may have up to 5,000 rows and 2 MB. A later file first shows what would change.
    `/roster` shows staff who has joined, and `/roster undo <student>` frees a row that the wrong person has claimed.
option-roster-action = “undo” and an ID number or email address
option-roster-file = The class list, as CSV or XLSX

command-join = Join a course, by your ID number or email address
command-join-usage = `/join <ID number or email address>`
command-join-details = Press Join under the course’s post, and then give your ID number or email address, in private. Where the course has no class list, give your name. The first claim stands; staff can undo one.
option-join-student = Your ID number or email address; your name if the course has no class list

course-none-here = This chat has no course. An admin starts one with `/course new <name>`.
course-none-taught = This is for a course’s staff, and I know of no course of yours. Send `/course` in its group once, and staff commands will then work here too.
course-staff-only = Only this course’s staff can do that.
course-is-closed = The course { $name } is closed. `/course` can reopen it.
course-rank-unknown = I could not check just now whether you are staff, so nothing was done. Try again in a moment.
course-anonymous = You are writing anonymously, so I cannot answer you in private. Any change that you asked for has been made. Press the button to go on there. If I do not know you as staff there, make me an admin of this group.
course-sent-privately = I am answering you in private.
course-not-sent = I could not write to you in private. Any change that you asked for has been made. Press the button, and ask there for what you want to see.
course-posted = Posted in this channel.
course-no-such-student = Nobody in the class has the ID number, email address or name `{ $typed }`. `/roster` lists the class.
course-several-students = Several students are called `{ $typed }`. Give the ID number or the email address.
course-unknown-word = `/{ $command }` does not know `{ $typed }`. It takes: { $known }. See `/help { $command }`.
course-reading = { $line }
course-line = • { $line }

course-new-in-group = A course belongs to a group. Add me to the course’s chat or server, and send `/course new <name>` there as its admin.
course-new-admins-only = Only this chat’s admins can start a course.
course-guest = I cannot post here by myself. Add me to the server, and let me send messages in this channel.
course-needs-name = What is the course called? For example: `/course new Number theory tz=Europe/Moscow`.
course-name-too-long = That name is too long: it may have { $max } characters.
course-already-here = This chat already has the course { $name }. Its staff can end it with `/course close`.
course-started = Staff: deadlines go by { $zone } time; to change that, send `/course tz=Europe/London` or the like. The next step is `/roster` with the class list, in your private chat with me.
course-link-in-group = Send `/course link <group’s name>` in the chat or topic that you want to add.
course-link-which = I do not know which course you mean. Send `/course` in its own chat first, and then link this one.
course-link-admins-only = Only an admin of this chat can link it to a course.
course-link-needs-name = What is this group called? Use its name in the class list, as in `/course link B-101`.
course-too-many-chats = A course may have { $max } chats at most.
course-title = { $name }
course-title-group = { $name }, group { $group }
course-invitation = Students: press Join to get your homework and see your marks. Both stay private.
course-state-roster = On the class list: { $count }. Joined: { $joined }.
course-state-no-roster = There is no class list, so students join by name. Joined: { $joined }.
course-state-homework = Homework: { $names }.
course-state-no-homework = No homework has been set. `/help homework` shows how.
course-state-groups = Groups: { $names }.
course-state-zone = Time zone: { $zone }.
course-state-joining-on = Students can join.
course-state-joining-off = Joining is stopped.
course-state-reminders-on = Those who have not finished a homework get one reminder.
course-state-reminders-off = Reminders are off.
course-closed = { $name } is closed
course-closed-means = The term is over: no more work is taken. Marks stay, for `/gradebook` and `/mygrades`.
course-closed-early = ⚠️ Not yet due for everyone: { $names }. Those students keep their marks so far, or a blank.
course-succeeded = Its chat has had another course since, so this one cannot be reopened.
course-guessers = ⚠️ Trying ID numbers with `/join`: { $count }. I make them wait longer after each miss.
course-guessers-unnamed = ⚠️ Trying ID numbers with `/join`: { $count }. `/roster` tells you who.
course-guesser = • { $name } (`{ $id }`), failed attempts: { $count }
button-course-privately = Go on in private
button-course-join = Join
button-course-roster = Class list
button-course-gradebook = Gradebook
button-course-staff = Staff
button-course-invite = Post Join again
button-course-joining-on = Allow joining
button-course-joining-off = Stop joining
button-course-reminders-on = Send reminders
button-course-reminders-off = Stop reminders
button-course-reopen = Reopen the course
button-course-switch = Go to { $name }

staff-title = Staff of { $name }
staff-chat-admins = • The admins of its first chat, for as long as they are admins
staff-server-admins = • Everyone who may manage the server
staff-role = • The role { $line }
staff-added = { $name } is now staff
staff-removed = { $name } is off the list
staff-not-listed = They are not on this list, so nothing has changed.
staff-add-or-remove = Add them, or remove them? Send `/staff add` or `/staff remove` with the person.
staff-whom = Whom? On Telegram, give an `@name` or reply to the person’s message. On Discord, mention a person or a role.
staff-everyone = That role is everyone in the server, so the students would see all marks and keys. Name a person or a narrower role.
staff-too-many = A course may list { $max } people and roles at most.

roster-title = Class list of { $name }
roster-imported = { $name } has its class list: { $count ->
        [one] { $count } student
       *[other] { $count } students
    }
roster-identities = With an ID number: { $ids }. With an email address: { $emails }.
roster-first-row = The first row: { $row }
roster-names-only = With neither: { $count }. They join by their names as listed, and Moodle cannot import their marks.
roster-joined-before = Joined by name before there was a list: { $count }. Each should send `/join` with their ID number or email address; their work goes with them.
roster-next = Students claim their rows by pressing Join. `/roster` shows who has.
roster-file-is-public = ⚠️ Everyone here can open that file. Delete its message, and next time send it to me in private.
roster-same = That is the class list as it stands, so nothing has changed. Students: { $count }.
roster-preview = What this file would change in { $name }
roster-added = New: { $count }
roster-changed = Changed: { $count }
roster-dropped = No longer listed: { $count }
roster-dropped-joined = ⚠️ Of those, { $count } had joined. They would get no homework and leave the gradebook. Their marks are kept, and come back if they are listed again.
roster-not-yet = Nothing has changed yet.
roster-draft-gone = That file has been applied, replaced or put aside, or it is over a day old. Send it again if you need it.
roster-kept = The class list stays as it was.
roster-erased = Erased at the student’s request: { $count }.
roster-latest = Latest to join
roster-claim = • { $student }: claimed by { $account }
roster-how-to = To upload a list, send a CSV or XLSX file with `/roster`. `/roster undo <student>` frees a row.
roster-undo-whom = Whose claim? Give an ID number, email address or name, as in `/roster undo 0042`.
roster-not-claimed = Nobody has claimed that row, so there is nothing to undo.
roster-undone = { $student } is free to be claimed again. Whoever had it keeps their own work, for when they join by the right row.
roster-undone-erased = That row is free to be claimed again.
roster-column-added = New
roster-column-changed = Changed
roster-column-dropped = No longer listed
roster-column-account = Claimed by
roster-column-account-id = Account
roster-column-joined = Joined
roster-column-misses = Failed attempts
button-roster-apply = Apply
button-roster-keep = Keep the old list
button-roster-undo = Undo: { $student }

join-which-course = Which course? Press Join under its post in the course’s chat, or send `/join` there.
join-privately = Join in private, so that nobody else sees your ID number.
join-closed = The course { $name } is closed.
join-stopped = { $name } is not taking students now. Ask its staff.
join-ask-name = Send me your full name, as your lecturer knows it.
join-ask-identity = Send me your ID number or your email address, as the class list has it.
join-form-label = ID number, email address or name
join-form-hint = Give your ID number or email address, as the class list has it. If the course has no list, give your full name.
join-done = You have joined { $name }
join-next = `/homework` gives your next problem, and `/mygrades` your marks and deadlines.
join-already = You have joined { $name } already
join-already-advice = Your first claim stands. If it was a mistake, ask the course’s staff to undo it.
join-not-found = That is not on the class list, or someone has claimed it already. Check it, with any leading zeros, or try your email address. If it is right, tell the course’s staff.
join-name-taken = Someone has joined under that name already. If you have a namesake, add your group or your middle name.
join-too-long = That is too long: it may have { $max } characters.
join-wait = There have been too many failed attempts, so I did not look at this one. Try again in { $minutes } min, or ask the course’s staff.

forgetme-course = ⚠️ You will also leave your courses, and lose your marks in them. Joining again gives no fresh tries.
