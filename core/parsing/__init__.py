"""Reads what people and other programs wrote: cells, dates, names, fleets and system files."""
