"""Whether the model can be trusted here: its assumptions, its travel times and a back-test."""
