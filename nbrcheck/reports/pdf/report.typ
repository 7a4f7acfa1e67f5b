// The report of a check.
#import "formula.typ": calculation
#import "style.typ": *
#show: report.with(labels.subtitle)

#let annex(letter, title) = heading(numbering: none, labels.annex + " " + letter + ": " + title)
#let named(entry) = wrapped(entry.elements) + if entry.whole { " " + labels.in_annex }
#let summary(items) = listing(
  (auto, 1.7fr, 1.2fr, 0.75fr, auto, 0.75fr, 0.85fr),
  ("item", "check", "clause", "severity", "elements", "found", "required"),
  items.map(item => (
    link(label(item.number + item.status), tag(item)), [#item.title #small("(" + item.kind + ")")], item.reference, item.severity,
    align(center, item.elements), ..if item.status == "waived" { (table.cell(colspan: 2, labels.outcome_waived),) } else { figures(item) },
  )),
)

#first-page(labels.subtitle, data.facts + ((labels.standards, data.standards.join("; ", default: "–")),), labels.by_status)
#if data.gravest.len() > 0 {
  heading(level: 2, labels.main_items)
  table(columns: (auto, 1fr, auto), ..data.gravest.map(item => (tag(item), [#item.title #small(wrapped(item.names))], item.figures)).flatten())
  if data.items.len() > data.gravest.len() { small(fill-in(labels.more_items, data.item_count)) }
}
#small(labels.about_scope)
#block(breakable: false, outline(title: text(size: 11pt, labels.contents), depth: 1))
#if data.gravest.len() < 3 { pagebreak(weak: true) }

#heading(labels.summary)
#if data.items.len() == 0 { labels.no_items } else { summary(data.items) }
#if data.kinds.len() > 0 {
  heading(level: 2, labels.by_kind)
  table(columns: (auto, auto, 1fr), ..data.kinds.map(kind => (
    kind.name, align(right, str(kind.total)), kind.shares.map(share => text(fill: colour(share.status))[#share.name: #share.count]).join(h(1.4em)),
  )).flatten())
}

#let item-of(item) = {
  block(above: 2em, below: 0.7em, sticky: true)[
    #line(length: 100%, stroke: 0.9pt + colour(item.status))
    #v(-0.3em)
    #text(size: 11.5pt)[#tag(item) #h(3pt) #strong(item.title) (#item.kind)] #label(item.number + item.status) \
    #item.reference #h(1fr) #small(
      (if item.is_met { item.severity } else { labels.severity + ": " + item.severity }, if item.evidence != "" { labels.evidence + ": " + item.evidence }).filter(said => said != none).join(" · "),
    )
    #if item.source != "" [\ #small(labels.source + ": " + item.source)]
  ]
  listing(
    if item.rows.any(row => row.where.len() > 30) { (1.2fr, 2fr, 0.8fr, 0.85fr, auto) } else { (2fr, 1fr, 0.8fr, 0.85fr, auto) },
    ("elements", "where", "found", "required", "utilisation"),
    item.rows.map(row => (
      wrapped(row.elements), wrapped(row.where), ..figures(row), row.utilisation,
      ..if row.remark != "" { (table.cell(colspan: 5, stroke: (top: none), emph(wrapped(row.remark))),) },
    )),
  )
  if item.remark != "" { block(emph(wrapped(item.remark))) }
  if item.cut { small(fill-in(labels.more_rows, item.checks)) }
  if item.lines.len() > 0 {
    block(sticky: true, above: 1.1em)[
      #text(weight: "bold", fill: ink, labels.calculation) #h(4pt) #small(wrapped(item.where) + if item.point != "" { ". " + labels.point + ": " + item.point })
    ]
    calculation(item.lines, labels, grey)
  }
  if item.assumptions.len() > 0 { text(size: 9pt, list(..item.assumptions)) }
  if item.pictures.len() == 1 { item.pictures.map(((caption, svg, width)) => drawn(svg, caption, width: width * 1%)).join() } else if item.pictures.len() > 1 {
    grid(columns: (2fr, 3fr), column-gutter: 3mm, align: bottom, ..item.pictures.map(((caption, svg, _)) => drawn(svg, caption)))
  }
  block(breakable: item.comments.len() > 0, {
    if item.remedy != "" [#text(weight: "bold", fill: ink, labels.remedy + ":") #item.remedy]
    comments(item)
    if item.status in ("fail", "warning") {
      block(width: 100%, height: 16mm, breakable: false, stroke: rule, inset: 6pt, small[#labels.reply #h(1fr) #boxes(labels.replies)])
    }
  })
}

#for status in ("error", "fail", "warning", "waived") {
  let items = data.items.filter(item => item.status == status)
  if items.len() > 0 {
    heading(labels.at("section_" + status))
    block(sticky: true, small(labels.at("about_" + status)))
    items.map(item-of).join()
  }
}

#let table-of(each) = {
  heading(level: 2, each.title)
  if each.about != "" { block(sticky: true, small(each.about)) }
  show table: set text(size: if each.heads.len() > 9 { 7.5pt } else { 8.5pt })
  table(
    columns: if each.heads.len() == 2 and each.rows.any(row => row.first().len() > 50) { (1fr, 1fr) } else { each.heads.slice(1).map(_ => auto) + (1fr,) },
    inset: 3pt,
    table.header(..each.heads.map(said => text(weight: "bold", fill: ink, said))),
    ..each.rows.enumerate().map(((n, row)) => (
      ..row.slice(0, -1).map(wrapped),
      if each.statuses.len() > 0 { text(fill: colour(each.statuses.at(n)), row.last()) } else { row.last() },
    )).flatten(),
  )
}
#if data.analysis != none {
  let analysis = data.analysis
  heading(labels.analysis)
  analysis.about
  heading(level: 2, labels.family)
  text(size: 9pt, enum(..analysis.models))
  heading(level: 2, labels.loads_taken)
  text(size: 9pt, list(..analysis.assumptions.map(wrapped)))
  analysis.plan.map(each => drawn(each.svg, each.caption)).join()
  analysis.listings.map(table-of).join()
  if analysis.envelopes.len() > 0 {
    heading(level: 2, labels.envelopes)
    block(sticky: true, small(analysis.about_envelopes))
    grid(columns: (1fr, 1fr), gutter: 3mm, ..analysis.envelopes.map(each => drawn(each.svg, wrapped(each.caption))))
  }
}
#if data.listings.len() > 0 { heading(labels.foundations) + data.listings.map(table-of).join() }

#if data.plans.len() > 0 {
  heading(labels.plans)
  block(sticky: true, small(labels.about_plans))
  for plan in data.plans {
    heading(level: 2, wrapped(plan.title))
    image(bytes(plan.svg), format: "svg", width: 100%)
    if plan.unlabelled != "" { small(labels.also_marked + " " + plan.unlabelled) }
  }
}

#heading(labels.scope)
#labels.about_scope
#if data.needs.len() > 0 {
  heading(level: 2, labels.not_made)
  block(sticky: true, small(labels.about_missing))
  for need in data.needs {
    block(breakable: false, width: 100%, stroke: (top: rule), inset: (top: 5pt), spacing: 0.7em, text(size: 9pt)[
      #strong(need.label) #if need.why != "" { small("(" + need.why + ")") } #h(1fr) #box(need.counted) \
      #small[#labels.elements: #wrapped(need.elements). #labels.blocks: #need.checks. #if need.whole { labels.in_annex }]
    ])
  }
}
#if data.left_out.len() > 0 { heading(level: 2, labels.left_out) + pairs(data.left_out) }
#if data.not_covered.len() > 0 {
  heading(level: 2, labels.not_covered)
  table(columns: (auto, 1fr), ..data.not_covered.map(gap => (gap.standard, small(gap.clauses.join("; ")))).flatten())
}

