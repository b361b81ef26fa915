"""The suites behind tools/benchmark. Modules that start with an underscore are shared parts."""
