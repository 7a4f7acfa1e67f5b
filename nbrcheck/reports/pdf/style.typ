// What the reports share. Every text comes from `data`, as a string, and so is never read as markup.
#let data = json(bytes(sys.inputs.data))
#let labels = data.labels
#let (ink, grey, rule) = (rgb("#1f3550"), rgb("#5b6672"), 0.4pt + rgb("#c4cad1"))
#let colour(status) = rgb(data.colours.at(status))
#let small(body) = text(size: 8.5pt, fill: grey, body)
#let fill-in(label, n) = label.replace("{n}", str(n))
// A long name with no space may break, rather than run off its column.
// A zero-width space would do it too, but spoils searching and copying in the PDF.
#let wrapped(name) = {
  show regex("\S{18,}"): run => run.text.matches(regex(".{1,15}[:._/-]|.{1,16}")).map(part => box(part.text)).join()
  name
}

#let report(title, body) = {
  set document(title: data.project + " – " + title, date: none)
  set text(font: "Libertinus Serif", size: 10pt, lang: data.lang, hyphenate: false)
  set page(
    paper: "a4",
    margin: (x: 20mm, top: 24mm, bottom: 22mm),
    header: context if here().page() > 1 {
      small(grid(columns: (1fr, auto), column-gutter: 2em, data.project.clusters().slice(0, count: calc.min(data.project.clusters().len(), 90)).join(), title))
    },
    footer: context small[#labels.made_with #data.version #h(1fr) #labels.page #here().page() #labels.of #counter(page).final().first()],
  )
  set heading(numbering: (..n) => if n.pos().len() == 1 { str(n.pos().first()) })
  show heading: set text(fill: ink)
  show heading.where(level: 1): set block(above: 1.8em, below: 0.9em)
  show heading.where(level: 2): set text(size: 11pt)
  set table(stroke: (x: none, y: rule), inset: (x: 4pt, y: 4pt))
  show table: set text(size: 9pt)
  body
}

#let listing(columns, heads, rows) = table(
  columns: columns,
  table.header(..heads.map(key => text(size: 8.5pt, weight: "bold", fill: ink, labels.at(key)))),
  ..rows.flatten(),
)
#let pairs(rows) = table(columns: (32%, 1fr), ..rows.map(((name, said)) => (text(fill: grey, wrapped(name)), wrapped(said))).flatten())
#let tag(item) = box(fill: colour(item.status), inset: (x: 3pt), outset: (y: 2.5pt), radius: 2pt, text(fill: white, weight: "bold", item.number))
#let drawn(svg, caption, width: 100%) = block(breakable: false, width: 100%, align(center)[
  #image(bytes(svg), format: "svg", width: width) #v(-0.6em) #small(caption)
])
#let boxes(options) = options.split(" | ").map(option => box(box(width: 7pt, height: 7pt, stroke: 0.6pt + grey) + h(4pt) + option)).join(h(1.6em))
#let figures(row) = if row.required == "" { (table.cell(colspan: 2, row.found),) } else { (strong(row.found), row.required) }

#let head(said) = text(size: 8.5pt, weight: "bold", fill: ink, said)
#let comments(item) = for said in item.comments { block(inset: (left: 6pt, y: 2pt), stroke: (left: 1.5pt + grey), above: 0.7em, wrapped(said)) }

#let first-page(title, facts, counted) = {
  text(size: 11pt, fill: grey, upper(labels.report))
  block(above: 1.1em, text(size: 22pt, weight: "bold", fill: ink, title))
  block(above: 1.1em, text(size: 15pt, wrapped(data.project)))
  pairs(facts)
  table(
    columns: (auto, 1fr, 1fr, 22mm, 28mm),
    ..(labels.parties, labels.name, labels.company, "CREA", "ART").map(head),
    ..data.parties.map(party => (party.role, party.name, party.company, party.crea, party.art).map(wrapped)).flatten(),
  )
  let tint = colour(data.verdict.status)
  block(width: 100%, inset: 10pt, fill: tint.lighten(93%), stroke: (left: 3pt + tint))[
    #text(size: 13pt, weight: "bold", fill: tint, labels.conclusion + ": " + lower(data.verdict.title))
    #list(..data.verdict.sentences)
    #strong(data.verdict.advice)
  ]
  block(breakable: false, {
    align(center, small(counted))
    v(-0.5em)
    grid(
      columns: data.counts.map(_ => 1fr),
      align: center,
      ..data.counts.map(tile => [#text(size: 17pt, weight: "bold", fill: colour(tile.status), tile.count) \ #small(tile.name)]),
    )
  })
}

#let signatures = block(breakable: false)[
  #heading(labels.signatures)
  #labels.opinion: #h(1em) #boxes(labels.opinions)
  #block(width: 100%, height: 26mm, stroke: rule)
  #v(3mm)
  #labels.place_and_date: #box(width: 1fr, line(length: 100%, stroke: rule))
  #v(14mm)
  #grid(columns: (1fr, 1fr), column-gutter: 14mm, ..("reviewer", "designer").map(key => {
    let party = data.parties.find(party => party.key == key)
    line(length: 100%, stroke: 0.6pt)
    v(-0.5em)
    [#labels.at("signature_" + key) \ #small[#labels.name: #wrapped(party.name) \ CREA: #wrapped(party.crea) #h(1fr) ART: #wrapped(party.art) #h(1fr)]]
  }))
]
