// A real file system of a few megabytes. Mounting one takes root.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmdirSync, rmSync, statfsSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** Under CI nothing is skipped, so a machine that cannot mount fails the run. */
export const skipSmallDisk = !process.env.CI && !canMount();

export function mountSmallDisk(megabytes) {
  const path = mkdtempSync(join(tmpdir(), "primewitness-disk-"));
  try {
    asRoot("mount", "-t", "tmpfs", "-o", `size=${megabytes}m`, "tmpfs", path);
  } catch (error) {
    rmdirSync(path);
    throw error;
  }
  const filler = join(path, "filler");
  return {
    path,
    /** Takes all the free space, or all but some megabytes. */
    fill(leftMegabytes = 0) {
      const { bavail, bsize } = statfsSync(path);
      const bytes = Buffer.alloc(leftMegabytes > 0 ? bavail * bsize - leftMegabytes * 2 ** 20 : megabytes * 2 ** 20);
      try {
        writeFileSync(filler, bytes);
      } catch (error) {
        if (error.code !== "ENOSPC") throw error;
      }
    },
    free: () => rmSync(filler),
    unmount() {
      asRoot("umount", "--lazy", path);
      rmdirSync(path);
    },
  };
}

function asRoot(...command) {
  const [program, ...args] = process.env.CI && process.getuid() !== 0 ? ["sudo", "-n", ...command] : command;
  execFileSync(program, args, { stdio: "pipe" });
}

function canMount() {
  try {
    mountSmallDisk(1).unmount();
    return true;
  } catch {
    return false;
  }
}
