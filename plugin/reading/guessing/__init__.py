"""Tells from samples of their values which fields of a log and of districts hold what."""
