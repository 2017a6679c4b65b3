// Courses on a real store, with commands run straight through the router and a clock that a test sets.
import { parse } from "csv-parse/sync";
import { afterAll, afterEach, beforeAll, beforeEach, vi } from "vitest";
import { computeInThread, refusalReply } from "../../../src/features/execute.js";
import { FEATURES } from "../../../src/features/list.js";
import { invocationOfCommand, invocationOfMessage, replyToComputed, route } from "../../../src/features/router.js";
import { splitCommand } from "../../../src/input/command-line.js";
import { InputError } from "../../../src/input/input-error.js";
import { DEFAULT_TIME_LIMITS } from "../../../src/input/limits.js";
import { ABILITIES } from "../../../src/platforms/list.js";
import { openBackend } from "../../../src/queue/backends/open.js";
import { toPlainText } from "../../../src/reply/plain-text.js";
import { wordsFor } from "../../../src/reply/words.js";
import { recordingLog } from "../../queue/harness.js";
import { prepareBackend, skipRedis } from "../../support/backends.js";

/** A Monday, 12:00 in Moscow. */
export const START_MS = Date.parse("2027-02-01T09:00:00Z");
export const [MINUTE, HOUR, DAY] = [60_000, 3_600_000, 86_400_000];
export const ROSTER = `First name,Last name,ID number,Email address,Groups
Ann,Lee,0042,ann@example.edu,A
Bob,Ray,0043,bob@example.edu,A
Cy,Oak,0044,cy@example.edu,B
`;

export const wait = (ms) => vi.setSystemTime(Date.now() + ms);
export const rowsOf = (reply, part = "comma") =>
  parse(reply.files.find(({ name }) => name.includes(part)).content, { bom: true, columns: true });

/** Shares no code with the product. */
export function powerIn(text) {
  const [base, exponent, modulus] = /powmod (\d+) (\d+) (\d+)/.exec(text).slice(1).map(BigInt);
  return Number(base ** exponent % modulus);
}

let made = 0;

