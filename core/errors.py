"""The one family of exceptions whose messages are written for users."""


class HypercubeError(Exception):
    """Says what is wrong, where, and what to do about it."""


class InputError(HypercubeError):
    """A file, layer or setting cannot be used as it is."""


class ModelError(HypercubeError):
    """The method cannot give a trustworthy answer for this service."""


class OverloadError(ModelError):
    """Calls arrive faster than they can be served, so an unlimited queue never settles."""


class Cancelled(HypercubeError):
    """The user stopped the work."""


class UnsettledError(ModelError):
    """The approximation found no fixed point, as can happen close to overload."""
