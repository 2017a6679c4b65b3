## What Telegram’s apps did to a message

telegram-markup-unclear = Part of the number is formatted, so I cannot tell what you typed: Telegram turns paired `**`, `__`, `~~` and `||` into formatting and drops them. Send it unformatted, with `^` for powers, as in `2^64-2^32+1`.
telegram-cut = Telegram cuts a long text into several messages, and this looks like the first of them, so I have not computed anything. Send the whole text as a .txt file with the command as its caption, such as `/isprime`.
telegram-cut-rest = This looks like the rest of a long text that Telegram cut into several messages. No part stands for the whole: send it as a .txt file with the command as its caption, such as `/isprime`.
telegram-quote-cut = Telegram cuts a quote at 1,024 characters, so this one may not be whole. Reply to the message itself, without a quote.
telegram-inline-cut = Too long: Telegram passes on only 256 characters here. Send the number to me in a chat.

## Who is an admin

telegram-admins-unknown = Telegram did not tell me who the admins are here, so I have done nothing. Try again in a moment.
telegram-admin-hidden = If you are an anonymous admin, make me an admin too: until then Telegram hides you from me.
telegram-admin-hidden-command = If you are an anonymous admin, Telegram hides that from me. Make me an admin too, or send `{ $line }`.

## Files

telegram-file-or-number = There is a file here and a number in the line, and I cannot tell which you mean. For the number in the file, leave only named options, as in `/isprime mr k=10`. For the one in the line, send it apart from the file.
telegram-table-alone = This looks like a table. Reply to it with /roster if it is a class list, or with /questions if it holds quiz questions.
file-no-number = The file is empty. Send one with the number in it.
file-no-working = The file is empty. Send one with your working in it.
file-not-served = I cannot get files from this bot’s own Telegram server. Paste the text if it is short, or ask whoever runs the bot to start that server with `--local` and share its folder with the bot.
