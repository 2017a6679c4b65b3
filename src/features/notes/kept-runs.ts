import type { ActionContext } from "../../chat/command.js";
import { userKeyOf } from "../../chat/settings.js";
import { InputError } from "../../input/input-error.js";
import type { RowOf, Store } from "../../store/store.js";
import type { PackedRun } from "./keep-button.js";

export const MAX_RUNS = 40;
export const MAX_MEGABYTES = 5;

export type Note = RowOf<"notes"> & { readonly id: string };

/** One person's notes. Each change is safe to repeat. */
export class KeptRuns {
  readonly #store: Store;
  readonly #owner: string;

  constructor({ store, caller }: ActionContext) {
    // Their id is a chat's, so they would share notes that /forgetme cannot reach.
    if (caller.user.isAnonymous) throw new InputError("usage", "notes-anonymous");
    [this.#store, this.#owner] = [store, userKeyOf(caller)];
  }

  /** In the order of keeping. */
  async list(): Promise<Note[]> {
    const notes = Array.from(await this.#store.notes.read(this.#owner), ([id, note]) => ({ ...note, id }));
    return notes.sort((a, b) => a.keptAtMs - b.keptAtMs || (a.id < b.id ? -1 : 1));
  }

  async packed(notes: readonly Note[]): Promise<string[]> {
    const runs: string[] = [];
    // One at a time, so that other requests get their turns.
    for (const { id } of notes) {
      const run = await this.#store.noteRuns.get(this.#owner, id);
      if (run) runs.push(run.packed);
    }
    return runs;
  }

  async add(id: string, { line, size, packed }: PackedRun, keptAtMs: number): Promise<void> {
    await this.#store.noteRuns.add(this.#owner, id, { packed });
    await this.#store.notes.add(this.#owner, id, { line, size, keptAtMs });
  }

  async remove(ids: readonly string[]): Promise<void> {
    await this.#store.notes.deleteFields(this.#owner, ids);
    await this.#store.noteRuns.deleteFields(this.#owner, ids);
  }
}

/** Refuses a further run of this size, if it would pass a limit. */
export function checkRoom(notes: readonly Note[], size = 0): void {
  if (notes.length >= MAX_RUNS) throw new InputError("too-large", "notes-too-many", { limit: MAX_RUNS });
  if (notes.reduce((sum, note) => sum + note.size, size) > MAX_MEGABYTES * 1e6) {
    throw new InputError("too-large", "notes-too-large", { limit: MAX_MEGABYTES });
  }
}
