import { readFileSync } from "node:fs";
import { z } from "zod";
import { packageFile } from "../package-files.js";
import { FILE_FORMATS } from "./bodies.js";
import type { Route } from "./route.js";
import { document, failure, named } from "./shapes.js";

const COMPONENTS = "#/components/schemas/";

function describeAll(routes: Record<string, Route[]>) {
  const schemas: Record<string, unknown> = {};
  const schemaOf = (schema: z.ZodType) => {
    // Wrapped, so that a named shape becomes a reference even at the top.
    const { items, $defs } = z.toJSONSchema(z.array(schema), { metadata: named, io: "input" });
    const moved = JSON.parse(JSON.stringify({ items, $defs }).replaceAll("#/$defs/", COMPONENTS));
    for (const [id, { id: _, ...rest }] of Object.entries<{ id?: string }>(moved.$defs ?? {})) schemas[id] = rest;
    return moved.items;
  };
  const json = (schema: z.ZodType) => ({ "application/json": { schema: schemaOf(schema) } });
  const texts = (types: string[]) => Object.fromEntries(types.map((type) => [type, { schema: { type: "string" } }]));

  const bodyOf = ({ body, takesDocuments }: Route) => {
    if (!takesDocuments) return body && { required: !body.safeParse({}).success, content: json(body) };
    const forms = z.union([document, z.object({ documents: z.array(document) }), z.array(document)]);
    return { required: true, content: { ...json(forms), ...texts(["text/plain", ...FILE_FORMATS.keys()]) } };
  };
  const responsesOf = ({ answer, files = [], statuses }: Route) => {
    const content = { ...(answer && json(answer)), ...texts(files) };
    const answers = Object.entries({ 200: "Done.", ...statuses });
    return {
      ...Object.fromEntries(answers.map(([status, description]) => [status, { description, content }])),
      default: { description: "A refusal or a failure, with its cause.", content: json(failure) },
    };
  };

  const paths: Record<string, Record<string, unknown>> = {};
  for (const [tag, group] of Object.entries(routes)) {
    for (const route of group) {
      const [method, path] = route.at.replace(/:(\w+)/g, "{$1}").split(" ") as [string, string];
      paths[path] ??= {};
      paths[path][method.toLowerCase()] = {
        ...{ operationId: route.id, summary: route.summary, tags: [tag], ...(route.isOpen && { security: [] }) },
        parameters: [...parametersOf(route.params, "path"), ...parametersOf(route.query, "query")],
        requestBody: bodyOf(route),
        responses: responsesOf(route),
      };
    }
  }
  return { paths, components: { schemas, securitySchemes: { token: { type: "http", scheme: "bearer" } } } };
}

function parametersOf(schema: z.ZodType | undefined, place: "path" | "query") {
  const { properties = {}, required = [] } = schema ? z.toJSONSchema(schema, { io: "input" }) : {};
  return Object.entries(properties).map(([name, property]) => {
    const { description, ...rest } = property as { description?: string };
    return { name, in: place, required: required.includes(name), description, schema: rest };
  });
}

/** The OpenAPI document of routes that are grouped by tag. */
export function openApi(routes: Record<string, Route[]>): object {
  const { version, description } = JSON.parse(readFileSync(packageFile("package.json"), "utf8"));
  const info = { title: "Offtake", version, description };
  return { openapi: "3.1.0", info, security: [{ token: [] }, {}], ...describeAll(routes) };
}
