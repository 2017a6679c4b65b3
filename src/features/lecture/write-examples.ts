import type { ExampleRequest, Examples } from "../../engine/pseudoprimes/examples.js";
import { math, product } from "../../reply/notation.js";
import type { Writer } from "../../reply/writer.js";

const MAX_BASES = 10;

/** The order as it was read, then the numbers or why there are none. `wanted` is how many were looked for. */
export function writeExamples(writer: Writer, order: ExampleRequest, examples: Examples, wanted: number): void {
  const { found, method, isCutShort } = examples;
  const isProvenNone = found.length === 0 && method !== "constructed";
  if (found.length > 0) writer.verdict("🔎", "example-title", { count: found.length });
  else writer.verdict("⚪", isProvenNone ? "example-none" : "example-not-found");
  writeOrder(writer, order);
  writer.gap();
  for (const { n, factors } of found) {
    const isLong = writer.cuts(n);
    writer.hasShortened ||= isLong;
    // The number is the answer, so it is given whole, and as code, to be copied.
    if (isLong) writer.text("example-number", { n: String(n) });
    const factored = math`= ${product(factors, writer.number)}`;
    writer.formula(isLong ? factored : math`${n} ${factored}`);
  }
  writer.gap();
  if (method === "impossible") writer.text(order.fools === order.caught ? "example-same-test" : "example-impossible");
  else if (found.length === 0) writer.text(isProvenNone ? "example-none-why" : "example-not-found-why");
  else if (method === "constructed") writer.text(order.fools ? "example-constructed" : "example-multiplied");
  else if (!isCutShort && found.length < wanted && order.digits !== undefined) writer.text("example-all");
  else writer.text("example-smallest");
  if (isCutShort) writer.text("example-cut-short");
}

function writeOrder(writer: Writer, { digits, fools, caught, bases }: ExampleRequest): void {
  const args = { count: bases.length, bases: writer.list(bases, MAX_BASES, writer.cell) };
  writer.text(digits === undefined ? "example-order" : "example-order-digits", { ...args, digits: digits ?? 0 });
  if (fools) writer.text("example-fools", { test: fools, count: bases.length });
  if (caught) writer.text("example-caught", { test: caught, count: bases.length });
  // A number that passes a test is coprime to the bases anyway.
  if (!fools) writer.text("example-coprime", { count: bases.length });
}
