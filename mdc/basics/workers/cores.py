"""How many cores this process may keep busy."""

import os


def core_count() -> int:
    """The least that affinity, a cgroup's quota and Slurm allow."""
    from loky import cpu_count  # Slow to import, and a quick search never asks.

    granted = os.environ.get("SLURM_CPUS_PER_TASK", "")
    cores: int = cpu_count()
    return min(cores, int(granted) or cores) if granted.isdecimal() else cores
