// The report of a resubmission.
#import "style.typ": *
#show: report.with(labels.resubmission)

#first-page(labels.resubmission, data.facts, labels.by_outcome)
#small(labels.about_resubmission)

#heading(labels.summary)
#if data.items.len() == 0 { labels.none } else {
  listing(
    (auto, 1.6fr, 1.2fr, 1fr, auto),
    ("item", "check", "clause", "status", "position"),
    data.items.map(item => (tag(item), [#item.title #small("(" + item.kind + ")")], item.reference, text(fill: colour(item.status), item.outcome), item.position)),
  )
  heading(labels.item_by_item)
}
#for item in data.items {
  block(above: 1.8em, below: 0.7em, sticky: true)[
    #line(length: 100%, stroke: 0.9pt + colour(item.status))
    #v(-0.3em)
    #text(size: 11.5pt)[#tag(item) #h(3pt) #strong(item.title) (#item.kind) #h(1fr) #text(fill: colour(item.status), strong(item.outcome))] \
    #item.reference
  ]
  listing((2fr, 1.4fr, 1.4fr, 0.7fr), ("elements", "earlier", "later", "status"), item.rows.map(row => row.map(wrapped)))
  comments(item)
  if item.remarks.len() > 0 { block(emph(item.remarks.join(" "))) }
}

#heading(labels.files)
#table(columns: (auto, 1fr, auto), ..data.inputs.map(((revision, file, digest)) => (revision, wrapped(file), text(size: 7pt, raw(digest)))).flatten())
#signatures
