import { subscribe } from "node:diagnostics_channel";

/** Vitest says only that a worker "exited unexpectedly". This adds how it ended, and which test it had reached. */
export class CrashReporter {
  endings = [];

  onInit({ logger }) {
    this.logger = logger;
    subscribe("child_process", ({ process: worker }) => {
      worker.on("exit", (code, signal) => {
        if (!worker.killed && code !== 0) this.endings.push(signal ?? `exit code ${code}`);
      });
    });
  }

  onTestRunEnd(files) {
    if (this.endings.length === 0) return;
    this.logger.error(`Workers ended with ${this.endings.join(", ")}.`);
    for (const file of files) {
      const [reached] = file.children.allTests("pending");
      if (reached) this.logger.error(`Unfinished: ${file.relativeModuleId} > ${reached.fullName}`);
    }
  }
}
