import type { Feature } from "../../chat/command.js";

export const proofs: Feature = {
  commands: {
    prove: async () => (await import("./prove.js")).prove,
    verify: async () => (await import("./verify.js")).verify,
  },
};
