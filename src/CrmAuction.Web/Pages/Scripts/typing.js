// Keeps what is typed with the tab's history entry, so that Back and Reload lose none of it. Browsers do not do that
// for a page that may not be cached.
const typing = (() => {
  const forms = [...document.querySelectorAll("form[method=post]")];
  const typed = new Set(forms.filter(form => "unsent" in form.dataset));
  const keyOf = form => `${form.getAttribute("action")} ${form.className}`;

  // A hidden field is kept only if it says which version the typing began from.
  const isKept = field => field.name && !["file", "submit"].includes(field.type)
    && (field.type !== "hidden" || "kept" in field.dataset);
  const fieldsOf = form => [...form.elements].filter(isKept);
  const propertyOf = field => (field.type === "checkbox" ? "checked" : "value");

  function save() {
    const valuesOf = form => Object.fromEntries(fieldsOf(form).map(field => [field.name, field[propertyOf(field)]]));
    history.replaceState({ typed: Object.fromEntries([...typed].map(form => [keyOf(form), valuesOf(form)])) }, "");
  }

  function restore(form, values) {
    for (const field of fieldsOf(form).filter(field => field.name in values)) {
      field[propertyOf(field)] = values[field.name];
    }
    typed.add(form);
    const note = Object.assign(document.createElement("p"), { className: "caution restored" });
    note.textContent = "What you had typed is back in this form. The service has not stored it from this page.";
    form.before(note);
  }

  const arrival = performance.getEntriesByType("navigation")[0]?.type;
  const saved = arrival === "back_forward" || arrival === "reload" ? history.state?.typed ?? {} : {};
  for (const form of forms) {
    if (keyOf(form) in saved && !typed.has(form)) restore(form, saved[keyOf(form)]);
    form.addEventListener("input", () => typed.add(form));
    form.addEventListener("change", save);
  }

  // Browsers limit how often history may be written, so a run of keys is saved once.
  let pending;
  addEventListener("input", () => {
    clearTimeout(pending);
    if (typed.size > 0) pending = setTimeout(save, 300);
  });
  for (const leaving of ["submit", "beforeunload"]) addEventListener(leaving, () => typed.size > 0 && save());
  if (typed.size > 0 || history.state?.typed) save();

  return { hasAny: () => typed.size > 0 || document.activeElement.matches("input, select") };
})();
