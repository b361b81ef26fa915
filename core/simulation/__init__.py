"""A discrete-event simulation of the service that the hypercube model describes."""
