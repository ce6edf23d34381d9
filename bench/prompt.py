"""Times the REPL's first prompt beside `node -e 0`, in turns and each in a pseudo-terminal. Needs a build."""
import os
import pty
import shutil
import statistics
import time

RUNS = 31
NODE = shutil.which("node")
KINDLING = os.path.join(os.path.dirname(__file__), "..", "dist", "kindling.cjs")


def milliseconds(arguments, until):
    start = time.perf_counter()
    pid, terminal = pty.fork()
    if pid == 0:
        os.execve(NODE, [NODE, *arguments], {**os.environ, "TERM": "xterm"})
    shown = b""
    while until and until not in shown:
        shown += os.read(terminal, 4096)
    if not until:
        os.waitpid(pid, 0)
    elapsed = (time.perf_counter() - start) * 1000
    if until:
        os.write(terminal, b"\x04")
        os.waitpid(pid, 0)
    os.close(terminal)
    return elapsed


pairs = [(milliseconds(["-e", "0"], None), milliseconds([KINDLING], b"scala> ")) for _ in range(RUNS)]
node, prompt = (statistics.median(times) for times in zip(*pairs))
print(f"medians of {RUNS}: node -e 0 {node:.0f} ms, first prompt {prompt:.0f} ms, ratio {prompt / node:.2f}")
