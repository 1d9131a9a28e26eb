"""Controls, views, exercises and the widgets that show them. There is no mathematics here."""
