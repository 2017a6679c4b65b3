import { errorText } from "../../queue/error-text.js";

const CHECK_EVERY_MS = 1_000;
const MAX_STALL_MS = 10_000;

/** A call to a store that is away or full would wait for ever, so a fault that lasts fails the work. */
export async function unlessStalled<T>(faultNow: () => string | undefined, work: Promise<T>): Promise<T> {
  let timer: NodeJS.Timeout | undefined;
  const stalled = new Promise<never>((_, reject) => {
    let stalledMs = 0;
    timer = setInterval(() => {
      const fault = faultNow();
      stalledMs = fault ? stalledMs + CHECK_EVERY_MS : 0;
      if (stalledMs >= MAX_STALL_MS) reject(new Error(fault));
    }, CHECK_EVERY_MS);
  });
  return Promise.race([work, stalled]).finally(() => clearInterval(timer));
}

/** A file system's code says it all, and its message would name the draft. */
export function reasonOf(error: unknown): string {
  const { syscall, code } = error as NodeJS.ErrnoException;
  return (syscall && code) || errorText(error);
}
