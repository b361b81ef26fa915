"""The answers, maps and tables of the covering models."""
