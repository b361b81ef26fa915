"""The hypercube queueing model: exact, and approximate for large fleets."""
