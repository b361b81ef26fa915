"""A study, its scenarios, the changes made to them, and its file (docs/study-format.md)."""
