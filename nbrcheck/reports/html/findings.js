// The list of findings. Rows and calculations are built only when they are opened.

const ROWS_A_PAGE = 25;
const ROWS_IN_PRINT = 40;

/** A finding is its group and its place in that group; data.py gives the layout of `rows` and `extras`. */
class FindingList {
  /** `on.group`, `on.finding` and `on.element` are told what the reader opens. */
  constructor(details, on) {
    Object.assign(this, { details, on });
  }

  extra(group, index) {
    const [lines, assumptions, missing, figure, bars, point] = this.details.extras[group.index][index];
    const { lists, figures } = this.details;
    return {
      lines: lists[lines].map((line) => this.details.lines[line]),
      assumptions: lists[assumptions].map((text) => texts[text]),
      missing: lists[missing].map((text) => texts[text]),
      figure: figures[figure][0] && figures[figure],
      bars: lists[bars],
      point,
    };
  }

  card(group, indexes, printing = false) {
    const [, , found, required] = group.rows[indexes[0]];
    const many = indexes.length > 1 && `${counted(indexes.length)} ${labels.findings.toLowerCase()}`;
    const brief = [many, group.is_met ? labels.met_unpassed : required && `${texts[found]} (${texts[required]})`];
    const summary = make(
      "summary",
      make("span.tag", group.number || data.statuses[group.status][0]),
      make("span", make("b", group.title), " ", make("small", `${group.kind} · ${group.reference}`)),
      make("small.tight", brief.filter(Boolean).join(" · ")),
    );
    const card = make(`details.group.${group.status}`, summary);
    card.id = printing ? "" : `group-${group.index}`;
    card.expand = () => {
      if (card.children.length < 2) card.append(this.body(group, indexes, printing));
      card.open = true;
      if (!printing) this.on.group(group, indexes);
    };
    summary.onclick = (event) => {
      if (card.open) return;
      event.preventDefault();
      card.expand();
    };
    return card;
  }

  body(group, indexes, printing) {
    const facts = ["severity", "source", "evidence", "rule"].filter((key) => group[key] && !(group.is_met && key === "severity"));
    const heads = ["element", "where", "found", "required", "utilisation"].map((key) => make("th", labels[key]));
    const rows = make("tbody");
    let shown = 0;
    const more = button(".more", "", () => extend(4 * ROWS_A_PAGE));
    const extend = (count) => {
      rows.append(...indexes.slice(shown, (shown += count)).map((index) => this.row(group, index)));
      more.textContent = filled(printing ? labels.and_more : labels.show_more, { n: indexes.length - shown });
      more.hidden = shown >= indexes.length;
    };
    extend(!printing ? ROWS_A_PAGE : group.status === "waived" ? indexes.length : ROWS_IN_PRINT);
    rows.firstChild.toggle();
    return make(
      "div",
      make("p.meta", facts.map((key) => make("span", make("small", labels[key]), " ", group[key]))),
      group.remedy && make("p", make("b", labels.remedy + ": "), group.remedy),
      group.comments.map((comment) => make("p.comment", comment)),
      make("table.rows", make("thead", make("tr", heads)), rows),
      more,
    );
  }

  row(group, index) {
    const [number, where, found, required, used, remark, hasLapsed] = group.rows[index];
    const { name, storey } = elements[number];
    const verdict = required
      ? [make("td", make("b", texts[found])), make("td", texts[required]), make("td.tight", texts[used])]
      : Object.assign(make("td", texts[found]), { colSpan: 3 });
    const lapsed = hasLapsed && make("span.tag", labels.lapsed);
    const said = remark && make("small", make("br"), texts[remark]);
    const row = make("tr.row", make("td", name, " ", make("small", storey), " ", lapsed, said), make("td", texts[where]), verdict);
    let detail = null;
    row.tabIndex = 0;
    row.toggle = (open = !detail) => {
      detail?.remove();
      detail = open ? this.detail(group, index) : null;
      row.setAttribute("aria-expanded", open);
      if (open) row.after(detail);
    };
    // The first click on the row that a group opens with shows it in the model, and leaves it open.
    row.onclick = () => {
      row.toggle(!detail || this.last !== row);
      this.last = row;
      if (detail) this.on.finding(group, index);
    };
    row.onkeydown = (event) => event.key === "Enter" && row.click();
    return row;
  }

  detail(group, index) {
    const { lines, assumptions, missing, figure, point } = this.extra(group, index);
    const [number] = group.rows[index], { name, id } = elements[number];
    const how = (field) => data.needs[field][1].split("`").map((piece, n) => (n % 2 ? make("code", piece) : piece));
    const cell = make(
      "td",
      missing.length && make("ul", missing.map((field) => make("li", make("b", data.needs[field][0]), ": ", how(field)))),
      lines.length && [make("h4", labels.calculation), calculationOf(lines, this.details.layouts)],
      !lines.length && group.status === "pass" && make("p.about", labels.no_steps),
      assumptions.length && [make("h4", labels.assumptions), make("ul", assumptions.map((text) => make("li", text)))],
      figure && figureOf(figure),
      make(
        "p.meta",
        button(".link", labels.only_element, () => this.on.element(number)),
        id !== name && make("small", "Id ", make("code", id)),
        point && make("small", `${labels.point}: (${point.map(decimal).join("; ")}) m`),
      ),
    );
    cell.colSpan = 5;
    return make("tr.detail", cell);
  }
}
