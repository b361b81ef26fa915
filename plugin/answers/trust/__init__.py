"""The answers of the assumption checks, the calibration of travel and the back-test."""
