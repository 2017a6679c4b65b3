import type { Redis } from "ioredis";
import type { Archive, Entry } from "../archive.js";
import { COLLECTION_PREFIX, KEYS_PER_SCAN, RECORD_PREFIX, RedisStorage } from "./redis-storage.js";

// ARGV: the milliseconds to live or "", then names and values in turn.
const ADD_FIELDS = `
  local isFirst = redis.call("EXISTS", KEYS[1]) == 0
  local added = 0
  for i = 2, #ARGV, 2 do added = added + redis.call("HSETNX", KEYS[1], ARGV[i], ARGV[i + 1]) end
  if isFirst and ARGV[1] ~= "" then redis.call("PEXPIRE", KEYS[1], ARGV[1]) end
  return added`;

export class RedisArchive implements Archive {
  constructor(private readonly redis: Redis) {}

  /** A scan may give a key twice, which `add` does not mind. */
  async *entries(): AsyncGenerator<Entry> {
    for await (const keys of this.keysUnder(RECORD_PREFIX)) {
      yield* (await Promise.all(keys.map((key) => this.record(key)))).flat();
    }
    for await (const keys of this.keysUnder(COLLECTION_PREFIX)) for (const key of keys) yield* this.collection(key);
  }

  async add(entry: Entry): Promise<number> {
    const { key, expiresAtMs } = entry;
    const ttlMs = expiresAtMs === undefined ? undefined : Math.max(1, expiresAtMs - Date.now());
    if ("value" in entry) {
      const expiry = ttlMs ? ["PX", ttlMs] : [];
      return Number(
        (await this.redis.call("SET", RECORD_PREFIX + key, JSON.stringify(entry.value), "NX", ...expiry)) === "OK",
      );
    }
    const pairs = entry.fields.flatMap(([name, value]) => [name, JSON.stringify(value)]);
    return Number(await this.redis.eval(ADD_FIELDS, 1, COLLECTION_PREFIX + key, ttlMs ?? "", ...pairs));
  }

  private keysUnder(prefix: string): AsyncIterable<string[]> {
    return this.redis.scanStream({ match: `${prefix}*`, count: KEYS_PER_SCAN });
  }

  private async record(key: string): Promise<Entry[]> {
    const [json, expiresAtMs] = await Promise.all([this.redis.get(key), this.expiryOf(key)]);
    return json === null ? [] : [{ key: key.slice(RECORD_PREFIX.length), expiresAtMs, value: JSON.parse(json) }];
  }

  private async *collection(key: string): AsyncGenerator<Entry> {
    const expiresAtMs = await this.expiryOf(key);
    const ownKey = key.slice(COLLECTION_PREFIX.length);
    for await (const page of new RedisStorage(this.redis).scanFields(ownKey)) {
      yield { key: ownKey, expiresAtMs, fields: [...page] };
    }
  }

  /** A key that has just gone counts as expired. */
  private async expiryOf(key: string): Promise<number | undefined> {
    const ttlMs = await this.redis.pttl(key);
    return ttlMs === -1 ? undefined : Date.now() + ttlMs;
  }
}
