// The filters, and what ties the summary, the list and the 3D view together.

/** Search minds neither case nor accents. */
const folded = (text) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();

class Page {
  constructor(details) {
    this.groups = data.groups.map((group, index) => ({ ...group, index }));
    this.boxes = [...byId("statuses").querySelectorAll("input")];
    this.viewer = null;
    this.list = new FindingList(details, {
      group: (group, indexes) => this.showGroup(group, indexes),
      finding: (group, index) => this.showFinding(group, index),
      element: (number) => this.choose({ element: number }),
    });
    this.haystacks = {
      groups: this.groups.map((g) => folded([g.number, g.title, g.rule, g.reference, g.kind, g.severity].join("\n"))),
      elements: elements.map(({ name, storey, id }) => folded(id === name || id.length !== 22 ? `${name}\n${storey}\n${id}` : `${name}\n${storey}`)),
      texts: texts.map(folded),
    };
    for (const [id, items] of [["standard", this.groups], ["storey", elements], ["kind", elements]]) {
      const values = [...new Set(items.map((item) => item[id]))].filter(Boolean);
      values.sort((a, b) => a.localeCompare(b, undefined, { numeric: true }));
      byId(id).append(...values.map((value) => new Option(value, value)));
      byId(id).hidden = !values.length;
    }
    this.listen();
    const answerable = this.groups.filter((group) => group.number).map((group) => group.status);
    this.choose({ statuses: answerable.length ? answerable : undefined, pristine: true });
  }

  listen() {
    byId("filters").onsubmit = (event) => event.preventDefault();
    byId("filters").oninput = (event) => {
      // The statuses that the page opens with are not the reader's choice, so a search looks through them all.
      if (this.pristine && event.target.id === "search") this.boxes.forEach((box) => (box.checked = true));
      this.pristine &&= event.target.type === "select-one";
      this.refresh();
    };
    byId("clear").onclick = byId("chosen").onclick = () => this.choose({});
    byId("print").onclick = () => print();
    for (const link of document.querySelectorAll("a[data-status], a[data-field], a[data-group]")) {
      link.onclick = (event) => {
        const { status, field, group } = link.dataset;
        this.choose({ statuses: [status ?? (field ? "missing_data" : this.groups[group].status)], field });
        if (group === undefined) return;
        event.preventDefault();
        byId(`group-${group}`).expand();
        byId(`group-${group}`).scrollIntoView();
      };
    }
    addEventListener("beforeprint", () => {
      const cards = this.groups.filter((group) => group.number).map((group) => this.list.card(group, [...group.rows.keys()], true));
      cards.forEach((card) => card.expand());
      byId("printed").replaceChildren(...cards);
      document.querySelectorAll(".fold").forEach((fold) => (fold.open = true));
    });
    addEventListener("afterprint", () => byId("printed").replaceChildren());
  }

  /** Start afresh, with only these statuses, the findings of one element, or those that lack one field. */
  choose({ statuses, element, field, pristine = false }) {
    Object.assign(this, { element, field, pristine });
    byId("filters").reset();
    this.boxes.forEach((box) => (box.checked = !statuses || statuses.includes(box.value)));
    const chosen = element === undefined ? field && data.needs[field][0] : [elements[element].name, elements[element].storey].filter(Boolean).join(" · ");
    Object.assign(byId("chosen"), { hidden: chosen === undefined, textContent: chosen });
    this.refresh();
    if (element !== undefined) byId("findings").scrollIntoView();
  }

  /** The places in a group of the findings that pass every filter but that of status. */
  matching(group, terms, storey, kind) {
    const { groups, elements: names, texts: said } = this.haystacks;
    const rest = terms.filter(({ term }) => !groups[group.index].includes(term));
    return [...group.rows.keys()].filter((index) => {
      const [number, where, found, , , remark = 0] = group.rows[index], element = elements[number];
      return (
        (this.element === undefined || this.element === number) &&
        (!storey || element.storey === storey) &&
        (!kind || element.kind === kind) &&
        rest.every(({ term, typed }) =>
          element.id === typed || names[number].includes(term) || [where, found, remark].some((text) => said[text].includes(term))) &&
        (!this.field || this.list.extra(group, index).missing.includes(this.field))
      );
    });
  }

