"""Voilà, fitted for a room: one forked kernel a page, and widgets as the only way in."""
