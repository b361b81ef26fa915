"""Results as styled layers and tables."""
