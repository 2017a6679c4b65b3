cli-way-doctor = Проверить настройки, токены и хранилище и показать ссылки-приглашения

doctor-summary = { $faults ->
    [0] Ошибок не найдено.
    [one] Найдена { $faults } ошибка. После исправления повторите проверку.
    [few] Найдены { $faults } ошибки. После исправления повторите проверку.
   *[many] Найдено { $faults } ошибок. После исправления повторите проверку.
}

doctor-file = Прочитан файл { $path }.
doctor-file-misnamed = Файла .env здесь нет, зато есть { $name }. Переименуйте его в .env.
doctor-file-utf16 = Файл .env сохранён в UTF-16, а Docker Compose такие не читает. Для запуска через Compose сохраните его в UTF-8.
doctor-unknown-setting = В .env задано имя { $name }, которого primewitness не знает. Сверьте написание с .env.example.
doctor-overridden = Значение { $name } задано и в окружении, а у окружения приоритет перед .env.
doctor-settings = В настройках ошибок нет.
doctor-limit-too-long = Discord ждёт ответа только 15 минут. Уменьшите MAX_TIME_LIMIT_SECONDS хотя бы до { $max }.

doctor-embedded = Встроенная база в { $folder } открывается.
doctor-embedded-new = Встроенная база будет создана в { $folder } при первом запуске.
doctor-embedded-in-use = Со встроенной базой в { $folder } сейчас работает primewitness, поэтому она не проверялась.
doctor-disk-full = В { $folder } ничего нельзя сохранить ({ $reason }): диск заполнен или недоступен для записи. Боту нужно { $megabytes } МБ свободного места; когда оно появится, он продолжит работу сам.
doctor-folder-open = В папку { $folder } может писать любой пользователь этой машины, а значит, может и подменить базу. Выполните для неё «chmod o-w».
doctor-redis = Redis на { $host } отвечает, запись работает.
doctor-redis-no-write = Redis на { $host } не разрешает запись ({ $reason }). Проверьте, что ему хватает памяти и места на диске, а REDIS_URL указывает не на реплику.
doctor-redis-old = Версия Redis { $version } слишком старая для очереди. Установите 6.2 или новее.
doctor-redis-cluster = Это кластер Redis, с ним primewitness не работает. Укажите в REDIS_URL одиночный сервер.
doctor-redis-keeps = Redis не вытесняет ключи.
doctor-redis-evicts = Redis может удалять задания и баллы: его политика вытеснения — { $policy }. Впишите в его настройки «maxmemory-policy noeviction».
doctor-redis-policy-unknown = Redis не сообщает свою политику вытеснения. Убедитесь, что выбрана noeviction.
doctor-redis-saves = Redis записывает все изменения на диск.
doctor-redis-unflushed = При отключении питания Redis может потерять ответы, которые бот уже подтвердил. Убедитесь, что в его настройках есть «appendfsync always».
doctor-redis-forgets = При сбое Redis потеряет задания и баллы, появившиеся после последнего снимка, а без снимков — все. Впишите в его настройки «appendonly yes» и «appendfsync always».

doctor-discord = Discord принял токен бота { $name }.
doctor-discord-no-server-install = Бота нельзя добавить на сервер. Отметьте Guild Install на странице Installation портала разработчиков и перезапустите бота.
doctor-discord-code-grant = По этой ссылке бот не добавится. Выключите Requires OAuth2 Code Grant на странице Bot портала разработчиков.
doctor-discord-weak-link = Приглашайте бота по ссылке выше: стандартная ссылка Discord не даёт ему прав писать в каналы. Чтобы исправить и её, на странице Installation портала разработчиков в разделе Guild Install добавьте «bot» в Scopes, а в Permissions — View Channels, Send Messages, Send Messages in Threads и Attach Files.
doctor-discord-no-user-install = Бота нельзя добавить в личный аккаунт. Отметьте User Install на странице Installation портала разработчиков и перезапустите бота.
doctor-discord-logins = Входов в Discord на сегодня осталось { $left } из { $total }. Бот постоянно перезапускается, поэтому теперь каждый запуск идёт с задержкой. Посмотрите его журнал.
doctor-telegram = Telegram принял токен бота @{ $name }.
doctor-telegram-no-inline = Инлайн-режим выключен, поэтому запрос @{ $name } 561 в чате не сработает. Отправьте @BotFather команду /setinline.
doctor-telegram-webhook-fails = Telegram не смог вызвать вебхук ({ $reason }); обновлений в очереди: { $count }. Проверьте, что бот запущен, а WEBHOOK_URL ведёт на WEBHOOK_LISTEN.
doctor-webhook = События приходят на { $url }.
doctor-webhook-to-set = События пока не приходят на { $url }. Бот настроит это при следующем запуске.
doctor-webhook-to-clear = Вебхук ещё настроен. Бот удалит его при следующем запуске.
doctor-link-server = Добавить на сервер: { $url }
doctor-link-account = Добавить в свой аккаунт: { $url }
doctor-link-chat = Написать боту: { $url }
doctor-link-group = Добавить в группу: { $url }
