// Never run. Each mistake must fail to compile, as it would not if the description were vague.
import { ok, type Person, type Schemas } from "./service.js";

export async function mistakes(firm: Person) {
  const params = { path: { id: 1 } };

  // @ts-expect-error A step needs a price.
  const unpriced: Schemas["OfferedStep"] = { unit: "A1", mw: 1, flexible: true };

  // @ts-expect-error A quantity is a number.
  const quoted: Schemas["OfferedStep"] = { unit: "A1", mw: "1", price_per_kw: 1, flexible: true };

  // @ts-expect-error An auction is mock or real.
  await firm.POST("/api/v1/auctions", { body: { name: "Trial", kind: "pretend" } });

  // @ts-expect-error The path needs the auction's id.
  await firm.PUT("/api/v1/auctions/{id}/offers", { body: [unpriced, quoted] });

  // @ts-expect-error If-None-Match can only be *.
  await firm.PUT("/api/v1/auctions/{id}/offers", { params: { ...params, header: { "If-None-Match": "a" } }, body: [] });

  const auction = await ok(firm.GET("/api/v1/auctions/{id}", { params }));

  // @ts-expect-error A firm is not told of the clearing, so this may be null.
  return auction.clearing.length;
}