#heading(labels.basis)
#heading(level: 2, labels.files)
#table(columns: (1fr, auto), ..data.inputs.map(input => (wrapped(input.file), small[SHA-256 #text(size: 8pt, raw(input.sha256))])).flatten())
#if data.settings.len() + data.methods.len() > 0 { heading(level: 2, labels.settings) + pairs(data.settings + data.methods) }
#data.materials.map(table-of).join()
#if data.assumptions.len() > 0 {
  heading(level: 2, labels.assumptions)
  block(sticky: true, small(labels.about_assumptions))
  text(size: 9pt, enum(numbering: "H1", ..data.assumptions.map(entry => [#entry.text #strong(entry.items) \ #small[#emph(entry.checks). #named(entry)]])))
}
#if data.notes.len() > 0 {
  heading(level: 2, labels.notes)
  text(size: 9pt, list(..data.notes.map(note => [#wrapped(note.text) #if note.whole != "" { small(labels.in_annex) }])))
  if data.more_notes { small(labels.in_annex) }
}
#heading(level: 2, labels.weak)
#block(sticky: true, small(labels.about_weak))
#if data.weak.len() == 0 { labels.none } else {
  listing((1.4fr, 1fr, auto, auto), ("check", "clause", "evidence", "checks"), data.weak.map(limit => (limit.title, limit.reference, limit.evidence, align(center, limit.count))))
}

#signatures

#if data.annex.len() > 0 {
  pagebreak()
  annex("A", labels.whole)
  set text(size: 7.5pt)
  set par(leading: 0.4em, spacing: 0.6em)
  columns(2, gutter: 6mm, for part in data.annex {
    block(sticky: true, above: 1.2em, strong(wrapped(part.title)))
    part.lines.join("\n")
  })
}

#if data.rules.len() > 0 {
  pagebreak()
  annex(if data.annex.len() > 0 { "B" } else { "A" }, labels.rules)
  listing(
    (1.6fr, 1.1fr, 0.8fr, 1fr),
    ("check", "clause", "findings", "highest"),
    data.rules.map(entry => (
      entry.title,
      entry.reference,
      data.counts.filter(tile => tile.status in entry.counts).map(tile => text(fill: colour(tile.status), tile.name + ": " + entry.counts.at(tile.status))).join(linebreak()),
      [#entry.utilisation #small(wrapped(entry.worst))],
    )),
  )
}
#if data.passing.len() > 0 {
  annex(if data.annex.len() > 0 { "C" } else { "B" }, labels.passing_figures)
  for item in data.passing {
    block(sticky: true, above: 1.4em)[#strong(item.title), #wrapped(item.worst): #item.found (#item.required)]
    drawn(item.svg, item.caption, width: 82%)
  }
}
