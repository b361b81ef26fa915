"""The approximate hypercube model, for fleets too large to solve exactly."""
