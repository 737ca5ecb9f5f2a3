"""One graph or many: loading, saving and exporting them."""
