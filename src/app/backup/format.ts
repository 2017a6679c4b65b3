import * as z from "zod";

// A backup is lines of JSON: a header, the entries, and a seal with the digest of all before it. See docs/data.md.

export const FORMAT = "primewitness-backup";

export const HEADER = z.object({
  format: z.literal(FORMAT),
  v: z.int().positive(),
  createdAt: z.iso.datetime().optional().catch(undefined),
});

export const SEAL = z.strictObject({ sha256: z.string() });

// The embedded database refuses a NUL in a name.
const NAME = z.string().refine((name) => !name.includes("\0"));
const HEAD = { key: NAME, expiresAtMs: z.int().optional() };
const VALUE = z.unknown().refine((value) => value !== undefined);

export const ENTRY = z.union([
  z.strictObject({ ...HEAD, fields: z.array(z.tuple([NAME, VALUE])) }),
  z.strictObject({ ...HEAD, value: VALUE }),
]);
