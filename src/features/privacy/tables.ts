import * as z from "zod";
import type { RowsOf } from "../../store/store.js";
import { records } from "../../store/table.js";

export const PRIVACY_TABLES = {
  forgetRequests: records({
    name: "forgetting",
    id: "<user>",
    holds: "The `/forgetme` that awaits its confirmation",
    schema: z.object({ requestId: z.string() }),
    keptSeconds: 10 * 60,
  }),
};

declare module "../../store/store.js" {
  interface Store extends RowsOf<typeof PRIVACY_TABLES> {}
}
