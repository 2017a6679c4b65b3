import type { Redis } from "ioredis";
import { type Change, FIELDS_PER_PAGE, type Json, type Storage, type WriteOptions } from "../storage.js";

export const RECORD_PREFIX = "primewitness:record:";
export const COLLECTION_PREFIX = "primewitness:collection:";
export const KEYS_PER_SCAN = 500;

// ARGV: a value for each key, then the options of SET.
const SET_ALL = `for i, key in ipairs(KEYS) do redis.call("SET", key, ARGV[i], unpack(ARGV, #KEYS + 1)) end`;

const SWAP = `local old = redis.call("GET", KEYS[1]) redis.call("SET", KEYS[1], unpack(ARGV)) return old`;

const ADD_FIELD = `
  local isFirst = redis.call("EXISTS", KEYS[1]) == 0
  local added = redis.call("HSETNX", KEYS[1], ARGV[1], ARGV[2])
  if isFirst and ARGV[3] then redis.call("PEXPIRE", KEYS[1], ARGV[3]) end
  return added`;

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

export class RedisStorage implements Storage {
  constructor(private readonly redis: Redis) {}

  async get(key: string): Promise<Json | undefined> {
    const json = await this.redis.get(RECORD_PREFIX + key);
    return json === null ? undefined : JSON.parse(json);
  }

  async getAll(keys: readonly string[]): Promise<(Json | undefined)[]> {
    const values = keys.length === 0 ? [] : await this.redis.mget(keys.map((key) => RECORD_PREFIX + key));
    return values.map((json) => (json === null ? undefined : JSON.parse(json)));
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
    return (
      (await this.redis.call("SET", RECORD_PREFIX + key, JSON.stringify(value), "NX", ...expiry(options))) === "OK"
    );
  }

  async swap(key: string, value: Json, options?: WriteOptions): Promise<Json | undefined> {
    const json = await this.redis.eval(SWAP, 1, RECORD_PREFIX + key, JSON.stringify(value), ...expiry(options));
    return json === null ? undefined : JSON.parse(json as string);
  }

  async delete(key: string): Promise<void> {
    await this.redis.del(RECORD_PREFIX + key, COLLECTION_PREFIX + key);
  }

  async addField(key: string, field: string, value: Json, options?: WriteOptions): Promise<boolean> {
    const [, ...ttlMs] = expiry(options);
    return (await this.redis.eval(ADD_FIELD, 1, COLLECTION_PREFIX + key, field, JSON.stringify(value), ...ttlMs)) === 1;
  }

  async getField(key: string, field: string): Promise<Json | undefined> {
    const json = await this.redis.hget(COLLECTION_PREFIX + key, field);
    return json === null ? undefined : JSON.parse(json);
  }

  async readFields(key: string): Promise<Map<string, Json>> {
    const json = (await this.redis.eval(READ_FIELDS, 1, COLLECTION_PREFIX + key)) as [string, string];
    const names: string[] = JSON.parse(json[0]);
    const items: Json[] = JSON.parse(`[${json[1]}]`);
    return new Map(names.map((name, index) => [name, items[index] as Json]));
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
    for await (const keys of this.redis.scanStream({ match: `${COLLECTION_PREFIX}${prefix}*`, count: KEYS_PER_SCAN })) {
      for (const key of keys) found.add(key.slice(COLLECTION_PREFIX.length));
    }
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
}

function expiry({ ttlSeconds }: WriteOptions = {}): (string | number)[] {
  return ttlSeconds === undefined ? [] : ["PX", Math.max(1, Math.ceil(ttlSeconds * 1000))];
}
