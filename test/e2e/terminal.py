"""terminal.py ROWS COLUMNS COMMAND...: joins a pseudo-terminal to the standard streams.

A line on descriptor 3 is a new size, or "kill".
"""
import os
import pty
import select
import signal
import struct
import sys
from fcntl import ioctl
from termios import TIOCSWINSZ


def resize(terminal, size):
    ioctl(terminal, TIOCSWINSZ, struct.pack("4H", *map(int, size), 0, 0))


def relay(pid, terminal):
    keys = b""
    os.set_blocking(terminal, False)
    while True:
        readable, writable, _ = select.select([0, 3, terminal], [terminal] if keys else [], [])
        if writable:
            keys = keys[os.write(terminal, keys):]
        for source in readable:
            data = os.read(source, 65536)
            if not data:
                return
            if source == terminal:
                sys.stdout.buffer.write(data)
                sys.stdout.flush()
            elif source == 0:
                keys += data
            elif data == b"kill\n":
                os.kill(pid, signal.SIGKILL)
            else:
                resize(terminal, data.split()[-2:])


pid, terminal = pty.fork()
if pid == 0:
    os.close(3)
    resize(0, sys.argv[1:3])
    os.execvp(sys.argv[3], sys.argv[3:])
try:
    relay(pid, terminal)
except OSError:
    pass  # Linux reports a closed terminal as an error.
else:
    os.close(terminal)
sys.exit(os.waitstatus_to_exitcode(os.waitpid(pid, 0)[1]))
