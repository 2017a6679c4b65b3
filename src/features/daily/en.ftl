command-daily = One question a day, at a time that you set
command-daily-usage = `/daily <time> [topics] [tz=Europe/Moscow]`
command-daily-details =
    Posts one question every day. It is open until the next, which comes with its answer and the longest streaks. An admin sets it in a group, and anyone in a private chat.
    `tz` is a zone or an offset such as `UTC+5`; it is UTC until you give one. With no topic named, questions come from those ticked in `/topics`.
    `/daily` shows the setting and the open question, and `/daily off` ends it.
option-daily-time = A time or a whole line, such as “09:00 mr tz=Europe/Moscow”; or “off”
option-daily-tz = A time zone, such as Europe/Moscow or UTC+5

daily-bad-time = `{ $typed }` is not a time of day. Write one from `00:00` to `23:59`, as in `/daily 09:00`.
daily-needs-time = At what time should the question come? For example: `/daily 09:00 tz=Europe/Moscow`.
daily-two-times = That line has two times, and there is one question a day. Keep one, as in `/daily 09:00`.
daily-two-zones = That line has two time zones. Keep one.
daily-bad-zone = I do not know the time zone `{ $typed }`. Name a large city, as in `tz=Europe/London`, or an offset, as in `tz=UTC+5`.
daily-mistyped-zone = I do not know the time zone `{ $typed }`. Did you mean `tz={ $nearest }`? An offset such as `tz=UTC+5` works too.
daily-admins-only = Only this chat’s admins can set its daily question. For one of your own, send me `/daily 09:00` in a private chat.
daily-guest = I cannot post here by myself. Add me to the server and let me send messages in this channel, or set `/daily` in a private chat with me.
daily-not-here = A daily question needs a chat that is still there tomorrow. Set it on Telegram or Discord.
daily-none = There is no daily question here. To get one, send for example `/daily 09:00 tz=Europe/Moscow`; in a group, that takes an admin.
daily-was-refused = The daily question is off, since I could not post it here for three days. Check that I may send messages, and set it again: `/daily 09:00`.
daily-off = The daily question is off.

daily-set = A question every day at { $time }, { $zone }
daily-topics = Topics: { $topics }.
daily-taught-topics = Topics: those ticked in `/topics`, or the course from its start if none is.
daily-next = It is { $now } there now, so the next comes in { $hours ->
    [0] { $minutes } min
   *[other] { $hours } h{ $minutes ->
        [0] {""}
       *[other] {" "}{ $minutes } min
    }
}.
daily-zone-advice = For your own clock, add a zone: `/daily { $time } tz=Europe/Moscow`.

daily-title = Daily question { $number }: { $topic }
daily-open = Your first answer counts. The right one comes with tomorrow’s question.
daily-open-solo = It is open until tomorrow’s question.
daily-yesterday = Yesterday’s answer
daily-last = The answer to the last question
daily-key = ✅ { $letter }) { $text }
daily-streaks = Days in a row
daily-streak = 🔥 `{ $name }`: { $days }
daily-answer-taken = Your answer is in: { $letter }. { $days ->
    [1] See tomorrow if it is right.
   *[other] 🔥 { $days } days in a row.
}
daily-own-streak = 🔥 { $days ->
    [1] Day 1. Answer tomorrow’s to make it a streak.
   *[other] { $days } days in a row.
}
daily-streak-to-keep = 🔥 Your streak: { $days } { $days ->
    [one] day
   *[other] days
}.
button-daily-solution = 💡 Solution to question { $number }
button-daily-practise = More like this
