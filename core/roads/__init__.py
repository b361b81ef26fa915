"""From road lines to travel times."""
