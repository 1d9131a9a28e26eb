"""The coding exercises of the notebook "Your own decoder". Private."""
