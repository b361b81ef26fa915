"""The steps of the dock, in the order of the work."""
