"""What the screens are made of. Each draws only its visible lines."""
