/** Within this process, runs the pieces of work that share a key one after another, in the order of the calls. */
export class InOrder {
  private readonly last = new Map<string, Promise<unknown>>();

  run<T>(keys: readonly string[], work: () => Promise<T>): Promise<T> {
    const result = Promise.all(keys.map((key) => this.last.get(key))).then(work);
    const over: Promise<unknown> = Promise.allSettled([result]).then(() => {
      for (const key of keys) if (this.last.get(key) === over) this.last.delete(key);
    });
    for (const key of keys) this.last.set(key, over);
    return result;
  }
}

/** A map that forgets its oldest entry once it is full. */
export class Recent<T> extends Map<string, T> {
  constructor(private readonly limit: number) {
    super();
  }

  override set(key: string, value: T): this {
    super.set(key, value);
    const [oldest] = this.keys();
    if (oldest !== undefined && this.size > this.limit) this.delete(oldest);
    return this;
  }
}

/** The work that has begun and is not over. */
export class InFlight extends Set<Promise<unknown>> {
  track<T>(work: Promise<T>): Promise<T> {
    const tracked = work.finally(() => this.delete(tracked));
    this.add(tracked);
    return tracked;
  }
}
