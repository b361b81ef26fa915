"""A simulation in words, charts and layers."""
