"""Where free units should wait: the search for a move-up policy. docs/move-up.md describes it."""
