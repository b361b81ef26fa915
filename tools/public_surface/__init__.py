"""Describes all that programs may rely on, as owner → name → fact, to hold releases to it."""
