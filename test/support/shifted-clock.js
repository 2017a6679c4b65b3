// Preloaded into a bot's process: its clock is ahead by the milliseconds in CLOCK_FILE, which SIGUSR2 has it read again.
import { readFileSync, writeFileSync } from "node:fs";

const realNow = Date.now;
const read = () => Number(readFileSync(process.env.CLOCK_FILE, "utf8"));
let aheadMs = read();

Date.now = () => realNow() + aheadMs;
process.on("SIGUSR2", () => {
  aheadMs = read();
  writeFileSync(`${process.env.CLOCK_FILE}.read`, "");
});
