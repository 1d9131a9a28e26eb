"""One module for each page. It defines `page`, with the panels and exercises of that notebook."""
