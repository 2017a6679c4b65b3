import type { Command } from "./command.js";

/** One folder of features/. All that it has loads on first use, so that a one-shot command pays only for itself. */
export interface Feature {
  /** By name, in the order of menus and help. */
  readonly commands: Readonly<Record<string, (catalog: Catalog) => Promise<Command>>>;
}

/** Every feature's commands, for one that describes them. */
export interface Catalog {
  readonly names: readonly string[];
  /** An unknown name is an `InputError`. */
  load(name: string): Promise<Command>;
}
