"""The parts of a print layout, and pages that they flow over. For the main thread only."""
