export { checkAccount } from "./connection.js";
export {
  createGateway,
  createWebhookGateway,
} from "./gateway.js";
export { createRankLookup } from "./ranks.js";
export { createSender } from "./sender.js";
