"""The ledger: what went into a verdict, so that whatever did not, and matters, is reported."""

#: The folder of the rules that report it, which run after all others, and the name of their mechanics.
LEDGER = "ledger"
