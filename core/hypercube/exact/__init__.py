"""The hypercube model, solved state by state."""
