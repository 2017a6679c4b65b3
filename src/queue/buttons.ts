import type { Button, KeyedButton, KeyedReply, Reply } from "../reply/reply.js";
import type { Store } from "../store/store.js";
import { buttonKey } from "./button-key.js";

/** Stores what each button does, and gives the reply with keys in its place. */
export async function storeButtons(store: Store, { buttons, ...reply }: Reply): Promise<KeyedReply> {
  if (!buttons?.length) return reply;
  const records = new Map<string, Pick<Button, "press">>();
  const withKey = (button: Button): KeyedButton => {
    const key = buttonKey(button);
    records.set(key, { press: button.press });
    return { label: button.label, key };
  };
  const keyed = buttons.map((row) => row.map(withKey));
  await store.buttons.setAll(records);
  return { ...reply, buttons: keyed };
}
