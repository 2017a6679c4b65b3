// The only place where a student's program is started. Whatever it starts ends with it.
import { type ChildProcessWithoutNullStreams, spawn, spawnSync } from "node:child_process";
import { randomUUID } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { constants } from "node:os";
import { excerpt } from "../../input/excerpt.js";
import { InputError } from "../../input/input-error.js";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;
const MARK = "PRIMEWITNESS_LAB";
const isWindows = process.platform === "win32";

/** The processes of one trial. */
export class Processes {
  readonly #running = new Set<number>();
  readonly #mark = randomUUID();
  // Each program has a process group of its own, so the terminal's Ctrl+C does not reach it.
  readonly #onSignal = (signal: NodeJS.Signals): void => process.exit(128 + constants.signals[signal]);

  constructor() {
    for (const signal of SIGNALS) process.on(signal, this.#onSignal);
    process.on("exit", this.close);
  }

  /** With no shell. A program that is not there is an `InputError`. */
  async start([program = "", ...args]: readonly string[]): Promise<ChildProcessWithoutNullStreams> {
    // Python would otherwise hold back what it printed before it hung, and write Russian in the console's code page.
    const env = {
      ...process.env,
      [MARK]: this.#mark,
      PYTHONUNBUFFERED: "1",
      PYTHONIOENCODING: "utf-8",
      PYTHONDONTWRITEBYTECODE: "1",
    };
    try {
      const child = spawn(program, args, { env, detached: !isWindows, windowsHide: true });
      if (child.pid !== undefined) this.#running.add(child.pid);
      await new Promise((resolve, reject) => child.once("spawn", resolve).on("error", reject));
      // A program may end without reading its input.
      child.stdin.on("error", () => {});
      child.once("exit", () => this.end(child));
      return child;
    } catch (error) {
      const { code = "" } = error as NodeJS.ErrnoException;
      const args = { program: program.length > 100 ? excerpt(program) : program, code };
      throw new InputError("usage", code === "ENOENT" ? "program-not-found" : "program-not-started", args);
    }
  }

  end({ pid }: { readonly pid?: number }): void {
    if (pid === undefined || !this.#running.delete(pid)) return;
    if (isWindows) spawnSync("taskkill", ["/pid", String(pid), "/t", "/f"]);
    else kill(-pid);
  }

  readonly close = (): void => {
    for (const pid of this.#running) this.end({ pid });
    // A process that has left its group still has the mark in its environment. One may fork as its parent is ended.
    for (let sweep = 0; sweep < 20 && this.#strays().filter(kill).length > 0; sweep++);
    for (const signal of SIGNALS) process.off(signal, this.#onSignal);
    process.off("exit", this.close);
  };

  #strays(): number[] {
    const hasMark = (pid: string): boolean => {
      try {
        return readFileSync(`/proc/${pid}/environ`, "latin1").includes(`${MARK}=${this.#mark}`);
      } catch {
        return false;
      }
    };
    return process.platform === "linux"
      ? readdirSync("/proc")
          .filter((name) => /^\d+$/.test(name) && hasMark(name))
          .map(Number)
      : [];
  }
}

/** False if it had ended already. */
function kill(pid: number): boolean {
  try {
    return process.kill(pid, "SIGKILL");
  } catch {
    return false;
  }
}
