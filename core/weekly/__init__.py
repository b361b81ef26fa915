"""The hypercube model over a service's cells and week. docs/week.md describes the method."""
