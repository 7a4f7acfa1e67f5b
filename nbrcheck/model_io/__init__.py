"""From files to the model: JSON and YAML, tables and IFC. Nothing outside this package knows a format."""
