// Redraws a what-if as its sliders move.
for (const form of document.querySelectorAll("form[data-live]")) {
  const target = document.getElementById(form.dataset.live);
  let running = false, stale = false;
  form.querySelector("button").hidden = true;

  // One request at a time, and always one more after the last move.
  async function redraw() {
    stale = true;
    if (running) return;
    for (running = true; stale;) {
      stale = false;
      const query = new URLSearchParams(new FormData(form));
      try {
        const answer = await fetch(`?${query}&outcome`);
        stale ||= answer.status === 429;
        if (answer.status !== 429) {
          const page = new DOMParser().parseFromString(await answer.text(), "text/html");
          target.replaceChildren(...(page.getElementById("content") ?? page.body).childNodes);
          history.replaceState(null, "", `?${query}`);
        }
        await new Promise(resume => setTimeout(resume, answer.status === 429 ? 500 : 40));
      } catch {
        target.textContent = "The service did not answer. Move a slider to try again.";
      }
    }
    running = false;
  }

  form.addEventListener("input", event => {
    event.target.parentElement.querySelector("b").textContent = event.target.value;
    redraw();
  });
}
