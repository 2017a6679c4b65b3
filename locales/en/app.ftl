cli-about = primewitness tests numbers for primality and shows its working.
cli-ways = Usage:
cli-way-one-shot = Answer at once, as in: primewitness isprime 999983 mr 10
cli-way-lines = Answer each line of input with a line of JSON
cli-way-chat = Talk to the bot in this terminal
cli-way-serve = Run the bot for Discord and Telegram
cli-way-start = serve if a token is set, otherwise chat
cli-commands = Commands:
cli-flags = Flags:
cli-flag-lang = The language of the answers. Default: the system’s
cli-flag-steps = Print the whole working, with every digit
cli-flag-json = Print the answer as JSON
cli-flag-out = Save the answer’s files in this folder
cli-flag-out-report = Write a lab report (.docx, .tex or .md) of the command, or of each line of input
cli-flag-role = For serve and doctor: all (default), gateway or worker
cli-flag-help = This text; after a command, its options and examples
cli-flag-version = Print the version
cli-footer =
    Quote an expression for the shell: primewitness isprime "(10^19-1)/9"
    Settings come from the environment and from .env; .env.example explains them.
    Exit status: 0 answered, 2 bad input, 1 fault.

cli-unknown-flag = There is no flag `{ $flag }`. `primewitness --help` lists them all.
cli-stray-flag = `{ $flag }` does not go with this command. See `primewitness --help`.
cli-flag-takes-no-value = `{ $flag }` takes no value.
cli-flag-needs-choice = `{ $flag }` needs one of: { $values }.
cli-flag-needs-folder = `{ $flag }` needs a folder or a document, as in `--out results` or `--out report.docx`.
cli-no-arguments = `primewitness { $name }` takes only flags. See `primewitness --help`.
cli-empty-line = This line is empty. Give a command, as in `isprime 97`.
cli-fault = Something went wrong in primewitness itself. The details are on standard error.
cli-files-need-out = This answer comes with files. To save them, add `--out DIR`.
cli-at-line = Line { $line }: { $message }
cli-chat-needs-folder = In the chat, `--out` names a folder for its files. There, `/notes` makes the report.
cli-report-reading = Type one command a line, then Ctrl+D (on Windows, Ctrl+Z and Enter) to write the report.
cli-report-empty = There is no worked answer to report, so `{ $path }` was not written.
cli-report-name-taken = `{ $path }` exists and was left as it is.
cli-no-token = No token is set, so the bot runs here. To run it in Discord or Telegram, copy .env.example to .env and fill in a token.
