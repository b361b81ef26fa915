"""Generates Vila Sintética, the sample town. Lengths are in metres from its main square."""
