"""Fits a study to its own call log: the fleet, the trips and the work."""