export function useCampus(kind = skipRedis ? "embedded" : "redis") {
  const campus = { posts: [], admins: new Map(), roles: new Map() };
  beforeAll(async () => {
    campus.place = await prepareBackend(kind);
    campus.backend = await openBackend({ ...campus.place.options, log: recordingLog() });
    campus.store = campus.backend.store;
  });
  beforeEach(() => {
    vi.useFakeTimers({ toFake: ["Date"], now: START_MS });
    campus.posts.length = 0;
  });
  afterEach(async () => {
    vi.useRealTimers();
    // The clock goes back for each test, so the courses of the others would pass for the latest.
    await Promise.all(["telegram", "discord"].map((platform) => campus.store.courses.delete(platform)));
  });
  afterAll(async () => {
    await campus.backend?.close();
    await campus.place?.stop();
  });

  function contextOf(caller, { locale = "en", requestId = `r${made++}`, seed = `${made}`, ...times } = {}) {
    const words = wordsFor(locale);
    const context = {
      words,
      caller,
      can: ABILITIES[caller.platform],
      store: campus.store,
      requestId,
      seed,
      receivedAtMs: Date.now(),
      ...times,
      followUp: {
        async post(post) {
          if (!campus.posts.some(({ id }) => id === post.id))
            campus.posts.push({ ...post, ...read(post.reply), caller });
        },
        schedule: async () => {},
        wake: async () => {},
      },
      cancel: async () => "nothing-running",
      async rankIn({ chatId, serverId = chatId }) {
        const key = `${serverId} ${caller.user.id}`;
        if (campus.isSilent) return undefined;
        return {
          isMember: campus.admins.has(key),
          isAdmin: campus.admins.get(key) ?? false,
          roleIds: campus.roles.get(key) ?? [],
        };
      },
      async compute(invocation) {
        const computed = await computeInThread(invocation, { words, seed, limits: DEFAULT_TIME_LIMITS, threads: 1 });
        return replyToComputed(structuredClone(computed), invocation, context);
      },
    };
    return context;
  }

  const read = (reply) => ({
    ...reply,
    text: toPlainText(reply.blocks),
    buttons: reply.buttons?.flat() ?? [],
    files: reply.files ?? [],
  });

  /** The reply, with what went to the caller's private chat in its place as `own`. */
  async function run(caller, find, options) {
    wait(1_000);
    const context = contextOf(caller, options);
    const reply = await Promise.resolve()
      .then(async () => route(await find(context), context))
      .catch((error) => {
        if (error instanceof InputError) return refusalReply(context.words, error, { name: "", text: "" });
        throw error;
      });
    const own = campus.posts.find(({ id }) => id === `${context.requestId}-private`);
    const answer = campus.posts.find(({ id }) => id === context.requestId);
    return { ...(reply ? read(reply) : answer), own };
  }

  /** A person, who speaks in a group as `inGroup` and in private as themselves. */
  function person(platform, place, name, { isAdmin = false, username, id = `${made++}` } = {}) {
    campus.admins.set(`${place} ${id}`, isAdmin);
    const at = (where) => {
      const caller = () => {
        const key = `${where?.place} ${id}`;
        const user = {
          id,
          name,
          username,
          isAdmin: !where || campus.admins.get(key) === true,
          roleIds: campus.roles.get(key),
        };
        const chat = where ? { id: where.place, kind: "group", topic: where.topic } : { id, kind: "private" };
        const inServer = where && platform === "discord" && { serverId: where.place, isUnseen: true };
        return { platform, user, chat, botName: platform === "telegram" ? "pw_bot" : undefined, ...inServer };
      };
      return {
        caller,
        say: (line, { file, mentions, options, ...request } = {}) =>
          run(
            caller(),
            (context) => {
              if (!line.startsWith("/")) return invocationOfMessage(line, context);
              const attachment = file && { name: "list.csv", base64: Buffer.from(file).toString("base64") };
              return invocationOfCommand({ ...splitCommand(line), attachment, mentions, options });
            },
            request,
          ),
        press(reply, label, { typed, ...request } = {}) {
          const button = reply.buttons.find((one) => one.label.includes(label));
          if (!button) throw new Error(`no button "${label}" among ${reply.buttons.map((one) => one.label)}`);
          if (button.opens) return at().say(`/start ${button.opens.parameter}`, request);
          return run(caller(), () => ({ ...button.press.run, ...(typed && { text: typed }) }), request);
        },
      };
    };
    return { id, name, at, mention: { kind: "person", id, name, username }, inGroup: at({ place }), ...at() };
  }

  /** A new group with a course in it, and with the roster unless that is null. */
  campus.open = async ({ platform = "telegram", roster = ROSTER, name = "Number theory" } = {}) => {
    const place = `group${made++}`;
    const add = (who, options) => person(platform, place, who, options);
    const lecturer = add("Lecturer", { isAdmin: true });
    const started = await lecturer.inGroup.say(`/course new ${name} tz=Europe/Moscow`);
    const invitation = platform === "discord" ? campus.posts.at(-1) : started;
    if (roster) await lecturer.say("/roster", { file: roster });
    return {
      place,
      lecturer,
      invitation,
      add,
      async enrol(who, identity) {
        const student = add(who);
        await student.inGroup.press(invitation, "Join", { typed: identity });
        if (platform === "telegram") await student.say(identity);
        return student;
      },
      marks: async (column) =>
        Object.fromEntries(rowsOf(await lecturer.say("/gradebook")).map((row) => [row["ID number"], row[column]])),
      /** The right answers of a homework of powers. */
      async answers(homework, id) {
        const rows = rowsOf(await lecturer.say(`/homework key ${homework}`));
        return rows.filter((row) => row["ID number"] === id).map(({ Question }) => powerIn(Question));
      },
    };
  };

  /** Runs what the alarm clock would, and gives the posts that came of it. */
  campus.ring = async (platform = "telegram") => {
    const before = campus.posts.length;
    for (const feature of FEATURES) {
      for (const { run: step, userId = "", locale, ...where } of (await feature.alarms?.(
        campus.store,
        platform,
        Date.now(),
      )) ?? []) {
        await route(
          step,
          contextOf({ platform, user: { id: userId, name: "", isAdmin: false }, ...where }, { locale }),
        );
      }
    }
    return campus.posts.slice(before);
  };
  return campus;
}
