export {
  createGateway,
  createWebhookGateway,
} from "./gateway.js";
export { createRankLookup } from "./ranks.js";
export { checkAccount } from "./rest.js";
export { createSender } from "./sender.js";
