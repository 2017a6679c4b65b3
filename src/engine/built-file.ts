// The path holds from src/ and from dist/.
const ROOT = new URL("../../", import.meta.url).href;

/** Where the build puts a file. Tests run src/, but a thread cannot load TypeScript, and kernels exist only built. */
export function builtFile(url: string | URL): URL {
  const source = `${ROOT}src/`;
  const href = String(url);
  return new URL(href.startsWith(source) ? `${ROOT}dist/${href.slice(source.length).replace(/\.ts$/, ".js")}` : href);
}
