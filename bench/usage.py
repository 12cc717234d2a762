"""Runs a command in silence and prints what it used, with its children, as JSON. Node cannot ask that of a child."""

import json
import os
import subprocess
import sys
import time

start = time.perf_counter()
child = subprocess.Popen(sys.argv[1:], stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
_, outcome, usage = os.wait4(child.pid, 0)
used = {
    "clockMs": (time.perf_counter() - start) * 1000,
    "ms": (usage.ru_utime + usage.ru_stime) * 1000,
    "mb": usage.ru_maxrss / 1024,
}
print(json.dumps({"status": os.waitstatus_to_exitcode(outcome), **used}))
