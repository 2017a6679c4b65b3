import type { CollectionTable, RecordTable } from "../table.js";

/** These only give a table its type, which follows from its schema unless it is named. */
export const records = <Row>(table: RecordTable<Row>): RecordTable<Row> => table;
export const collections = <Row>(table: CollectionTable<Row>): CollectionTable<Row> => table;
