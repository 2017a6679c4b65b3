## Настройки. Значение в сообщениях не повторяется: им может оказаться токен.

setting-whole-number = В { $name } должно быть целое число от { $min } до { $max }.
setting-one-of = В { $name } должно быть одно из значений: { $values }.
setting-discord-token = В { $name } должен быть токен со страницы Bot на портале разработчиков Discord: буквы, цифры и точки, без пробелов.
setting-telegram-token = В { $name } должен быть весь токен от @BotFather: цифры, двоеточие, затем буквы и цифры.
setting-http-url = В { $name } должен быть адрес, который начинается с http:// или https://.
setting-discord-api-url = В { $name } должен быть адрес, который начинается с http:// или https:// и оканчивается на /api.
setting-redis-url = В { $name } должен быть адрес вида redis://host:6379 или rediss://user:password@host:6380/0; знаки # / ? % в пароле запишите в URL-кодировке.
setting-folder = В { $name } должен быть путь к папке; в .env путь Windows пишите без двойных кавычек.
setting-webhook-url = В { $name } должен быть внешний адрес бота, например https://bot.example.org, или слово off.
setting-listen = В { $name } должен быть порт, например 8080, или адрес с портом, например 0.0.0.0:8080.
setting-chat-list = В { $name } через запятую перечисляются числовые id чатов или серверов Discord либо слово private: -1001234567890, private.
setting-limit-above-max = TIME_LIMIT_SECONDS не может быть больше MAX_TIME_LIMIT_SECONDS, то есть { $max }.

## Запуск невозможен.

startup-unreadable-file = Не удалось прочитать { $path } ({ $reason }). Проверьте права доступа.
startup-role-needs-redis = Для --role { $role } нужен REDIS_URL: со встроенной базой работает только один процесс. Задайте его или уберите --role.
startup-no-token = Токен не задан. Впишите DISCORD_TOKEN или TELEGRAM_TOKEN в .env либо попробуйте бота без токена: «primewitness chat».
startup-cannot-listen = Не удалось открыть порт { $address } ({ $reason }). Остановите программу, которая его заняла, или измените { $name }.

startup-folder-in-use = С папкой { $folder } работает другой процесс primewitness. Остановите его, укажите в DATA_DIR другую папку или задайте REDIS_URL, чтобы запускать несколько процессов.
startup-embedded-failed = Не удалось открыть встроенную базу в { $folder } ({ $reason }). Укажите в DATA_DIR папку, доступную для записи, или задайте REDIS_URL.
startup-disk-full = В { $folder } ничего нельзя сохранить ({ $reason }): диск заполнен или недоступен для записи. Освободите место и повторите. Сделать резервную копию на другой диск можно и сейчас.
startup-foreign-folder = В { $folder } лежат файлы, но это не база primewitness, поэтому папка не тронута. Перенесите её или укажите в DATA_DIR другую.
startup-later-format = У данных в { $place } формат { $version }: их записала более новая версия primewitness. Обновите программу. Ничего не изменено.
startup-later-row = В таблице «{ $table }» есть запись версии { $version }: её сделала более новая версия primewitness. Обновите программу. Запись не тронута.
startup-redis-url = REDIS_URL не похож на адрес Redis. Запишите его как redis://:password@host:6379, а спецсимволы в пароле — в URL-кодировке.
startup-redis-login = Redis на { $host } отклонил подключение. Проверьте имя и пароль в REDIS_URL.
startup-redis-unreachable = Нет связи с Redis на { $host } ({ $reason }). Запустите его, исправьте REDIS_URL или уберите REDIS_URL, чтобы работать со встроенной базой.

startup-discord-token = Discord не принял DISCORD_TOKEN: сбросьте токен на странице Bot портала разработчиков и скопируйте новый.
startup-discord-refused = Discord отказался настроить бота ({ $reason }): проверьте приложение на портале разработчиков.
startup-discord-unreachable = Нет связи с Discord ({ $reason }): проверьте сеть.
startup-discord-proxy = Нет связи с Discord ({ $reason }): проверьте DISCORD_API_URL, он оканчивается на /api.
startup-discord-endpoint-set = Discord отправляет команды этого бота на его Interactions Endpoint URL. Задайте WEBHOOK_URL, чтобы принимать их там, или WEBHOOK_URL=off, чтобы удалить этот адрес.
startup-discord-endpoint-refused = Discord не смог проверить адрес { $url } ({ $reason }): убедитесь, что WEBHOOK_URL ведёт на WEBHOOK_LISTEN, а часы на этой машине идут верно.
startup-discord-closed = Discord окончательно закрыл соединение (код { $code }): запустите бота снова, а если не поможет, выполните «primewitness doctor».

startup-telegram-token = Telegram не принял TELEGRAM_TOKEN: скопируйте действующий токен бота у @BotFather.
startup-telegram-token-or-url = Telegram не принял TELEGRAM_TOKEN: скопируйте действующий токен бота у @BotFather и проверьте TELEGRAM_API_URL.
startup-telegram-unreachable = Нет связи с Telegram ({ $reason }): проверьте сеть и запустите бота снова.
startup-telegram-server = Нет связи с Telegram ({ $reason }): проверьте TELEGRAM_API_URL и сервер по этому адресу, затем запустите бота снова.
startup-telegram-second-poller = С этим TELEGRAM_TOKEN Telegram уже опрашивает другая программа: остановите её или получите второй токен у @BotFather.
startup-telegram-webhook-set = У этого бота Telegram настроен вебхук, поэтому опрос невозможен. Задайте WEBHOOK_URL, чтобы работать через вебхук, или WEBHOOK_URL=off, чтобы удалить его.
startup-telegram-webhook-refused = Telegram не принял вебхук ({ $reason }): в WEBHOOK_URL нужны https, общедоступное имя и порт 443, 80, 88 или 8443.
