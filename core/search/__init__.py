"""Variable neighbourhood search over the hypercube model."""
