"""Editors of the fleet and its dispatch rules."""
