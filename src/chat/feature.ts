import type { Invocation } from "../reply/reply.js";
import type { Store } from "../store/store.js";
import type { Tables } from "../store/table.js";
import type { ActionContext, Command } from "./command.js";

/** One folder of features/. All that it has loads on first use, so that a one-shot command pays only for itself. */
export interface Feature {
  /** By name, in the order of menus and help. */
  readonly commands: Readonly<Record<string, (catalog: Catalog) => Promise<Command>>>;
  tables?(): Promise<Tables>;
  /** What a message with no slash asks for, if the feature was waiting for it. */
  claim?(text: string, context: ActionContext): Promise<Invocation | undefined>;
  /** Brings the tables that are made from others up to date. Returns how many damaged rows it had to leave out. */
  mend?(store: Store): Promise<number>;
}

/** Every feature's commands, for one that describes them. */
export interface Catalog {
  readonly names: readonly string[];
  /** An unknown name is an `InputError`. */
  load(name: string): Promise<Command>;
}
