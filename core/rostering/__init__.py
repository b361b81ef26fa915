"""When crews should work. docs/roster.md has the method."""
