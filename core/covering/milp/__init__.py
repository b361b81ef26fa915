"""The exact side: the problem as integer programs, and the second Python that solves them."""
