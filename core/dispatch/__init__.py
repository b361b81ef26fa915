"""Who is asked to take a call, in what order. No model looks inside a rule."""
