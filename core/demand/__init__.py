"""From call logs and districts to atoms and call rates."""
