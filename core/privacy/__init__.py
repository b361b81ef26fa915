"""What may be shown of the calls outside the study; docs/privacy.md gives the rules."""

FEWEST = 5  # calls, or places of calls, in any group that is told apart
