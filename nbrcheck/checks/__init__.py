"""The engine: it judges each element by each rule, applies the waivers and makes the result."""
