import type * as z from "zod";
import type { Invocation, Reply } from "../reply/reply.js";
import type { ActionContext, Move, MoveFinder } from "./command.js";

/** `typed` is what was typed into the button's form. */
export type MoveFunction<Args> = (args: Args, context: ActionContext, typed: string) => Promise<Reply | undefined>;

type MoveFunctions<Schemas> = { readonly [Name in keyof Schemas]: MoveFunction<z.output<Schemas[Name]>> };

/**
 * What one command's buttons, votes and timers can do: a name and a schema for each. A move is stored as an invocation
 * of that command, with its arguments as options that no platform lets a user type. So a schema reads strings, and
 * names and fields stay as they are for as long as a button lasts.
 */
export class Moves<Schemas extends Readonly<Record<string, z.ZodType<object>>>> {
  /** `nameOption` holds the move's name. Without it, the move is the first whose schema takes the options. */
  constructor(
    private readonly command: string,
    private readonly schemas: Schemas,
    private readonly nameOption?: string,
  ) {}

  invocation<Name extends keyof Schemas & string>(name: Name, args: z.output<Schemas[Name]>): Invocation {
    const fields = Object.entries(this.nameOption ? { [this.nameOption]: name, ...args } : args);
    const texts = fields.map(([field, value]) => [field, typeof value === "string" ? value : JSON.stringify(value)]);
    return { name: this.command, text: "", options: Object.fromEntries(texts) };
  }

  /** Gives each move its function. That is a step of its own, since those functions make moves themselves. */
  doneBy(functions: MoveFunctions<Schemas>, checkingAdmin: readonly (keyof Schemas)[] = []): MoveFinder {
    return (options): Move | undefined => {
      const name = this.nameIn(options);
      if (name === undefined) return undefined;
      return {
        checksAdmin: checkingAdmin.includes(name),
        run: async (context, { text }) => {
          if (!Object.hasOwn(this.schemas, name)) throw new RangeError(`/${this.command} has no move "${name}"`);
          return functions[name](this.schemas[name]?.parse(options) as z.output<Schemas[typeof name]>, context, text);
        },
      };
    };
  }

  private nameIn(options: Readonly<Record<string, string>>): (keyof Schemas & string) | undefined {
    if (this.nameOption) return options[this.nameOption];
    return Object.entries(this.schemas).find(([, schema]) => schema.safeParse(options).success)?.[0];
  }
}
