"""From starting the process to a painted window. Give the command of a built app to time that instead."""

import compileall
import statistics
import subprocess
import sys
import time
from pathlib import Path

from .common import peak_megabytes, report, report_share


def run(command: list[str] | None = None) -> None:
    compileall.compile_dir(Path(__file__).parent.parent / "antdesigner", quiet=1)
    seconds = []
    megabytes = []
    for _ in range(5):
        start = time.perf_counter()
        with subprocess.Popen(
            [*(command or [sys.executable, "-m", "antdesigner"]), "smoke-test"], stdout=subprocess.PIPE
        ) as app:
            assert app.stdout is not None
            assert app.stdout.readline().startswith(b"window shown")
            seconds.append(time.perf_counter() - start)
            peak = 0.0
            while app.poll() is None:
                peak = max(peak, peak_megabytes(app.pid))
                time.sleep(0.1)
            megabytes.append(peak)
    report_share("Launch to a painted window", statistics.median(seconds), "3.5")
    if max(megabytes):
        report("Peak memory of the whole smoke test", f"{max(megabytes):.0f} MB")


if __name__ == "__main__":
    run(sys.argv[1:])
