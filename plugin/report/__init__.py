"""What the report says, and the files that it is kept in."""
