"""What all formats share: the readers' options and results, line handling and common syntax."""
