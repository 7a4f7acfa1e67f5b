# The designer's force on a deck slab, S_given, beside ours for one `effect`.
uses: [nbr7188/_deck]
mechanics: [analysis]
steps:
  # Tables and plates differ by about a tenth.
  k_usual: 0.9
  # Also where the designer gives none, so that the requirement asks for it.
  is_enough: not stated(S_given < k_usual * effect.usual)
  is_too_low: not is_enough and S_given < k_sure * effect.least
  may_be_enough: not is_enough and S_given >= k_usual * effect.mildest
  depends_on_model: not (is_enough or is_too_low or may_be_enough)
