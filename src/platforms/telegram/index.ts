export { lookUpTelegramAccount } from "./connection.js";
export { createTelegramGateway, type TelegramGatewayOptions } from "./gateway.js";
export { createTelegramSender, type TelegramSenderOptions } from "./sender.js";
export { createTelegramWebhookGateway } from "./webhook-gateway.js";
