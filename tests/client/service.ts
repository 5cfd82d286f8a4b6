import assert from "node:assert/strict";
import createClient, { type Client } from "openapi-fetch";
import type { components, paths } from "./api.js";

export type Schemas = components["schemas"];
export type Person = Client<paths>;

type Answer<Data> = { data?: Data; error?: Schemas["Problem"]; response: Response };

/** The body of an answer that must be a success. */
export async function ok<Data>(call: Promise<Answer<Data>>): Promise<Data> {
  const { data, error, response } = await call;
  assert.ok(response.ok, `${response.url}: ${response.status} ${error?.detail}`);
  return data as Data;
}

/** A client without a token, for the service that the link is to. */
export function stranger(link: string): Person {
  return createClient<paths>({ baseUrl: new URL(link).origin });
}

export async function signIn(link: string): Promise<Person> {
  const { token } = await ok(stranger(link).POST("/api/v1/sign-in", { body: { link } }));
  return createClient<paths>({ baseUrl: new URL(link).origin, headers: { Authorization: `Bearer ${token}` } });
}

/** Sends a table as it is. The client would otherwise send it as a JSON string. */
export function csv(body: string) {
  return { body, bodySerializer: () => body, headers: { "Content-Type": "text/csv" } };
}
