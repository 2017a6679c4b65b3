import type { AbilitiesByPlatform } from "../chat/caller.js";

/** Each is loaded only if it has a token, which saves the memory of its library. */
export const ADAPTERS = { discord: () => import("./discord/index.js"), telegram: () => import("./telegram/index.js") };

/** What each platform can do. A feature asks this, and never which platform it is on. */
export const ABILITIES: AbilitiesByPlatform = {
  discord: {
    poll: false,
    typesetFormulas: false,
    hearBareText: false,
    replyPrivately: true,
    editMessages: true,
    postLater: true,
    nameAdminsWithoutServer: false,
    openForms: true,
    holdMessages: false,
  },
  telegram: {
    poll: true,
    typesetFormulas: true,
    hearBareText: true,
    // A toast holds 200 characters.
    replyPrivately: false,
    editMessages: true,
    postLater: true,
    nameAdminsWithoutServer: true,
    openForms: false,
    holdMessages: true,
  },
  terminal: {
    poll: false,
    typesetFormulas: false,
    hearBareText: true,
    replyPrivately: true,
    editMessages: false,
    postLater: false,
    nameAdminsWithoutServer: true,
    openForms: false,
    holdMessages: true,
  },
};
