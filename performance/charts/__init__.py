"""Charts as SVG, the same on the page and in the PDF."""
