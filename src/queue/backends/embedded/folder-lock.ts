import { createHash } from "node:crypto";
import { once } from "node:events";
import { chmod, realpath, rm } from "node:fs/promises";
import { connect, createServer, type Server } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import lockfile from "proper-lockfile";
import { StartupError } from "../../../chat/ports.js";
import { diskFaultOf, PRIVATE } from "./disk.js";

// macOS allows the least.
const MAX_SOCKET_PATH_BYTES = 103;
const TURN = { stale: 5_000, retries: { retries: 80, factor: 1, minTimeout: 100 }, onCompromised: (): void => {} };

/**
 * Keeps other processes out of a folder, and returns the way to let go.
 *
 * The lock is a listening local socket, so the kernel says whether its holder lives. A timestamp would take it from a
 * suspended process, and a process id means nothing in another container.
 */
export async function lockFolder(folder: string): Promise<() => Promise<void>> {
  const path = await realpath(folder);
  // Starters take turns, so that two cannot both replace a dead holder's socket.
  const takeTurn = (lockfilePath: string): Promise<() => Promise<void>> =>
    lockfile.lock(path, { ...TURN, lockfilePath });
  const endTurn = await takeTurn(join(path, "starting.lock")).catch((error) =>
    diskFaultOf(error) ? takeTurn(join(tmpdir(), `${nameOf(path)}.lock`)) : Promise.reject(error),
  );
  try {
    if (await isFolderLocked(path)) throw new StartupError("startup-folder-in-use", { folder });
    const server = await listenOnFirst(socketAddresses(path));
    return () => new Promise((resolve) => server.close(() => resolve()));
  } finally {
    await endTurn().catch(() => {});
  }
}

export async function isFolderLocked(folder: string): Promise<boolean> {
  return (await Promise.all(socketAddresses(await realpath(folder)).map(isListening))).includes(true);
}

/** In the folder itself if its path is short enough and its file system has sockets. */
function socketAddresses(path: string): string[] {
  const name = nameOf(path);
  if (process.platform === "win32") return [`\\\\.\\pipe\\${name}`];
  return [join(path, "lock"), join(tmpdir(), name), join("/tmp", name)].filter(
    (address) => Buffer.byteLength(address) <= MAX_SOCKET_PATH_BYTES,
  );
}

function nameOf(path: string): string {
  return `primewitness-${createHash("sha256").update(path).digest("hex").slice(0, 16)}`;
}

async function isListening(address: string): Promise<boolean> {
  const socket = connect(address);
  try {
    await once(socket, "connect");
    return true;
  } catch (error) {
    // Any other failure, such as a full backlog or another user's socket, may hide a live holder.
    return !["ENOENT", "ECONNREFUSED", "ENOTSOCK"].includes((error as NodeJS.ErrnoException).code ?? "");
  } finally {
    socket.destroy();
  }
}

async function listenOnFirst([address = "", ...others]: readonly string[]): Promise<Server> {
  try {
    if (process.platform !== "win32") await rm(address, { force: true });
    const server = createServer((socket) => socket.destroy()).unref();
    await once(server.listen(address), "listening");
    // A pipe on Windows has no mode.
    await chmod(address, PRIVATE.file).catch(() => {});
    return server;
  } catch (error) {
    if (others.length === 0) throw error;
    return listenOnFirst(others);
  }
}
