"""Runs a command in silence and prints what it used, with its children, as JSON. Node cannot ask that of a child."""

import json
import resource
import subprocess
import sys

status = subprocess.run(sys.argv[1:], stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL, check=False).returncode
usage = resource.getrusage(resource.RUSAGE_CHILDREN)
print(json.dumps({"status": status, "ms": (usage.ru_utime + usage.ru_stime) * 1000, "mb": usage.ru_maxrss / 1024}))
