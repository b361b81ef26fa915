"""Reads users’ layers and files into the values of `core`."""
