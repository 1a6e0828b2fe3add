"""Lists when systemd fires each OnCalendar line, by asking systemd-analyze."""

import json
import os
import re
import subprocess
import sys
from datetime import datetime

AT_ONCE = 100
IN_UTC = re.compile(r"(\d{4}-\d\d-\d\d \d\d:\d\d:\d\d) UTC$", re.MULTILINE)


def analyze(*arguments, zone="UTC"):
    environment = {**os.environ, "TZ": zone, "LC_ALL": "C"}
    return subprocess.run(["systemd-analyze", *arguments], env=environment, capture_output=True, text=True)


def seconds(text):
    return int(datetime.fromisoformat(text).timestamp())


def fires(asked):
    """Seconds after the start; None for a line that is refused; or the message with which systemd gave up."""
    start, end = seconds(asked["from"]), seconds(asked["to"])
    found, last = [], start - 1
    while True:
        options = f"--base-time=@{last}", f"--iterations={AT_ONCE}"
        result = analyze("calendar", *options, "--", asked["cron"], zone=asked["timezone"])
        if "Failed to parse" in result.stderr:
            return None
        listed = result.stdout.partition("Next elapse")[2]
        times = sorted({seconds(f"{text}Z") for text in IN_UTC.findall(listed)})
        found += [at - start for at in times if at < end]
        if times and times[-1] >= end:
            return found
        if result.returncode != 0 and not times:
            return result.stderr.strip()
        if result.returncode == 0 and len(times) < AT_ONCE:
            return found
        last = times[-1]


if __name__ == "__main__":
    version = analyze("--version").stdout.partition(" (")[0]
    json.dump({"version": version, "answers": [fires(asked) for asked in json.load(sys.stdin)]}, sys.stdout)
