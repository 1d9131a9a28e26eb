"""Errors, parameters, the error locator, the linear system and the decoders. Private."""
