"""What the dock puts on the map, and what the mouse does there."""
