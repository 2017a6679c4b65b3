import type { Redis } from "ioredis";
import { DAY_SECONDS } from "../../../store/table.js";
import type { Shelf } from "../../shelf.js";

const PREFIX = "primewitness:file:";

/** Files in keys of their own, since the process that sends one may be on another machine. */
export class RedisShelf implements Shelf {
  constructor(private readonly redis: Redis) {}

  async put(key: string, bytes: Buffer): Promise<boolean> {
    await this.redis.set(PREFIX + key, bytes, "EX", DAY_SECONDS);
    return true;
  }

  async get(key: string): Promise<Buffer | undefined> {
    return (await this.redis.getBuffer(PREFIX + key)) ?? undefined;
  }

  async remove(key: string): Promise<void> {
    await this.redis.del(PREFIX + key);
  }
}
