"""Runs a whole process on chosen cores, and reads its cost from the kernel."""

import os
import subprocess
import time
from dataclasses import dataclass


@dataclass
class Cost:
    seconds: float
    cpu_seconds: float
    first_line_seconds: float
    peak_megabytes: float
    last_line: str


def run(command: list[str], cores: int = 1) -> Cost:
    allowed = sorted(os.sched_getaffinity(0))[-cores:]
    started = time.perf_counter()
    process = subprocess.Popen(["taskset", "-c", ",".join(map(str, allowed)), *command], stdout=subprocess.PIPE)
    assert process.stdout
    last_line = process.stdout.readline()
    first_line_seconds = time.perf_counter() - started
    for line in process.stdout:
        last_line = line
    _, status, usage = os.wait4(process.pid, 0)
    if status:
        raise SystemExit(f"{' '.join(command)} failed with status {os.waitstatus_to_exitcode(status)}.")
    seconds = time.perf_counter() - started
    return Cost(
        seconds, usage.ru_utime + usage.ru_stime, first_line_seconds, usage.ru_maxrss / 1024, last_line.decode()
    )
