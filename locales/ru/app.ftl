cli-about = primewitness проверяет числа на простоту и показывает ход решения.
cli-ways = Запуск:
cli-way-one-shot = Ответить сразу, например: primewitness isprime 999983 mr 10
cli-way-lines = Ответить на каждую строку ввода строкой JSON
cli-way-chat = Открыть чат с ботом в терминале
cli-way-serve = Запустить бота для Discord и Telegram
cli-way-start = serve, если задан токен, иначе chat
cli-commands = Команды:
cli-flags = Флаги:
cli-flag-lang = Язык ответов. По умолчанию — язык системы
cli-flag-steps = Вывести все шаги, не сокращая числа
cli-flag-json = Вывести ответ в JSON
cli-flag-out = Сохранить файлы ответа в эту папку
cli-flag-out-report = Составить отчёт (.docx, .tex или .md) по команде или по всем строкам ввода
cli-flag-role = Для serve и doctor: all (по умолчанию), gateway или worker
cli-flag-help = Эта справка; после команды — её параметры и примеры
cli-flag-version = Показать версию
cli-footer =
    Выражения берите в кавычки: primewitness isprime "(10^19-1)/9"
    Настройки читаются из окружения и из .env; они описаны в .env.example.
    Код возврата: 0 — ответ получен, 2 — ошибка во вводе, 1 — сбой.

cli-unknown-flag = Флага `{ $flag }` нет. Список флагов: `primewitness --help`.
cli-stray-flag = Флаг `{ $flag }` не относится к этой команде. См. `primewitness --help`.
cli-flag-takes-no-value = Флаг `{ $flag }` пишется без значения.
cli-flag-needs-choice = После `{ $flag }` укажите одно из значений: { $values }.
cli-flag-needs-folder = После `{ $flag }` укажите папку или документ, например `--out results` или `--out report.docx`.
cli-no-arguments = Команда `primewitness { $name }` принимает только флаги. См. `primewitness --help`.
cli-empty-line = Строка пуста. Введите команду, например `isprime 97`.
cli-fault = В primewitness произошёл сбой. Подробности — в стандартном потоке ошибок.
cli-files-need-out = К ответу прилагаются файлы. Чтобы сохранить их, добавьте `--out DIR`.
cli-at-line = Строка { $line }: { $message }
cli-chat-needs-folder = В чате `--out` задаёт папку для файлов. Отчёт там составляет команда `/notes`.
cli-report-reading = Вводите по одной команде в строке, затем нажмите Ctrl+D (в Windows — Ctrl+Z и Enter), чтобы получить отчёт.
cli-report-empty = Нет ни одного решения, поэтому файл `{ $path }` не создан.
cli-report-name-taken = Файл `{ $path }` уже существует и оставлен без изменений.
cli-no-token = Токен не задан, поэтому бот работает здесь. Чтобы запустить его в Discord или Telegram, скопируйте .env.example в .env и впишите токен.
