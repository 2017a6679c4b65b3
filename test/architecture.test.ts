import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { describe, expect, it } from "vitest";

const SOURCE = fileURLToPath(new URL("../src", import.meta.url));
const LAYERS = "engine input reply store chat teaching algorithms features queue platforms app".split(" ");

const layerOf = (name) => name.split(sep)[0];

const files = readdirSync(SOURCE, { recursive: true })
  .filter((name) => name.endsWith(".ts") && name !== "index.ts")
  .map((name) => {
    const text = readFileSync(join(SOURCE, name), "utf8");
    const imports = [...text.matchAll(/(?:from |import\(|^import )"([^"]+)"/gm)].map((match) => match[1]);
    return { name, text, imports };
  });

describe("the layers", () => {
  it("import only from those before them", () => {
    const upward = files.flatMap(({ name, imports }) =>
      imports
        .filter((path) => path.startsWith("."))
        .map((path) => relative(SOURCE, join(SOURCE, dirname(name), path)))
        .filter((target) => LAYERS.indexOf(layerOf(target)) > LAYERS.indexOf(layerOf(name)))
        .map((target) => `${name} imports ${target}`),
    );
    expect(new Set(files.map(({ name }) => layerOf(name)).concat(LAYERS))).toEqual(new Set(LAYERS));
    expect(upward).toEqual([]);
  });

  it("hold no file that imports itself through others, even for a type", () => {
    const importsOf = new Map(
      files.map(({ name, imports }) => [
        name,
        imports
          .filter((path) => path.startsWith("."))
          .map((path) => join(dirname(name), path).replace(/(\.js)?$/, ".ts")),
      ]),
    );
    const [cleared, circles] = [new Set(), []];
    const visit = (name, path) => {
      if (path.includes(name)) circles.push([...path.slice(path.indexOf(name)), name].join(" → "));
      if (path.includes(name) || cleared.has(name)) return;
      for (const target of importsOf.get(name) ?? []) visit(target, [...path, name]);
      cleared.add(name);
    };
    for (const { name } of files) visit(name, []);
    expect(
      [...importsOf.values()].flat().filter((target) => !importsOf.has(target) && !target.endsWith("index.ts")),
    ).toEqual([]);
    expect(circles).toEqual([]);
  });

  it("give each exported type a name of its own", () => {
    const types = files.flatMap(({ name, text }) =>
      [...text.matchAll(/^export (?:abstract )?(?:interface|type|class) (\w+)/gm)].map(([, type]) => ({ type, name })),
    );
    const shared = types.filter(({ type, name }) => types.some((other) => other.type === type && other.name !== name));
    expect(types.length).toBeGreaterThan(100);
    expect(shared.map(({ type, name }) => `${type} in ${name}`).sort()).toEqual([]);
  });

  it("keep npm packages out of the engine", () => {
    const engineImports = files.filter(({ name }) => layerOf(name) === "engine").flatMap(({ imports }) => imports);
    expect(engineImports.length).toBeGreaterThan(0);
    expect(engineImports.filter((path) => !/^(\.|node:)/.test(path))).toEqual([]);
  });

  it("reach what is stored only through the tables", () => {
    const users = files.filter(({ text }) => /\bstorage\.\w+\(/.test(text)).map(({ name }) => name);
    expect(users.length).toBeGreaterThan(0);
    expect(users.filter((name) => layerOf(name) !== "store" && !name.includes("backends"))).toEqual([]);
  });

  it("leave the environment to app/", () => {
    const readers = files.filter(({ text }) => text.includes("process.env")).map(({ name }) => layerOf(name));
    expect(new Set(readers)).toEqual(new Set(["app"]));
  });
});
