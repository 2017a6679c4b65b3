import type { Redis } from "ioredis";
import {
  type Archive,
  type Change,
  type Entry,
  FIELDS_PER_PAGE,
  type Json,
  type Storage,
  unpackFields,
  type WriteOptions,
} from "../storage.js";

const RECORD_PREFIX = "primewitness:record:";
const COLLECTION_PREFIX = "primewitness:collection:";
const KEYS_PER_SCAN = 500;

// ARGV: a value for each key, then the options of SET.
const SET_ALL = `for i, key in ipairs(KEYS) do redis.call("SET", key, ARGV[i], unpack(ARGV, #KEYS + 1)) end`;

const SWAP = `local old = redis.call("GET", KEYS[1]) redis.call("SET", KEYS[1], unpack(ARGV)) return old`;

// Two long strings are decoded far sooner than two for each field. cjson would write an empty list as {}.
const READ_FIELDS = `
  local names = redis.call("HKEYS", KEYS[1])
  return { #names == 0 and "[]" or cjson.encode(names), table.concat(redis.call("HVALS", KEYS[1]), ",") }`;

// ARGV: for each key a field, its value before or "", and its value after.
const COMMIT = `
  for i, key in ipairs(KEYS) do
    if (redis.call("HGET", key, ARGV[3 * i - 2]) or "") ~= ARGV[3 * i - 1] then return 0 end
  end
  for i, key in ipairs(KEYS) do redis.call("HSET", key, ARGV[3 * i - 2], ARGV[3 * i]) end
  return 1`;

// ARGV: the milliseconds to live or "", then names and values in turn.
const ADD_FIELDS = `
  local isFirst = redis.call("EXISTS", KEYS[1]) == 0
  local added = 0
  for i = 2, #ARGV, 2 do added = added + redis.call("HSETNX", KEYS[1], ARGV[i], ARGV[i + 1]) end
  if isFirst and ARGV[1] ~= "" then redis.call("PEXPIRE", KEYS[1], ARGV[1]) end
  return added`;

export class RedisStorage implements Storage, Archive {
  constructor(private readonly redis: Redis) {}

  async get(key: string): Promise<Json | undefined> {
    return parse(await this.redis.get(RECORD_PREFIX + key));
  }

  async getAll(keys: readonly string[]): Promise<(Json | undefined)[]> {
    return keys.length === 0 ? [] : (await this.redis.mget(keys.map((key) => RECORD_PREFIX + key))).map(parse);
  }

  async set(key: string, value: Json, options?: WriteOptions): Promise<void> {
    await this.redis.call("SET", RECORD_PREFIX + key, JSON.stringify(value), ...expiry(options));
  }

  async setAll(records: ReadonlyMap<string, Json>, options?: WriteOptions): Promise<void> {
    const keys = [...records.keys()].map((key) => RECORD_PREFIX + key);
    const values = [...records.values()].map((value) => JSON.stringify(value));
    await this.redis.eval(SET_ALL, keys.length, ...keys, ...values, ...expiry(options));
  }

  async setIfAbsent(key: string, value: Json, options?: WriteOptions): Promise<boolean> {
    return (await this.addRecord(key, value, ttlMsOf(options))) === 1;
  }

  async swap(key: string, value: Json, options?: WriteOptions): Promise<Json | undefined> {
    return parse(await this.redis.eval(SWAP, 1, RECORD_PREFIX + key, JSON.stringify(value), ...expiry(options)));
  }

  async delete(key: string): Promise<void> {
    await this.redis.del(RECORD_PREFIX + key, COLLECTION_PREFIX + key);
  }

  async addField(key: string, field: string, value: Json, options?: WriteOptions): Promise<boolean> {
    return (await this.addFields(key, [field, JSON.stringify(value)], ttlMsOf(options))) === 1;
  }

  async getField(key: string, field: string): Promise<Json | undefined> {
    return parse(await this.redis.hget(COLLECTION_PREFIX + key, field));
  }

  async readFields(key: string): Promise<Map<string, Json>> {
    return unpackFields(...((await this.redis.eval(READ_FIELDS, 1, COLLECTION_PREFIX + key)) as [string, string]));
  }

