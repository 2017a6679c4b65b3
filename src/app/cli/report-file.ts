import { existsSync, statSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import type { Answer } from "../../chat/command.js";
import { loadCommand } from "../../features/list.js";
import { labReport } from "../../features/notes/report.js";
import { lineOf, type RunRecord, recordRun } from "../../features/notes/run-record.js";
import { saveAndTell } from "../../platforms/terminal/files.js";
import { print } from "../../platforms/terminal/text-io.js";
import { DOCUMENT_FORMATS, type DocumentFormat, documentFiles } from "../../reply/export.js";
import type { Invocation } from "../../reply/reply.js";
import type { Words } from "../../reply/words.js";
import { EXIT, type ExitStatus } from "./arguments.js";

// About 200 pages.
const MAX_RUN_CHARACTERS = 1_000_000;

/** The lab report that `--out report.docx` asks for. Nothing is written until every line is answered. */
export class ReportFile {
  readonly #runs: RunRecord[] = [];

  private constructor(
    private readonly path: string,
    private readonly format: DocumentFormat,
    private readonly words: Words,
  ) {}

  /** Nothing if the path is a folder's. */
  static at(path: string | undefined, words: Words): ReportFile | undefined {
    const format = DOCUMENT_FORMATS.find((extension) => path?.toLowerCase().endsWith(`.${extension}`));
    if (!path || !format || (existsSync(path) && statSync(path).isDirectory())) return undefined;
    return new ReportFile(path, format, words);
  }

  async add(invocation: Invocation, answer: Answer): Promise<void> {
    const command = await loadCommand(invocation.name);
    // Help is no run.
    if (command.group === "general") return;
    this.#runs.push(recordRun(answer, lineOf(invocation, command), this.words, MAX_RUN_CHARACTERS));
  }

  /** It overwrites nothing, since the last report may have the student's conclusions in it by now. */
  async save(): Promise<ExitStatus> {
    const { path, format, words } = this;
    if (this.#runs.length === 0) {
      await print(process.stderr, words.plain("cli-report-empty", { path }));
      return EXIT.badInput;
    }
    const folder = dirname(path);
    const [document, ...pictures] = await documentFiles("report", format, labReport(this.#runs, words));
    // A picture is named by its content, so one that is there already is this one.
    const missing = pictures.filter(({ name }) => !existsSync(join(folder, name)));
    if (existsSync(path)) await print(process.stderr, words.plain("cli-report-name-taken", { path }));
    for (const file of [...missing, { ...document, name: basename(path) }]) {
      const { isSaved, note } = saveAndTell(folder, file, words);
      await print(process.stderr, note);
      if (!isSaved) return EXIT.fault;
    }
    return EXIT.ok;
  }
}
