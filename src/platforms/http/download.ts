import { type Attachment, type FileUse, readAttachment } from "../../input/attachment.js";

export const DOWNLOAD_TIMEOUT_SECONDS = 10;

/**
 * A file's content, or the reason why there is none. Its address may hold a token, so no failure is passed on.
 * `isNeverServed` tells whether a refusal shows that the server hands out no files at all.
 */
export async function download(
  url: string,
  use: FileUse,
  isNeverServed?: (response: Response) => boolean,
): Promise<Attachment> {
  try {
    const response = await fetch(url, { signal: AbortSignal.timeout(DOWNLOAD_TIMEOUT_SECONDS * 1000) });
    if (response.ok && response.body) return await readAttachment(response.body, use);
    await response.body?.cancel();
    return { refusal: isNeverServed?.(response) ? "not-served" : "download-failed" };
  } catch {
    return { refusal: "download-failed" };
  }
}
