"""What the dock knows, apart from its widgets: the study, the edits, the latest result."""
