import { type Attachment, MAX_FILE_BYTES, readAttachment } from "../../input/attachment.js";

export const DOWNLOAD_TIMEOUT_SECONDS = 10;

/** A file that a platform holds. Its address may hold a token, so no failure is passed on. */
interface RemoteFile {
  /** As the platform states it. The download is cut at the limit all the same. */
  readonly sizeBytes?: number;
  /** Whether a refusal shows that the server hands out no files at all. */
  isNeverServed?(response: Response): boolean;
  url(): string | Promise<string>;
}

/** The file's text, or the reason why there is none. Never rejects. */
export async function download(file: RemoteFile): Promise<Attachment> {
  if ((file.sizeBytes ?? 0) > MAX_FILE_BYTES) return { refusal: "too-large" };
  try {
    const response = await fetch(await file.url(), { signal: AbortSignal.timeout(DOWNLOAD_TIMEOUT_SECONDS * 1000) });
    if (response.ok && response.body) return await readAttachment(response.body);
    await response.body?.cancel();
    return { refusal: file.isNeverServed?.(response) ? "not-served" : "download-failed" };
  } catch {
    return { refusal: "download-failed" };
  }
}
