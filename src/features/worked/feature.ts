import type { Feature } from "../../chat/feature.js";

export const worked: Feature = {
  commands: {
    jacobi: async () => (await import("./jacobi.js")).jacobi,
    powmod: async () => (await import("./powmod.js")).powmod,
    gcd: async () => (await import("./gcd.js")).gcd,
    inverse: async () => (await import("./inverse.js")).inverse,
    phi: async () => (await import("./phi.js")).phi,
    order: async () => (await import("./order.js")).order,
  },
};
