"""The output formats of a table, and the `Table` class that the library returns."""
