"""A fine ground for maps. Unlike cells, its shapes do not depend on where the calls are."""
