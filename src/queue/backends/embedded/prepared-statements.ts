import { type PGlite, parse, protocol, type QueryOptions, type Results } from "@electric-sql/pglite";

const { serialize } = protocol;

interface Statement {
  readonly name: string;
  readonly parameterTypes: readonly number[];
}

/**
 * Runs queries with parameters as `PGlite.query` does, but parses each text once, and then enters the database once a
 * query in place of six times. The texts are few, since they come from the source alone.
 */
export class PreparedStatements {
  private readonly statements = new Map<string, Statement>();

  constructor(private readonly database: PGlite) {}

  query(text: string, params: readonly unknown[], options: QueryOptions): Promise<Results | undefined> {
    const { database } = this;
    return database.runExclusive(async () => {
      if (!database.ready) throw new Error("the embedded database is closed");
      const { name, parameterTypes } = this.statements.get(text) ?? (await this.prepare(text));
      const values = params.map((value, index) => {
        const write = database.serializers[parameterTypes[index] ?? 0] ?? String;
        return value === null || value === undefined ? null : write(value);
      });
      const steps = [
        serialize.bind({ statement: name, values }),
        serialize.describe({ type: "P" }),
        serialize.execute(),
      ];
      return parse.parseResults(await this.send(steps), database.parsers, options)[0];
    });
  }

  private async prepare(text: string): Promise<Statement> {
    const name = `statement-${this.statements.size}`;
    const described = await this.send([serialize.parse({ name, text }), serialize.describe({ type: "S", name })]);
    const statement = { name, parameterTypes: parse.parseDescribeStatementResults(described) };
    this.statements.set(text, statement);
    return statement;
  }

  private send(steps: readonly Uint8Array[]): ReturnType<PGlite["execProtocolStream"]> {
    return this.database.execProtocolStream(Buffer.concat([...steps, serialize.sync()]));
  }
}
