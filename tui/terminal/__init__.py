"""Low-level terminal code: setup and cleanup, keyboard input, efficient drawing and copying."""
