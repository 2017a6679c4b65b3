cli-way-doctor = Check the settings, tokens and store, and print the invite links

doctor-summary = { $faults ->
    [0] No faults found.
    [one] One fault. Fix it and run the doctor again.
   *[other] { $faults } faults. Fix them and run the doctor again.
}

doctor-file = Read { $path }.
doctor-file-misnamed = There is no .env here, but there is { $name }. Rename it to .env.
doctor-file-utf16 = .env is in UTF-16, which Docker Compose refuses. To use Compose, save it as UTF-8.
doctor-unknown-setting = .env sets { $name }, which primewitness does not read. Compare its spelling with .env.example.
doctor-overridden = { $name } is also set in the environment, which wins over .env.
doctor-settings = The settings are valid.
doctor-limit-too-long = Discord accepts an answer for only 15 minutes. Lower MAX_TIME_LIMIT_SECONDS to { $max } or less.

doctor-embedded = The embedded database in { $folder } opens.
doctor-embedded-new = The first start will create the embedded database in { $folder }.
doctor-embedded-in-use = A running primewitness holds the embedded database in { $folder }, so it was not opened.
doctor-disk-full = Nothing can be stored in { $folder } ({ $reason }): its disk is full or takes no writes. The bot needs { $megabytes } MB free there, and carries on by itself once it has them.
doctor-folder-open = Any user of this machine can write to { $folder }, and so could replace the database in it. Run "chmod o-w" on it.
doctor-redis = Redis at { $host } answers and takes writes.
doctor-redis-no-write = Redis at { $host } refuses to write ({ $reason }). Give it memory and disk space, and point REDIS_URL at the primary.
doctor-redis-old = Redis { $version } is too old for the queue. Install 6.2 or later.
doctor-redis-cluster = This Redis is a cluster, which primewitness cannot use. Point REDIS_URL at a single server.
doctor-redis-keeps = Redis never evicts keys.
doctor-redis-evicts = Redis may evict jobs and scores: its policy is { $policy }. Set "maxmemory-policy noeviction" in its configuration.
doctor-redis-policy-unknown = Redis does not tell its eviction policy. Make sure that it is noeviction.
doctor-redis-saves = Redis logs every change to disk.
doctor-redis-unflushed = A power cut may cost Redis answers that the bot has confirmed. Make sure that its configuration has "appendfsync always".
doctor-redis-forgets = If Redis crashes, it loses all jobs and scores since its last snapshot, if it takes any. Set "appendonly yes" and "appendfsync always" in its configuration.

doctor-discord = Discord accepts the token of { $name }.
doctor-discord-no-server-install = The bot cannot be added to a server. Tick Guild Install on the Installation page of the Developer Portal, and restart the bot.
doctor-discord-code-grant = That link cannot add the bot. Switch off Requires OAuth2 Code Grant on the Bot page of the Developer Portal.
doctor-discord-weak-link = Invite the bot by the link above: Discord’s own link does not let it post. To mend that one, open Guild Install on the Installation page of the Developer Portal, and add the scope “bot” with View Channels, Send Messages, Send Messages in Threads and Attach Files.
doctor-discord-no-user-install = People cannot add the bot to their own accounts. Tick User Install on the Installation page of the Developer Portal, and restart the bot.
doctor-discord-logins = Discord logins left for today: { $left } of { $total }. Something keeps restarting the bot, so each start now waits. See its log.
doctor-telegram = Telegram accepts the token of @{ $name }.
doctor-telegram-no-inline = Inline mode is off, so typing @{ $name } 561 in a chat does nothing. Send /setinline to @BotFather.
doctor-telegram-webhook-fails = Telegram has failed to call the webhook ({ $reason }); updates waiting: { $count }. Check that the bot runs, and that WEBHOOK_URL leads to WEBHOOK_LISTEN.
doctor-webhook = Events go to { $url }.
doctor-webhook-to-set = Events do not go to { $url } yet. The next start will send them there.
doctor-webhook-to-clear = A webhook is still set. The next start will remove it.
doctor-link-server = Add it to a server: { $url }
doctor-link-account = Add it to your account: { $url }
doctor-link-chat = Write to it: { $url }
doctor-link-group = Add it to a group: { $url }
