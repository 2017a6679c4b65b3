export {
  createGateway,
  createWebhookGateway,
} from "./gateway.js";
export { checkAccount } from "./rest.js";
export { createSender } from "./sender.js";
