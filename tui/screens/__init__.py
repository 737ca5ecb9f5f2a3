"""The editor, its other views and its dialogs."""
