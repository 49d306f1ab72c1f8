"""Check the simulator against the reference runs of simulation.md.

usage: figures.py BINARY MBOT_FOLDER
"""
import json
import subprocess
import sys

# Each figure is text, because it is compared to as many decimals as the reference gives.
RUNS = {
    ("line.kom", "oval.txt"): {
        "time_s": "20.93", "distance_cm": "211.6", "collisions": "0", "on_line_share": "1.00",
        "x_cm": "97.5", "y_cm": "50.5", "heading_deg": "1.1",
    },
    ("avoid.kom", "room.txt"): {
        "time_s": "4.165", "distance_cm": "63.1", "collisions": "0",
        "x_cm": "147.2", "y_cm": "61.1", "heading_deg": "65.2",
    },
}


def main(binary: str, folder: str) -> int:
    failed = 0
    for (program, world), want in RUNS.items():
        command = [binary, "run", f"{folder}/programs/{program}", "--world", f"{folder}/worlds/{world}", "--report", "-"]
        report = json.loads(subprocess.check_output(command).splitlines()[-1])
        got = {field: f"{report[field]:.{len(figure.partition('.')[2])}f}" for field, figure in want.items()}
        if got != want:
            failed += 1
            print(f"FAIL {program} on {world}:\n  got  {got}\n  want {want}")
    print(f"figures: {len(RUNS) - failed} passed, {failed} failed")
    return 1 if failed else 0


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]) if len(sys.argv) == 3 else __doc__)
