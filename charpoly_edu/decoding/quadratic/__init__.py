"""Algorithm A (section 3): its parameters, its linear system, and the error locator behind it."""
