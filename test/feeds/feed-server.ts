import { once } from "node:events";
import { createServer } from "node:http";
import { onTestFinished } from "vitest";

/** A loopback server. A route is a body, or a handler; change `routes` to change what it serves. */
export async function feedServer(routes: Record<string, any>) {
  const requests: { path: string; headers: any }[] = [];
  const server = createServer((request, response) => {
    const path = request.url!.split("?")[0];
    requests.push({ path, headers: request.headers });
    const route = routes[path];
    if (typeof route === "function") route(response, request);
    else response.writeHead(route ? 200 : 404).end(route);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close().closeAllConnections());
  const { port } = server.address() as any;
  return { routes, requests, port, url: (path: string) => `http://127.0.0.1:${port}${path}` };
}

export function rss(...items: Record<string, string>[]) {
  const element = ([name, value]) => `<${name}>${value}</${name}>`;
  const body = items.map((item) => `<item>${Object.entries(item).map(element).join("")}</item>`).join("");
  return `<?xml version="1.0"?><rss version="2.0"><channel><title>Sample Wire</title>${body}</channel></rss>`;
}
