command-gradebook = Get a course’s marks as a file for Moodle
command-gradebook-usage = `/gradebook`
command-gradebook-details = Sends staff, in private, a CSV file with a row for each student and a column for each homework and staff quiz. Marks are whole numbers out of 100. Work not done is 0 once it is due, and blank before.
command-mygrades = See your marks and deadlines in a course
command-mygrades-usage = `/mygrades`
command-mygrades-details = Shows you alone your mark in each homework and staff quiz, out of 100, and when your open homework is due.

gradebook-title = Gradebook of { $name }
gradebook-size = Students: { $students }. Homeworks and quizzes: { $columns }. Marks are out of 100; work that is not yet due has its mark so far, or a blank.
gradebook-import = In Moodle, open Grades, Import, CSV file. Upload `gradebook-comma.csv`, and map from “{ $identity }” to the same field. The semicolon file is the same table, for an Excel that wants semicolons.
gradebook-others = Left out for having no “{ $identity }”, since one blank stops Moodle’s import: { $count }. Their marks are in the third file.
gradebook-names-only = I know them only by name, which Moodle cannot match. For a file that it imports, send me a class list with `/roster`.
gradebook-erased = Left out as erased at the student’s request: { $count }.

mygrades-privately = Marks are shown only in private.
mygrades-title = Your marks in { $name }, out of 100
mygrades-none = Nothing has been set yet.
mygrades-mark = • { $name }: { $mark }
mygrades-no-mark = • { $name }: no mark
mygrades-by-hand = • { $name }: { $mark }, set by hand by staff
mygrades-finished = • { $name }: { $mark }, finished. Due: { $due }
mygrades-open = • { $name }: no mark yet. Problems left: { $open }. Due: { $due }
mygrades-so-far = • { $name }: { $mark } so far. Problems left: { $open }. Due: { $due }
mygrades-off-roster = ⚠️ The course now has a class list. Send `/join` with your ID number or email address, so that these marks reach it.
button-mygrades = My marks
