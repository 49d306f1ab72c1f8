"""Usage: cast.py STEPWISE. Plays a cast of a sample with asciinema on a pty, and checks that every step is shown."""
import os
import pty
import re
import subprocess
import sys
import tempfile

stepwise, sample = sys.argv[1], "derive.hcas"
steps = len(subprocess.check_output([stepwise, "trace", sample]).splitlines())
played = bytearray()

with tempfile.TemporaryDirectory() as scratch:
    cast = os.path.join(scratch, "sample.cast")
    subprocess.run([stepwise, "trace", sample, "--format", "cast", "--output", cast], check=True)
    child, terminal = pty.fork()
    if child == 0:
        os.execvpe("asciinema", ["asciinema", "play", "--speed", "50", cast], {**os.environ, "ASCIINEMA_CONFIG_HOME": scratch})
    try:
        while chunk := os.read(terminal, 1 << 16):
            played += chunk
    except OSError:  # how Linux says that the other end has closed
        pass
    _, status = os.waitpid(child, 0)

screen = re.sub(r"\x1b\[[0-9;?]*[A-Za-z]", "", played.decode())
shown = [int(n) for n in re.findall(r"(?:paused|playing|finished) +step (\d+)", screen)]
if status != 0 or shown != list(range(steps + 1)) or "finished" not in screen:
    sys.exit(f"asciinema ended with status {status} and showed the steps {shown} of {steps}:\n{screen[-500:]}")
print(f"ok {sample}: {steps} steps played")
