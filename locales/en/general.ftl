group-testing = Test or prove a number
group-factoring = Find primes and factors
group-exercises = Work an exercise step by step
group-coursework = Learn, check your work, hand it in
group-lecture = Show a class how tests are fooled
group-study = Practise and play
group-course = Run or take a course
group-general = The bot
group-testing-example = `is 91 prime?` or `/isprime 561 mr a=2`
group-factoring-example = `/factor 8051` or `next prime after 100`
group-exercises-example = `2^340 mod 341` or `inverse of 7 mod 26`
group-coursework-example = `/explain Fermat's little theorem`
group-lecture-example = `is 91 a pseudoprime to base 3?`
group-study-example = `/quiz mr 5`
group-course-example = `/homework`

command-help = List the commands, explain one, or ask in your own words
command-help-usage = `/help [command or question]`
command-help-details = Alone, it lists every command. With a name, it shows that command’s options and examples. With a question, as in `/help is 91 prime?`, it answers that.
option-help-command = A command to explain, or a question in your own words
help-intro = I test numbers for primality and show the working. Send a command, or ask in your own words. In a group and on Discord, put a question after /help.
help-names = { $names }
help-more = For options and examples, add a name: `/help isprime`.
help-in-group = If I miss a command in a group, add my name: `/isprime@{ $bot } 561`.
help-examples = Examples
help-example = `{ $line }`
button-about = About /{ $name }
button-help = All commands

command-start = What this bot does, and where to begin
command-start-usage = `/start`
command-start-details = A short introduction with examples to try.
start-title = I am primewitness
start-intro = Give me a number. I will say whether it is prime, and show why, step by step.
start-examples =
    `/isprime 2^61-1` picks a test itself.
    `/isprime 999983 mr 10` runs 10 rounds of Miller–Rabin.
    `/compare 561 a=2` shows which tests 561 fools.
    `/language ru` — по-русски.
button-start-example = Test 561

command-language = Choose this chat’s language
command-language-usage = `/language [en|ru|auto]`
command-language-details = Sets the language for everyone in this chat. With `auto`, the default, each person is answered in the language of their own app. In a group, only admins can change it.
option-language-language = en, ru or auto
language-name = English
language-current = This chat is set to English. Choose a language:
language-current-auto = I answer each person here in the language of their app. Choose one language for this chat:
language-set = This chat is now in English.
language-set-auto = From now on I answer each person here in the language of their app.
language-admins-only = Only an admin can change this chat’s language. In a private chat with me, you can choose your own.
language-unknown = I do not speak `{ $typed }`. Choose `en`, `ru` or `auto`, as in `/language ru`.
button-language-auto = Automatic

command-cancel = Stop your long computation
command-cancel-usage = `/cancel`
command-cancel-details = Stops the long computation that you started, as the Cancel button under its progress message does.
cancel-cancelled = I have stopped your computation.
cancel-nothing-running = You have no computation running.
cancel-not-yours = Only the person who started this computation can cancel it.

command-formulas = Typeset formulas in this Telegram chat, or not
command-formulas-usage = `/formulas [on|off]`
command-formulas-details = With `on`, answers in this Telegram chat come as rich messages with typeset formulas and tables. Older apps may show those as blank, so the default is `off`. In a group, only admins can change it.
option-formulas-setting = on or off
formulas-on = Typeset formulas are on in this chat, like this: $aⁿ⁻¹ ≡ 1 (mod n)$. If anyone sees blank messages, send `/formulas off`.
formulas-off = Typeset formulas are off in this chat, so I write them as plain text, which every app shows.
formulas-telegram-only = Only Telegram can typeset formulas. Here, the LaTeX / Markdown button under an answer gives you a document instead.
formulas-admins-only = Only an admin can change this setting for the chat.
formulas-unknown = `{ $typed }` is neither `on` nor `off`. For example: `/formulas on`.
button-formulas-on = Turn on
button-formulas-off = Turn off

inline-fast-only = `{ $method }` is too slow for inline mode. Use one of `{ $methods }`, or send me the command in a chat.
inline-too-many = Inline mode takes at most { $limit } numbers. For more, send me the command in a chat.
