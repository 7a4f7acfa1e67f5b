"use strict";
// What forms send. Text enters the page only as text nodes.

const said = JSON.parse(document.getElementById("said").textContent);
const one = (selector, within = document) => within.querySelector(selector);
const every = (selector, within = document) => [...within.querySelectorAll(selector)];

function contentOf(form) {
  if (form.dataset.do !== "answer") {
    const sent = { elements: [], keep: [], names: form.names ?? [], confirmed: false };
    for (const { name, type, checked, value } of every("[name]", form)) {
      if (type !== "checkbox") sent[name] = value;
      else if (!Array.isArray(sent[name])) sent[name] = checked;
      else if (checked) sent[name].push(value);
    }
    return sent;
  }
  const values = Object.fromEntries(every("[name]", form).map((box) => [box.name, box.value]));
  for (const grid of every("[data-rows]", form)) {
    const cells = (row) => every("[data-column]", row).map((box) => [box.dataset.column, box.value]);
    values[grid.dataset.rows] = every("tbody tr", grid).map((row) => Object.fromEntries(cells(row)));
  }
  const scope = JSON.parse(one("[data-scope]", form).value);
  return { values, scope, member: one("[data-member]", form)?.value, edits: "edits" in form.dataset };
}

function showProblems(form, text) {
  one(".problems", form)?.remove();
  if (!text) return;
  form.append(Object.assign(document.createElement("p"), { className: "problems", role: "alert", textContent: text }));
  form.lastChild.scrollIntoView({ block: "nearest" });
}

addEventListener("input", ({ target }) => {
  if (target.form?.dataset.do === "answer") target.form.classList.add("dirty");
  if (target.matches("select[data-scope]")) {
    const member = one("[data-member]", target.form);
    member.parentNode.hidden = !("one_of" in JSON.parse(target.value));
    member.focus();
  }
  if (target.matches("[data-all]")) every("[name=elements]", target.form).forEach((box) => (box.checked = target.checked));
  if (target.name === "elements") one("[data-all]", target.form).checked = !one("[name=elements]:not(:checked)", target.form);
});

addEventListener("click", ({ target }) => {
  if (target.matches("[data-close]")) target.closest("dialog").close();
  if (target.matches("[data-open]")) one(target.hash).open = true;
  if (target.matches("[data-add-row]")) {
    const rows = one("tbody", target.parentNode), row = rows.appendChild(rows.lastElementChild.cloneNode(true));
    every("[data-column]", row).forEach((box) => (box.value = ""));
    one("[data-column]", row).focus();
  }
});

addEventListener("beforeunload", (event) => one("form.dirty, dialog[open] textarea")?.checkVisibility() && event.preventDefault());
