"""Count the cores that this process may keep busy."""

import math
import os
from contextlib import suppress
from pathlib import Path

_CGROUP = Path("/sys/fs/cgroup")
_QUOTA_FILES = (["cpu.max"], ["cpu/cpu.cfs_quota_us", "cpu/cpu.cfs_period_us"])
"""The files that hold a CPU quota and its period, in version 2 and in version 1 of cgroups."""


def core_count() -> int:
    """Return how many cores may be used, given CPU affinity, a container's quota and Slurm."""
    limits = [os.cpu_count() or 1, _quota_in_cores()]
    if hasattr(os, "sched_getaffinity"):
        limits.append(len(os.sched_getaffinity(0)))
    if (granted := os.environ.get("SLURM_CPUS_PER_TASK", "")).isdecimal():
        limits.append(int(granted))
    return min(limit for limit in limits if limit > 0)


def _quota_in_cores() -> int:
    """Return the cgroup's CPU quota, rounded up to whole cores, or 0 if there is none."""
    for names in _QUOTA_FILES:
        # With no quota, the file says "max" in cgroups version 2, and -1 in version 1.
        with suppress(OSError, ValueError):
            text = " ".join((_CGROUP / name).read_text(encoding="ascii") for name in names)
            quota, period = map(int, text.split())
            return max(math.ceil(quota / period), 0)
    return 0
