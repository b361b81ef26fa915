"""What the searches and the covering models share."""
