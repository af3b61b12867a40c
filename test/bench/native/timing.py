import json
import sys
import time

MAX_RUNS = 51


def report(run):
    """Times run(), which returns one number, for as many milliseconds as the last argument says."""
    budget = float(sys.argv[-1])
    times = []
    while sum(times) < budget and len(times) < MAX_RUNS:
        started = time.perf_counter()
        answer = run()
        times.append(1000 * (time.perf_counter() - started))
    print(json.dumps({"answer": float(answer), "times": times}))
