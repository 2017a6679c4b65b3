import { defineConfig } from "vitest/config";
import { CrashReporter } from "./test/support/crash-reporter.js";

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    reporters: ["default", new CrashReporter()],
    // These only end a hang. Speed is measured in bench/, never asserted here.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
