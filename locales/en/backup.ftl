cli-way-backup = Save the scores and settings in a file; the bot may be running
cli-way-restore = Add a backup to the store, on either backend

backup-saved = Saved { $count } { $count ->
    [one] record
   *[other] records
  } in { $path }
backup-one-file = `primewitness { $name }` takes one file. Put a path that has spaces in quotes.
backup-exists = { $path } exists already, and a backup never overwrites. Give another name, or a folder.
backup-no-database = There is no database in { $folder }, so nothing to back up. Use the bot’s own DATA_DIR or REDIS_URL.
backup-failed = Could not save { $path } ({ $reason }). Check the folder, the free space and the store, then try again.

restore-needs-file = Name the backup, as in `primewitness restore backup.jsonl`.
restore-done = Restored into { $place }. Records added: { $added }; already there, and kept as they are: { $present }; expired since: { $expired }.
restore-forgotten = Records left out, because their owners have used `/forgetme` since: { $count }.
restore-bot-running = Another primewitness is using { $folder }. Stop it, restore, and start it again. Nothing was changed.
restore-failed = The restore stopped midway ({ $reason }). Mend that and run it again: it adds only what is missing.
backup-unreadable = Cannot read { $path } ({ $reason }). Nothing was changed.
backup-not-a-backup = { $path } is not a primewitness backup. If it is compressed, unpack it first. Nothing was changed.
backup-newer = { $path } has the format { $version }, from a newer primewitness. Upgrade, then restore. Nothing was changed.
backup-newer-row = { $path } has a row of version { $version } in the table “{ $table }”, from a newer primewitness. Upgrade, then restore. Nothing was changed.
backup-damaged-line = { $path } is damaged at line { $line }. Nothing was changed.
backup-cut-short = { $path } is damaged: its end is missing. Nothing was changed.
backup-changed = { $path } is damaged: it does not match its checksum. Nothing was changed.
