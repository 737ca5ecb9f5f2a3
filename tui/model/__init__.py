"""The app's state and logic: documents, editing, solving and autosave. It does not use Textual."""
