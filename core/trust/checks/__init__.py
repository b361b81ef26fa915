"""Checks of the model's assumptions against the call log."""
