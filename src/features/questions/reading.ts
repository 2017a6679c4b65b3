import { bytesOfAttachment } from "../../input/attachment.js";
import { InputError } from "../../input/input-error.js";
import { type OwnQuestion, readOwnQuestions } from "../../input/tables/own-questions.js";
import type { Invocation } from "../../reply/reply.js";

/** It runs in a thread. With the option `public`, a group will read the answer, so a fault quotes no cell. */
export async function readUpload({ attachment, options }: Invocation): Promise<OwnQuestion[]> {
  if (!attachment) throw new RangeError("there is no file of questions to read");
  try {
    return await readOwnQuestions(bytesOfAttachment(attachment));
  } catch (error) {
    if (!(error instanceof InputError && options?.public && "value" in error.args)) throw error;
    throw new InputError(error.code, "questions-fault-unquoted", { row: error.args.row ?? "" });
  }
}