  refresh() {
    const [search, standard, storey, kind] = ["search", "standard", "storey", "kind"].map((id) => byId(id).value);
    const terms = search.split(/\s+/).filter(Boolean).map((typed) => ({ typed, term: folded(typed) }));
    const wanted = this.boxes.filter((box) => box.checked).map((box) => box.value);
    const counts = {}, cards = [];
    // Groups come worst first, so an element keeps the status of the first that it is met in.
    this.statuses = new Map();
    for (const group of this.groups) {
      const indexes = standard && group.standard !== standard ? [] : this.matching(group, terms, storey, kind);
      counts[group.status] = (counts[group.status] ?? 0) + indexes.length;
      if (!indexes.length || !wanted.includes(group.status)) continue;
      cards.push(this.list.card(group, indexes));
      for (const index of indexes) {
        if (!this.statuses.has(group.rows[index][0])) this.statuses.set(group.rows[index][0], group.status);
      }
    }
    if (!terms.length && !standard && !this.field && (this.pristine || wanted.length === this.boxes.length)) {
      elements.forEach((element, number) => {
        if ((!storey || element.storey === storey) && (!kind || element.kind === kind)) this.statuses.set(number, element.status);
      });
    }
    this.boxes.forEach((box) => (box.nextElementSibling.textContent = counted(counts[box.value] ?? 0)));
    const n = wanted.reduce((sum, status) => sum + (counts[status] ?? 0), 0);
    byId("shown").textContent = filled(labels.shown, { n, total: this.groups.reduce((sum, g) => sum + g.rows.length, 0) });
    byId("groups").replaceChildren(...(cards.length ? cards : [make("p.about", labels.no_match)]));
    this.showFiltered();
  }

  showFiltered() {
    if (this.viewer?.scene.meshes.has(this.element)) return this.viewer.focus(this.element, elements[this.element].status);
    this.viewer?.show(this.statuses);
    this.viewer?.flyToAll(this.statuses.keys());
  }

  showGroup(group, indexes) {
    if (indexes.length === 1) return this.showFinding(group, indexes[0]);
    const numbers = indexes.map((index) => group.rows[index][0]);
    this.viewer?.show(new Map(numbers.map((number) => [number, group.status])));
    this.viewer?.flyToAll(numbers);
  }

  showFinding(group, index) {
    const [number, , found, required] = group.rows[index], { bars, point } = this.list.extra(group, index);
    this.viewer?.focus(number, group.status, bars, point, required ? `${texts[found]} (${texts[required]})` : group.title);
  }

  async addView(view) {
    const gl = view.querySelector("canvas").getContext("webgl2", { preserveDrawingBuffer: true });
    if (!gl) {
      view.remove();
      byId("filters").before(make("p.about", labels.no_webgl));
      return;
    }
    const scene = new Scene(data.scene, new Int32Array(await unpacked(data.scene.numbers).arrayBuffer()));
    this.viewer = new Viewer(gl, scene, (element) => element !== undefined && this.choose({ element }));
    this.viewer.show(this.statuses);
    const present = Object.keys(data.statuses).filter((status) => elements.some((element) => element.status === status));
    byId("legend").append(...present.map((status) => make(`span.${status}`, data.statuses[status][0])));
    byId("fit").onclick = () => {
      this.viewer.show(new Map(elements.map((element, number) => [number, element.status])));
      this.viewer.camera.flyTo(scene.box, OBLIQUE);
    };
    Object.assign(byId("idealised"), { hidden: !data.scene.frame, onclick: () => this.viewer.showFrame(data.scene) });
    byId("plan").onclick = () => {
      this.viewer.show(this.statuses);
      this.viewer.flyToAll(this.statuses.keys(), FROM_ABOVE);
    };
  }
}

let page;
unpacked(data.details).json().then(async (details) => {
  page = new Page(details);
  document.body.classList.add("ready");
  if (data.scene) await page.addView(byId("view"));
  document.body.classList.add("loaded");
});
