"""`nbrcheck app`: the whole review in a browser, kept as plain files in a folder."""
