import { afterEach, describe, expect, it, vi } from "vitest";

const refuse = () => {
  throw new Error("unsupported");
};

/** The engine, loaded afresh over a `node:crypto` with some of its functions replaced. */
async function engineWith(replace) {
  const real = await vi.importActual("node:crypto");
  vi.resetModules();
  vi.doMock("node:crypto", () => ({ ...real, ...replace(real) }));
  return await import("../../../src/engine/arithmetic/modular.js");
}

// Fermat's little theorem for two Mersenne primes: one in reach of RSA, and one of Diffie–Hellman.
const [SMALL, LARGE] = [2n ** 521n - 1n, 2n ** 3217n - 1n];
const threeSquared = (modPow, p) => modPow(3n, p + 1n, p);

describe("modPow without a sound OpenSSL", () => {
  afterEach(() => vi.doUnmock("node:crypto"));

  it("asks nothing of it at import, or for small numbers", async () => {
    const createPublicKey = vi.fn(refuse);
    const { modPow } = await engineWith(() => ({ createPublicKey }));
    expect(threeSquared(modPow, 2n ** 61n - 1n)).toBe(9n);
    expect(createPublicKey).not.toHaveBeenCalled();
  });

  it.each([
    ["refuses", refuse],
    ["is wrong", () => Buffer.from([5])],
  ])("never asks again once it %s", async (_, fault) => {
    const publicEncrypt = vi.fn(fault);
    const createPrivateKey = vi.fn(fault);
    const { modPow } = await engineWith(() => ({ publicEncrypt, createPrivateKey }));
    for (const p of [SMALL, LARGE, SMALL, LARGE]) expect(threeSquared(modPow, p)).toBe(9n);
    expect([publicEncrypt.mock.calls.length, createPrivateKey.mock.calls.length]).toEqual([1, 1]);
  });

  it("falls back for a key that is refused after the check has passed", async () => {
    const publicEncrypt = vi.fn();
    const { modPow } = await engineWith((real) => ({
      publicEncrypt: publicEncrypt.mockImplementation(real.publicEncrypt),
    }));
    expect(threeSquared(modPow, SMALL)).toBe(9n);
    publicEncrypt.mockClear().mockImplementation(refuse);
    expect(threeSquared(modPow, SMALL)).toBe(9n);
    expect(publicEncrypt).toHaveBeenCalledOnce();
  });
});
