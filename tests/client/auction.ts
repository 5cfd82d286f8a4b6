// Holds an auction through a client that was generated from the description. Takes an operator's sign-in link.
import assert from "node:assert/strict";
import { setTimeout as pause } from "node:timers/promises";
import type { operations } from "./api.js";
import { csv, ok, signIn, stranger, type Person, type Schemas } from "./service.js";

const maxPolls = 1200;
const units = `unit,participant,zone,currency,kind,existing_mw,new_mw
A1,Ash,,EUR,generator,600,0
B1,Beech,,EUR,generator,900,0
`;

const link = process.argv[2];
const operator = await signIn(link);
const draft = await ok(operator.POST("/api/v1/auctions", { body: { name: "Trial", kind: "mock", safeguards: true } }));
const params = { path: { id: draft.id } };
assert.equal(draft.safeguards, true);

await uploadFiles();
const monitor = await invite({ role: "monitor", name: "Monitor" });
const ash = await invite({ role: "participant", name: "Ash lead", participant: "Ash" });
const beech = await invite({ role: "participant", name: "Beech lead", participant: "Beech" });
await closeAt(new Date(Date.now() + 3_600_000));

await submitAndReplace();
await submitFaultyOffers();
await ok(beech.PUT("/api/v1/auctions/{id}/offers", { params, ...csv("unit,mw,price_per_kw,flexible\nB1,900,40,yes") }));

await closeAt(null);
assert.equal(await clearing(), "confirmed");
await checkResults();
await askQuestions();
await publish();
console.log("The generated client held an auction.");

async function uploadFiles() {
  const body = { capacity_requirement_mw: 1000, net_cone_per_kw: 80 };
  await ok(operator.PUT("/api/v1/auctions/{id}/parameters", { params, body }));
  const setup = await ok(operator.PUT("/api/v1/auctions/{id}/register", { params, ...csv(units) }));
  assert.deepEqual(setup.faults, []);
}

async function invite(body: Schemas["InvitationRequest"]): Promise<Person> {
  const invitation = await ok(operator.POST("/api/v1/auctions/{id}/invitations", { params, body }));
  return signIn(invitation.link);
}

/** Null closes a mock auction now. */
async function closeAt(time: Date | null) {
  await ok(operator.PUT("/api/v1/auctions/{id}/times", { params, body: { closes_at: time?.toISOString() ?? null } }));
}

function submit(price: number, header: operations["submitOffers"]["parameters"]["header"]) {
  return ash.PUT("/api/v1/auctions/{id}/offers", {
    params: { ...params, header },
    body: [{ unit: "A1", mw: 600, price_per_kw: price, flexible: false }],
  });
}

async function submitAndReplace() {
  const first = await ok(submit(10, { "If-None-Match": "*" }));
  const position = await ash.GET("/api/v1/auctions/{id}/offers", { params });
  const tag = position.response.headers.get("ETag") ?? undefined;
  assert.equal(tag, `"${first.hash}"`);
  await ok(submit(12.5, { "If-Match": tag }));

  const stale = await submit(15, { "If-Match": tag });
  assert.equal(stale.error?.status, 412);
  assert.match(stale.error.changes?.[0] ?? "", /^A1: was .*10.*Now .*12\.5/);
}

async function submitFaultyOffers() {
  const aboveTheCap = await submit(41, undefined);
  assert.equal(aboveTheCap.error?.status, 422);
  assert.equal(aboveTheCap.error.faults?.length, 1);
  assert.match(aboveTheCap.error.faults[0].message, /ECPC/);
}

async function clearing(): Promise<Schemas["SolveState"]> {
  for (let polls = 0; polls < maxPolls; polls++) {
    const { clearing } = await ok(monitor.GET("/api/v1/auctions/{id}", { params }));
    if (clearing !== null && !["none", "waiting", "running"].includes(clearing)) {
      return clearing;
    }

    await pause(100);
  }

  throw new Error("The auction was never cleared.");
}

// Demand falls from €80/kW at 1,000 MW to nothing at 1,150 MW. So it meets B1's €40/kW at 1,075 MW.
async function checkResults() {
  const results = await ok(monitor.GET("/api/v1/auctions/{id}/results", { params }));
  assert.equal(results.clearing_price_eur_per_mw, 40_000);
  assert.equal(results.cleared_mw * results.clearing_price_eur_per_mw, 43_000_000);
  assert.deepEqual(
    results.awards.map((award) => [award.unit, award.offer_price_per_mw, award.years, award.cleared_mw]),
    [
      ["A1", 12_500, 1, 600],
      ["B1", 40_000, 1, 475],
    ],
  );
}

async function askQuestions() {
  const body = { set: { capacity_requirement_mw: 1200 } };
  const whatIf = await ok(monitor.POST("/api/v1/auctions/{id}/what-if", { params, body }));
  assert.equal(whatIf.cleared_mw, 1290);

  const query = { unit: "B1" };
  const explanation = await ok(monitor.GET("/api/v1/auctions/{id}/explanation", { params: { ...params, query } }));
  assert.equal(explanation.steps[0].offered_mw - explanation.steps[0].cleared_mw, 425);
}

async function publish() {
  await ok(operator.POST("/api/v1/auctions/{id}/publication", { params, body: { stage: "provisional" } }));
  await ok(monitor.POST("/api/v1/auctions/{id}/sign-off", { params }));
  await ok(operator.POST("/api/v1/auctions/{id}/publication", { params, body: { stage: "final" } }));

  const awards = await ok(ash.GET("/api/v1/auctions/{id}/awards", { params }));
  assert.deepEqual(
    awards.own_awards?.map((award) => [award.cleared_mw, award.award_price_per_mw]),
    [[600, 40_000]],
  );

  // A mock auction's results are never public.
  assert.deepEqual(await ok(stranger(link).GET("/api/v1/results")), []);
}
