"""Opening, saving and exporting, and what is kept between runs."""
