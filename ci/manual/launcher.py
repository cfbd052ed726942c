"""Asks the checkout's own Equipoise a question that changes nothing."""

import subprocess
from functools import lru_cache

from pages import CannotCheck


@lru_cache(maxsize=None)
def output_of(*arguments):
    done = subprocess.run(["./equipoise", *arguments], capture_output=True, encoding="utf-8")
    if done.returncode != 0:
        raise CannotCheck(f"./equipoise {' '.join(arguments)} failed: {done.stderr}")
    return done.stdout
