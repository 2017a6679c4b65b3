discord-files-left-out = Not every file could be attached: Discord does not allow that much here.
discord-late-answer = The answer to an earlier request from `{ $name }`:
discord-private-answer = Only the person who asked can see this answer.
discord-slow = ⏳ I am slow just now. If this message has not changed in a minute, try again.
discord-slow-press = ⏳ I am slow just now. If nothing has happened in a minute, press the button again.

# A label holds 45 characters, and a hint 100.
discord-form-problem = Problem
discord-form-problem-hint = As you would give it to me: 561 mr a=2, or gcd 1071 462
discord-form-working = Your working
discord-form-working-hint = One step to a line
discord-form-plain-title = Your answer
discord-form-plain-label = Type it here