  async *scanFields(key: string): AsyncGenerator<Map<string, Json>> {
    // Redis repeats fields when a hash shrinks during a scan, and a repeat would be counted twice.
    const seen = new Set<string>();
    let cursor = "0";
    do {
      const [next, pairs] = await this.redis.hscan(COLLECTION_PREFIX + key, cursor, "COUNT", FIELDS_PER_PAGE);
      const page = new Map<string, Json>();
      for (let at = 0; at < pairs.length; at += 2) {
        const [name, json] = [pairs[at] as string, pairs[at + 1] as string];
        if (!seen.has(name)) page.set(name, JSON.parse(json));
        seen.add(name);
      }
      if (page.size > 0) yield page;
      cursor = next;
    } while (cursor !== "0");
  }

  countFields(key: string): Promise<number> {
    return this.redis.hlen(COLLECTION_PREFIX + key);
  }

  async collectionsUnder(prefix: string): Promise<string[]> {
    const found = new Set<string>();
    for await (const keys of this.keysUnder(COLLECTION_PREFIX, prefix)) for (const key of keys) found.add(key);
    return [...found];
  }

  async commit(changes: readonly Change[]): Promise<boolean> {
    const keys = changes.map(({ key }) => COLLECTION_PREFIX + key);
    const values = changes.flatMap(({ field, before, after }) => [
      field,
      JSON.stringify(before) ?? "",
      JSON.stringify(after),
    ]);
    return (await this.redis.eval(COMMIT, keys.length, ...keys, ...values)) === 1;
  }

  async deleteFields(key: string, fields: readonly string[]): Promise<void> {
    if (fields.length > 0) await this.redis.call("HDEL", [COLLECTION_PREFIX + key, ...fields]);
  }

  /** A scan may give a key twice, which `add` does not mind. */
  async *entries(): AsyncGenerator<Entry> {
    for await (const keys of this.keysUnder(RECORD_PREFIX)) {
      yield* (await Promise.all(keys.map((key) => this.recordEntry(key)))).flat();
    }
    for await (const keys of this.keysUnder(COLLECTION_PREFIX)) {
      for (const key of keys) {
        const expiresAtMs = await this.expiryOf(COLLECTION_PREFIX + key);
        for await (const page of this.scanFields(key)) yield { key, expiresAtMs, fields: [...page] };
      }
    }
  }

  add(entry: Entry): Promise<number> {
    const { key, expiresAtMs } = entry;
    const ttlMs = expiresAtMs === undefined ? undefined : Math.max(1, expiresAtMs - Date.now());
    if ("value" in entry) return this.addRecord(key, entry.value, ttlMs);
    const pairs = entry.fields.flatMap(([name, value]) => [name, JSON.stringify(value)]);
    return this.addFields(key, pairs, ttlMs);
  }

  private async addRecord(key: string, value: Json, ttlMs?: number): Promise<number> {
    const flags = ttlMs ? ["NX", "PX", ttlMs] : ["NX"];
    return Number((await this.redis.call("SET", RECORD_PREFIX + key, JSON.stringify(value), ...flags)) === "OK");
  }

  private async addFields(key: string, pairs: readonly string[], ttlMs?: number): Promise<number> {
    return Number(await this.redis.eval(ADD_FIELDS, 1, COLLECTION_PREFIX + key, ttlMs ?? "", ...pairs));
  }

  /** The keys of records or of collections, without that prefix. */
  private async *keysUnder(prefix: string, start = ""): AsyncGenerator<string[]> {
    const pages: AsyncIterable<string[]> = this.redis.scanStream({ match: `${prefix}${start}*`, count: KEYS_PER_SCAN });
    for await (const keys of pages) yield keys.map((key) => key.slice(prefix.length));
  }

  private async recordEntry(key: string): Promise<Entry[]> {
    const [value, expiresAtMs] = await Promise.all([this.get(key), this.expiryOf(RECORD_PREFIX + key)]);
    return value === undefined ? [] : [{ key, expiresAtMs, value }];
  }

  /** A key that has just gone counts as expired. */
  private async expiryOf(key: string): Promise<number | undefined> {
    const ttlMs = await this.redis.pttl(key);
    return ttlMs === -1 ? undefined : Date.now() + ttlMs;
  }
}

function parse(json: unknown): Json | undefined {
  return json === null ? undefined : JSON.parse(json as string);
}

function ttlMsOf({ ttlSeconds }: WriteOptions = {}): number | undefined {
  return ttlSeconds === undefined ? undefined : Math.max(1, Math.ceil(ttlSeconds * 1000));
}

function expiry(options?: WriteOptions): (string | number)[] {
  const ttlMs = ttlMsOf(options);
  return ttlMs ? ["PX", ttlMs] : [];
}
