"""Runs a command in silence and prints what it used, with its children, as JSON. Node cannot ask that of a child."""

import json
import os
import subprocess
import sys

child = subprocess.Popen(sys.argv[1:], stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
_, outcome, usage = os.wait4(child.pid, 0)
status = os.waitstatus_to_exitcode(outcome)
print(json.dumps({"status": status, "ms": (usage.ru_utime + usage.ru_stime) * 1000, "mb": usage.ru_maxrss / 1024}))
