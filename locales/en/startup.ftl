## Settings. No message repeats a value: it may be a misplaced token.

setting-whole-number = { $name } must be a whole number from { $min } to { $max }.
setting-one-of = { $name } must be one of { $values }.
setting-discord-token = { $name } must be the token from the Bot page of Discord’s Developer Portal: letters, digits and dots, with no spaces.
setting-telegram-token = { $name } must be the whole token from @BotFather: digits, a colon, then letters and digits.
setting-http-url = { $name } must be an address that starts with http:// or https://.
setting-discord-api-url = { $name } must be an address that starts with http:// or https:// and ends in /api.
setting-redis-url = { $name } must be like redis://host:6379 or rediss://user:password@host:6380/0, with any of # / ? % in the password percent-encoded.
setting-folder = { $name } must be a path; in .env, write a Windows path without double quotes.
setting-webhook-url = { $name } must be this bot’s public address, such as https://bot.example.org, or the word off.
setting-listen = { $name } must be a port, such as 8080, or an address and a port, such as 0.0.0.0:8080.
setting-chat-list = { $name } must be ids of chats or Discord servers, or the word private, with commas between: -1001234567890, private.
setting-limit-above-max = TIME_LIMIT_SECONDS must not be above MAX_TIME_LIMIT_SECONDS, which is { $max }.

## A start that cannot work.

startup-unreadable-file = Cannot read { $path } ({ $reason }). Check its permissions.
startup-role-needs-redis = --role { $role } needs REDIS_URL, because the embedded database serves one process only. Set it, or leave --role out.
startup-no-token = No token is set. Put DISCORD_TOKEN or TELEGRAM_TOKEN in .env, or try the bot without one: "primewitness chat".
startup-cannot-listen = Cannot listen on { $address } ({ $reason }). Stop the program that uses that port, or change { $name }.

startup-folder-in-use = Another primewitness is using { $folder }. Stop it, set DATA_DIR to another folder, or set REDIS_URL to run several.
startup-embedded-failed = Cannot open the embedded database in { $folder } ({ $reason }). Set DATA_DIR to a folder that can be written, or set REDIS_URL.
startup-disk-full = Cannot store anything in { $folder } ({ $reason }): its disk is full or takes no writes. Make room there and try again. A backup to another disk still works.
startup-foreign-folder = { $folder } holds files that are no primewitness database, so it was left alone. Move it, or set DATA_DIR to another folder.
startup-later-format = The data in { $place } has the format { $version }, from a newer primewitness. Upgrade this one. Nothing was changed.
startup-later-row = The table “{ $table }” has a row of version { $version }, from a newer primewitness. Upgrade this one. The row was left as it is.
startup-redis-url = REDIS_URL is not a Redis address. Write it as redis://:password@host:6379, with the password percent-encoded.
startup-redis-login = Redis at { $host } refused the login. Check the user and the password in REDIS_URL.
startup-redis-unreachable = Cannot reach Redis at { $host } ({ $reason }). Start it, correct REDIS_URL, or unset REDIS_URL to use the embedded database.

startup-discord-token = Discord rejected DISCORD_TOKEN: reset the token on the Bot page of the Developer Portal, and copy it anew.
startup-discord-refused = Discord refused to set up the bot ({ $reason }): check the application in the Developer Portal.
startup-discord-unreachable = Cannot reach Discord ({ $reason }): check the network.
startup-discord-proxy = Cannot reach Discord ({ $reason }): check DISCORD_API_URL, which ends in /api.
startup-discord-endpoint-set = Discord sends this bot’s commands to its Interactions Endpoint URL. Set WEBHOOK_URL to receive them there, or WEBHOOK_URL=off to clear it.
startup-discord-endpoint-refused = Discord could not verify { $url } ({ $reason }): check that WEBHOOK_URL leads to WEBHOOK_LISTEN, and that this machine’s clock is right.
startup-discord-closed = Discord has closed the connection for good (code { $code }): start the bot again, and if that fails, run "primewitness doctor".

startup-telegram-token = Telegram refused TELEGRAM_TOKEN: copy the bot’s current token from @BotFather.
startup-telegram-token-or-url = Telegram refused TELEGRAM_TOKEN: copy the bot’s current token from @BotFather, and check TELEGRAM_API_URL.
startup-telegram-unreachable = Cannot reach Telegram ({ $reason }): check the network, then start again.
startup-telegram-server = Cannot reach Telegram ({ $reason }): check TELEGRAM_API_URL and the server behind it, then start again.
startup-telegram-second-poller = Another program is polling Telegram with this TELEGRAM_TOKEN: stop it, or get a second token from @BotFather.
startup-telegram-webhook-set = This Telegram bot has a webhook, so it cannot be polled. Set WEBHOOK_URL to use a webhook, or WEBHOOK_URL=off to remove it.
startup-telegram-webhook-refused = Telegram refused the webhook ({ $reason }): WEBHOOK_URL needs https, a public name, and port 443, 80, 88 or 8443.
