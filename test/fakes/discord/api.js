import { Refusal } from "./refusal.js";
import { ROUTES } from "./routes.js";

const MATCHERS = ROUTES.map((route) => ({
  ...route,
  pattern: new RegExp(`^/api/v10${route.path.replace(/\{(\w+)\}/g, "(?<$1>[^/]+)")}$`),
}));

/** The HTTP side: finds the route, checks the token, injects faults, and turns refusals into responses. */
export function createApi(world, validate) {
  return async (request, response) => {
    const path = decodeURIComponent(request.url.split("?")[0]);
    const route = MATCHERS.find(({ method, pattern }) => method === request.method && pattern.test(path));
    const bytes = await request.toArray().then(Buffer.concat, () => undefined);
    if (!bytes) return;
    if (world.uploads.has(path)) {
      const content = world.uploads.get(path);
      return void response.writeHead(content ? 200 : 404).end(content);
    }
    const groups = route?.pattern.exec(path).groups;
    // Discord restricts a bot that goes on using a webhook after a 404.
    response.on("finish", () => response.statusCode === 404 && world.lostWebhooks.add(groups?.webhook_token));
    try {
      if (!route) throw new Refusal(404, 0, "404: Not Found");
      checkAuthorization(world, route, request.headers.authorization);
      if (groups?.webhook_token && world.lostWebhooks.has(groups.webhook_token)) {
        throw new Refusal(404, 10015, "Unknown Webhook: used again after a 404");
      }
      const fault = world.nextFault(route.faults, bytes);
      if (fault && !fault.isCarriedOut) return strike(response, fault);
      const { body, uploads } = await readBody(bytes, request.headers["content-type"]);
      if (request.method !== "GET") validate(route.method, route.path, body);
      const result = await route.handle(world, { ...groups, body, uploads });
      if (fault) strike(response, fault);
      else if (result === undefined) response.writeHead(204).end();
      else sendJson(response, 200, result);
    } catch (error) {
      const refusal = error instanceof Refusal ? error : new Refusal(400, 50035, `Unreadable request: ${error}`);
      if (refusal.isViolation) world.violations.push(`${request.method} ${route?.path ?? path}: ${refusal.message}`);
      sendJson(response, refusal.status, { code: refusal.code, message: refusal.message });
    }
  };
}

function checkAuthorization(world, route, authorization) {
  if (route.isOpen && authorization) throw new Refusal(400, 0, "the bot's token was sent where it is not needed");
  if (!route.isOpen && authorization !== `Bot ${world.token}`) throw new Refusal(401, 0, "401: Unauthorized");
}

async function readBody(bytes, contentType = "") {
  if (!contentType.startsWith("multipart/")) return { body: JSON.parse(bytes.toString() || "{}"), uploads: [] };
  const form = await new Response(bytes, { headers: { "content-type": contentType } }).formData();
  const uploads = [];
  for (const [field, file] of form) {
    if (field !== "payload_json")
      uploads.push({ field, name: file.name, content: Buffer.from(await file.arrayBuffer()) });
  }
  return { body: JSON.parse(form.get("payload_json")), uploads };
}

function strike(response, { status, code = 0, retryAfter = 1 }) {
  if (status === "hang") return;
  if (status === "drop") response.destroy();
  else if (status >= 500) response.writeHead(status, { "content-type": "text/html" }).end("<h1>Server error</h1>");
  else if (status !== 429) sendJson(response, status, { code, message: "Refused" });
  else {
    response.setHeader("retry-after", retryAfter).setHeader("x-ratelimit-scope", "user");
    sendJson(response, 429, { message: "You are being rate limited.", retry_after: retryAfter, global: false });
  }
}

function sendJson(response, status, value) {
  response.writeHead(status, { "content-type": "application/json" }).end(JSON.stringify(value));
}
