"""The widgets that screens and dialogs are built from. Each draws only its visible lines."""
