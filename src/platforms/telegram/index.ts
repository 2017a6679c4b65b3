export { checkAccount } from "./connection.js";
export {
  createGateway,
  createWebhookGateway,
} from "./gateway.js";
export { createSender } from "./sender.js";
