// Runs the countdown, and keeps the banner above an auction's pages up to date. It replaces no field.
(() => {
  const status = document.querySelector("#status[data-source]");
  if (!status) return;

  const version = status.dataset.version;
  const lastMinutes = 15 * 60;

  // The service says how long is left, so a wrong clock on this machine does no harm.
  let toldAt = performance.now();

  function inWords(seconds) {
    const days = Math.floor(seconds / 86400);
    const clock = new Date(seconds * 1000).toISOString().slice(11, 19);
    return days === 0 ? clock : `${days.toLocaleString("en-IE")} day${days === 1 ? "" : "s"}, ${clock}`;
  }

  function tick() {
    const timer = status.querySelector("[role=timer]");
    if (!timer) return;
    const seconds = Math.max(0, Math.floor((timer.dataset.milliseconds - (performance.now() - toldAt)) / 1000));
    timer.textContent = inWords(seconds);
    timer.parentElement.classList.toggle("soon", seconds < lastMinutes);
  }

  function say(text) {
    const notes = document.getElementById("script-notes");
    if (notes.textContent === text) return;
    notes.textContent = text;
    notes.className = text && "caution script-note";
  }

  // A part that has not changed is left alone, so that an open list stays open and a screen reader stays quiet.
  const parts = [...document.querySelectorAll("[data-refreshed]")];
  const shown = new Map(parts.map(part => [part.dataset.refreshed, part.innerHTML]));
  function replaceParts(fresh) {
    for (const part of fresh.querySelectorAll("[data-refreshed]")) {
      const name = part.dataset.refreshed;
      if (shown.get(name) === part.innerHTML) continue;
      shown.set(name, part.innerHTML);
      const old = document.querySelector(`[data-refreshed=${name}]`);
      old.hidden = part.hidden;
      old.replaceChildren(...part.childNodes);
    }
  }

  // A reload would cancel a link or a form that is still waiting for its answer. The wait has a limit, because a
  // download begins in the same way and never leaves the page.
  const longestWait = 60_000;
  let leftAt = -Infinity;
  addEventListener("beforeunload", () => (leftAt = performance.now()));
  const isLeaving = () => performance.now() - leftAt < longestWait;

  async function refresh() {
    const askedAt = performance.now();
    const answer = await fetch(status.dataset.source, { signal: AbortSignal.timeout(10_000) });
    if ([401, 403, 404].includes(answer.status)) return say("Your access to this auction has ended.");
    if (!answer.ok) throw new Error(answer.statusText);

    const fresh = new DOMParser().parseFromString(await answer.text(), "text/html");
    const latest = fresh.getElementById("status").dataset;
    status.dataset.seconds = latest.seconds;
    replaceParts(fresh);
    toldAt = askedAt;
    tick();

    if (latest.version === version) return say("");
    const mayReload = document.querySelector("[data-reloads]") && !typing.hasAny() && !isLeaving();
    if (mayReload) return location.replace(location.pathname + location.search);
    say("Something has changed, so the page below may be out of date. Reloading keeps what you typed.");
  }

  async function keepRefreshing() {
    await refresh().catch(() => say("The service is not answering. This page keeps trying, and keeps what you typed."));
    setTimeout(keepRefreshing, status.dataset.seconds * 1000);
  }

  tick();
  setInterval(tick, 250);
  setTimeout(keepRefreshing, status.dataset.seconds * 1000);
})();
