
// What the app adds to the report's list of findings: waiving an item, and commenting on it.

const review = JSON.parse(byId("review").textContent);

function ask(name, group) {
  const dialog = byId(name), form = one("form", dialog);
  form.reset();
  showProblems(form, "");
  one("h2", form).textContent = `${said[name]} ${group.number}: ${group.title}`;
  one("[name=item]", form).value = group.number;
  one("[name=rule]", form).value = group.rule;
  one("[name=by]", form).value = review.people.reviewer;
  dialog.showModal();
  return form;
}

/** Those that the filters leave out are listed, and not ticked. */
function waive(group, indexes) {
  const inView = new Set(indexes.map((index) => group.rows[index][0])), boxes = new Map();
  for (const [number, , found, required] of group.rows) {
    const { name, storey, id } = elements[number];
    const box = Object.assign(make("input"), { type: "checkbox", name: "elements", value: id, checked: inView.has(number) });
    const about = [storey, required && `${texts[found]} (${texts[required]})`].filter(Boolean).join(" · ");
    if (!boxes.has(number)) boxes.set(number, make("label.tick", box, name, make("small", about)));
  }
  const form = ask("waive", group);
  one("[data-all]", form).checked = inView.size === boxes.size;
  one(".members", form).replaceChildren(...boxes.values());
}

one("#comment [name=reply]").onchange = ({ target }) => {
  one("[name=by]", target.form).value = review.people[target.value ? "designer" : "reviewer"];
};

const bodyInReport = FindingList.prototype.body;
FindingList.prototype.body = function (group, indexes, printing) {
  const body = bodyInReport.call(this, group, indexes, printing);
  if (!group.number || printing || review.closed) return body;
  const own = review.written.filter(([item]) => item === group.number);
  every(".comment", body).filter((line) => own.some(([, text]) => text.replace(/\s/g, " ") === line.textContent)).forEach((line) => line.remove());
  const lines = own.map(([, text, mark, label]) => {
    const strike = make("button.link", said[label]);
    Object.assign(strike.dataset, { do: "strike", sent: JSON.stringify({ mark }) });
    return make("p.comment", text, " ", strike);
  });
  const canWaive = ["fail", "warning"].includes(group.status);
  one("table", body).before(...lines, make(
    "p.ways",
    canWaive && button("", said.waive + "…", () => waive(group, indexes)),
    button("", said.comment + "…", () => ask("comment", group)),
  ));
  return body;
};

/** The page comes without calculations, and asks for each as it is opened. */
async function workOut(details, group, index) {
  const response = await fetch(`/calculation${query()}&version=${state().version}&group=${group.index}&index=${index}`);
  const sent = await response.json();
  if (!response.ok) throw Error(sent.problems.join("\n"));
  const text = texts.length, layout = details.layouts.length, extra = details.extras[group.index][index];
  texts.push(...sent.texts);
  details.layouts.push(...sent.layouts);
  const lines = sent.lines.map(([title, clause, holds, brief, parts]) => {
    const moved = parts.map(([pattern, ...numerals]) => [layout + pattern, ...numerals]);
    return details.lines.push([title && text + title, clause && text + clause, holds, brief, moved]) - 1;
  });
  extra[0] = details.lists.push(lines) - 1;
  extra[3] = details.figures.push(sent.figure) - 1;
}

const detailInReport = FindingList.prototype.detail;
FindingList.prototype.detail = function (group, index) {
  const row = detailInReport.call(this, group, index);
  if (this.details.extras[group.index][index][0]) return row;
  one("p.about", row)?.remove();
  workOut(this.details, group, index).then(
    () => row.replaceChildren(...detailInReport.call(this, group, index).children),
    (error) => row.firstChild.prepend(make("p.about", error instanceof TypeError ? said.unreachable : error.message)),
  );
  return row;
};

// After a waiver or a comment the page loads again, and opens at the same item.
addEventListener("submit", ({ target }) => target.dataset.do && history.replaceState(null, "", `#${one("[name=item]", target).value}`));
new MutationObserver((_, observer) => {
  if (!document.body.classList.contains("loaded")) return;
  observer.disconnect();
  const group = page.groups.find((group) => group.number && `#${group.number}` === location.hash);
  byId(`group-${group?.index}`)?.expand();
  byId(`group-${group?.index}`)?.scrollIntoView({ block: "nearest" });
}).observe(document.body, { attributeFilter: ["class"] });
