// Run as a process of its own: making a database takes hundreds of megabytes, which a process never gives back.
import { errorText } from "../../trace.js";
import { diskFaultOf } from "./disk.js";
import { DurableFs } from "./durable-fs.js";
import { startPostgres } from "./session.js";

const files = new DurableFs(process.argv[2] as string);
try {
  // Small segments of the log, since each is written whole when it begins.
  await (await startPostgres({ fs: files, initDbStartParams: ["--wal-segsize=1"] }, false)).close();
  if (files.failure) throw files.failure;
} catch (error) {
  process.stdout.write(diskFaultOf(files.failure) ?? errorText(error));
  process.exitCode = 1;
}
