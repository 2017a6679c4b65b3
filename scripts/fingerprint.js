// Tells whether dist/ was built from today's sources. Hashes, because git does not keep file times.
import { createHash } from "node:crypto";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url));
export const stampFile = join(root, "dist", ".fingerprint");

export function sourceFingerprint() {
  return fingerprintOf(["src", "locales"], ["tsconfig.json", join("scripts", "build.js")]);
}

/** Of all that the folders hold, and of the files that say how it is compiled. */
export function fingerprintOf(folders, settings = []) {
  const sources = folders.flatMap((folder) =>
    readdirSync(join(root, folder), { recursive: true }).map((name) => join(folder, name)),
  );
  const hash = createHash("sha256");
  for (const name of [...settings, join("scripts", "kernels.js"), ...sources.sort()]) {
    const path = join(root, name);
    if (statSync(path).isFile()) hash.update(name).update(readFileSync(path));
  }
  return hash.digest("hex");
}
