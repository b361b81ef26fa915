"""What changes with the hour of the week: the calls, who is on duty, and how slow the roads are."""
