// The harshest disk there is: after a power cut it has a file's bytes, and a folder's names, only as of their last flush.
// Preloaded into a bot's process, this copies them into the folder FLUSHED at each one. It needs Linux's /proc.
import fs from "node:fs";
import { join } from "node:path";

export const skipPowerCut = process.platform !== "linux";

/** Options for `startBot`. */
export const recordingFlushes = (flushed) => ({ nodeArgs: ["--import", import.meta.url], env: { FLUSHED: flushed } });

/** A file system uses an inode's number again, so its birth tells two files apart. */
const identityOf = ({ ino, birthtimeNs }) => `${ino}-${birthtimeNs}`;
const statOf = (path) => fs.lstatSync(path, { bigint: true, throwIfNoEntry: false });

/** Writes into the empty folder `target` what `root` would hold after a power cut. */
export function afterPowerCut(flushed, root, target, identity = identityOf(statOf(root))) {
  const read = (name, otherwise) =>
    fs.existsSync(join(flushed, name)) ? fs.readFileSync(join(flushed, name)) : otherwise;
  for (const [name, id, isFolder] of JSON.parse(read(identity, "[]"))) {
    if (isFolder) {
      fs.mkdirSync(join(target, name));
      afterPowerCut(flushed, root, join(target, name), id);
    } else fs.writeFileSync(join(target, name), read(id, ""));
  }
}

function record(fd) {
  const [path, stat] = [`/proc/self/fd/${fd}`, fs.fstatSync(fd, { bigint: true })];
  const entryOf = (name, entry = statOf(join(path, name))) =>
    entry?.isFile() || entry?.isDirectory() ? [[name, identityOf(entry), entry.isDirectory()]] : [];
  const content = stat.isDirectory()
    ? JSON.stringify(fs.readdirSync(path).flatMap((name) => entryOf(name)))
    : fs.readFileSync(path);
  // The process may be killed in between.
  fs.writeFileSync(join(process.env.FLUSHED, "part"), content);
  fs.renameSync(join(process.env.FLUSHED, "part"), join(process.env.FLUSHED, identityOf(stat)));
}

if (process.env.FLUSHED) {
  const handle = await fs.promises.open(process.execPath);
  fs.fsyncSync = record;
  Object.getPrototypeOf(handle).sync = async function () {
    record(this.fd);
  };
  await handle.close();
}
