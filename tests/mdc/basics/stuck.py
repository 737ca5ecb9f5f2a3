import ctypes
import os


def hold_the_lock(channel):
    """As a solver written in C does."""
    channel.send(os.getpid())
    ctypes.PyDLL(None).sleep(600)
