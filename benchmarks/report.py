"""CPU seconds to draw and to render a finished study again.

python benchmarks/report.py [STUDY]
"""

import resource
import subprocess
import sys
import time


def measure(study: str, *arguments: str) -> tuple[float, float]:
    command = [sys.executable, "-m", "allache.cli", "run", "-d", study, "reports", "--", *arguments]
    before, start = resource.getrusage(resource.RUSAGE_CHILDREN), time.perf_counter()
    subprocess.run(command, check=True, capture_output=True)
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    return sum(after[:2]) - sum(before[:2]), time.perf_counter() - start


if __name__ == "__main__":
    folder = sys.argv[1] if sys.argv[1:] else "."
    measure(folder, "--quiet")
    for name, rules in {"render": ["render"], "draw and render": ["figures", "overview"]}.items():
        cpu, wall = measure(folder, "--forcerun", *rules)
        print(f"{name}: {cpu:.0f} CPU s, {wall:.0f} s")
