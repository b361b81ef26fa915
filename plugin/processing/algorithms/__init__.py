"""One module per algorithm. Their ids, parameters and outputs are public."""
